namespace Graunt.Analyses;

/// <summary>One group's crossover, with its life table where it has one.</summary>
internal sealed record CrossoverOutcome(Crossover Crossover, LifeTable? Table = null);

internal sealed class CrossoverAnalysis : Analysis
{
    private const string Levels = "life expectancies from 1 to 150 years, parted by commas, such as 69.3,75";

    private static readonly Option<double[]?> Expectancies = new("e0", OptionKind.Text, "E1,E2", "With no file: the infant mortality of a crossover at these life expectancies.", text =>
        [.. text.Split(',').Select(piece => Option.ParseNumber(piece) is double years and >= 1 and <= 150 ? years : throw Option.Refusal("e0", text, Levels))]);

    private static readonly Method Principle = new(
        "Life expectancy at birth equals that at age 1 when the infant death rate is 1/e1. That rate was turned into a probability by Greville's formula, and into deaths as 2 l0 / (1 + 2 e1).",
        "Canudas-Romo, V. and Becker, S. (2011). The crossover between life expectancies at birth and at age one: the imbalance in the life table. Demographic Research 24(4).",
        "Rabbi, A. M. F. (2013). Imbalance in life table: effect of infant mortality on lower life expectancy at birth. Journal of Scientific Research 5(3).");

    public override string Name => "crossover";

    public override string Title => "Crossover of e0 and e1";

    public override string Summary => "Whether life expectancy at birth is below that at age 1, and the infant mortality at which they meet.";

    public override IReadOnlyList<Role[]> Needs => [.. LifeTableRecipe.Needs, [Roles.ExpectancyAtBirth, Roles.ExpectancyAtOne]];

    public override IReadOnlyList<Role> OptionalRoles => [Roles.Year, Roles.InfantRate, .. LifeTableRecipe.OptionalRoles];

    public override bool RunsWithoutFile => true;

    public override IReadOnlyList<Option> Options => [Expectancies, .. LifeTableRecipe.Options];

    public override IReadOnlyList<TableSpec> Tables => [CrossoverViews.Main, CrossoverYears.Trend];

    public override Demonstration Demonstration => new("matlab-1975-2010");

    protected override Result Run(Request request)
    {
        if (request.Has(Expectancies) == request.Files.Count > 0)
        {
            throw new InputException(request.Files.Count > 0
                ? "--e0 stands in for a file. Give one or the other." : "crossover needs a file, or life expectancies such as --e0 69.3,75.");
        }

        if (request.Get(Expectancies) is double[] levels)
        {
            RefuseIdle(request, [.. LifeTableRecipe.Options, .. ReadingOptions], "--e0 reads no data");
            return ForLevels(request, levels);
        }

        Dataset data = request.ReadDataset();
        LifeTableRecipe? recipe = LifeTableRecipe.Needs.Any(set => set.All(data.Has)) ? new(request, data.Has) : null;
        if (recipe is null)
        {
            RefuseIdle(request, LifeTableRecipe.Options, "the data gives e0 and e1 ready made");
        }

        Batch<CrossoverOutcome> batch = Batch.Of(request, data, group =>
            recipe?.Build(group) is LifeTable table ? new CrossoverOutcome(Crossover.FromTable(table), table) : FromFigures(group, RadixOf(request)));
        CrossoverYears? years = CrossoverYears.Of(batch, request.Notes);
        ResultTable main = batch.Table(CrossoverViews.Main, (outcome, rows) => CrossoverViews.AddRow(outcome.Crossover, rows, isObserved: true));
        return new(request, batch)
        {
            Tables = years is null ? [main] : [main, years.Table],
            Findings = selection => years?.Findings(selection) ?? batch.First(selection, most: 6).Say(outcome => CrossoverViews.Headline(outcome.Crossover)),
            Charts = selection => CrossoverCharts.For(batch, years, selection),
            Methods = [.. recipe?.Methods ?? [], Principle, .. years is null ? [] : new[] { CrossoverYears.Method }],
        };
    }

    private static double RadixOf(Request request) => request.Get(LifeTableRecipe.Radix).GetValueOrDefault();

    private static void RefuseIdle(Request request, IEnumerable<Option> options, string reason)
    {
        if (options.Except([LifeTableRecipe.Radix]).FirstOrDefault(request.Has) is Option idle)
        {
            throw new InputException($"--{idle.Name} would have no effect, because {reason}. Leave it out.");
        }
    }

    private static Result ForLevels(Request request, double[] levels)
    {
        Crossover[] crossovers = Array.ConvertAll(levels, years => Crossover.FromExpectancies(years, radix: RadixOf(request)));
        return new(request)
        {
            Tables = [ResultTable.Of(CrossoverViews.Main, rows => Array.ForEach(crossovers, crossover => CrossoverViews.AddRow(crossover, rows, isObserved: false)))],
            Findings = _ =>
                [.. new[] { crossovers.MinBy(each => each.ExpectancyAtOne)!, crossovers.MaxBy(each => each.ExpectancyAtOne)! }.Distinct().Select(CrossoverViews.Requirement)],
            Charts = _ => [CrossoverCharts.Required(crossovers)],
            Methods = [Principle],
        };
    }

    private static CrossoverOutcome FromFigures(Group group, double radix)
    {
        double Required(Role role) => group.Single(role) ?? throw new InputException($"{role} is blank. Fill it in, or leave the row out with --where.", group.PlaceOf(role));
        double? infantRate = group.Has(Roles.InfantRate) ? group.Single(Roles.InfantRate) : null;
        Crossover crossover = Crossover.FromExpectancies(Required(Roles.ExpectancyAtBirth), Required(Roles.ExpectancyAtOne), infantRate, radix);

        // e0 − e1 = L0 (1 − e1 m0), so the two have one sign. The margin allows for rounding.
        if (1 - infantRate * crossover.ExpectancyAtOne is double implied && crossover.Gap * implied < 0 && Math.Abs(crossover.Gap - implied) > 0.25)
        {
            group.Notes.Add(Note.Warning("crossover-disagrees",
                "e0 − e1 and m0 disagree on whether the table is balanced, so they cannot come from one life table. The verdict follows e0 − e1."));
        }

        return new(crossover);
    }
}
