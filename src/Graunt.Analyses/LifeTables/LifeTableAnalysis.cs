namespace Graunt.Analyses;

internal sealed class LifeTableAnalysis : Analysis
{
    private const double FewestPersonYears = 5000;

    private static readonly Option<bool> Cohort = Option.Flag("cohort", "Follow birth cohorts through data by single year and single age.") with { IsRare = true };

    private static readonly Note SmallPopulation = Note.Warning(
        "small-population", "There are fewer than 5,000 person-years, so life expectancy tends to be too high and its interval too narrow. Pool years or areas.");

    public override string Name => "lifetable";

    public override string Title => "Life table";

    public override string Summary => "Life expectancy and the full life table, from deaths and population or from nmx, nqx or lx.";

    public override IReadOnlyList<Role[]> Needs => LifeTableRecipe.Needs;

    public override IReadOnlyList<Role> OptionalRoles => LifeTableRecipe.OptionalRoles;

    public override IReadOnlyList<Option> Options => [.. LifeTableRecipe.Options, Cohort, CommonOptions.Intervals, CommonOptions.Confidence];

    public override IReadOnlyList<TableSpec> Tables => [LifeTableViews.Full, LifeTableViews.Summary];

    public override Demonstration Demonstration => new("pakistan-1999");

    protected override Result Run(Request request)
    {
        bool cohorts = request.Get(Cohort);
        Dataset data = request.ReadDataset(request.ReadOptions with { AlsoBy = cohorts ? [Roles.Year.Name] : [] });
        data = cohorts ? CohortGroups.Of(data, request.Notes) : data;
        LifeTableRecipe recipe = new(request, role => data.Has(role) && !(cohorts && role == Roles.Births));
        double? confidence = request.Get(CommonOptions.Intervals) || request.Has(CommonOptions.Confidence) ? request.Confidence : null;
        if (confidence is not null && recipe.Basis != Roles.Deaths)
        {
            throw new InputException("intervals rest on the number of deaths, so --ci needs columns of deaths and population.", data.Place);
        }

        if (cohorts && recipe.Basis == Roles.Survivors)
        {
            throw new InputException("a cohort cannot be followed through period lx. Give --cohort deaths and population, nmx or nqx.", data.Place);
        }

        Batch<LifeTable> batch = Batch.Of(request, data, group =>
        {
            LifeTable table = recipe.Build(group);
            if (recipe.Basis == Roles.Deaths && group.Values(Roles.Population).Sum() < FewestPersonYears)
            {
                group.Notes.Add(SmallPopulation);
            }

            return table;
        });

        return new(request, batch)
        {
            Title = cohorts ? "Cohort life table" : Title,
            Tables = LifeTableViews.Tables(batch, table => table, confidence, request.Get(LifeTableRecipe.Radix).GetValueOrDefault()),
            Findings = selection => Findings(batch, selection, confidence),
            Charts = selection => LifeTableCharts.For(batch, selection, table => table, confidence),
            Methods = confidence is null ? recipe.Methods : [.. recipe.Methods, IntervalMethod(confidence.Value)],
        };
    }

    /// <summary>A few groups each get their headline. Of many, the lowest and the highest say more than the first few.</summary>
    private static IReadOnlyList<string> Findings(Batch<LifeTable> batch, Selection selection, double? confidence)
    {
        string Headline(LifeTable table) => LifeTableViews.Headline(table, confidence);
        Sample<LifeTable> first = batch.First(selection, most: 6);
        if (first.Caption is null)
        {
            return first.Say(Headline);
        }

        int age = first.Items[0].Value.Ages.Start;
        (double Years, int Group)[] ranked = [.. batch.Each(selection).Where(item => item.Value.Ages.Start == age).Select(item => (item.Value.Expectancies[0], item.Group)).Order()];
        return
        [
            $"Across {Words.Count(ranked.Length, "group")}, life expectancy at {(age == 0 ? "birth" : $"age {age}")} runs from {ranked[0].Years:F2} to {ranked[^1].Years:F2} years, "
                + $"with a median of {(ranked[(ranked.Length - 1) / 2].Years + ranked[ranked.Length / 2].Years) / 2:F2}.",
            .. batch.Each(new([ranked[0].Group, ranked[^1].Group])).Zip(["Lowest", "Highest"], (item, rank) => $"{rank} is {item.Say(Headline(item.Value))}"),
        ];
    }

    private static Method IntervalMethod(double confidence) => new(
        $"The {confidence:0.#%} intervals are normal limits from Chiang's variance, with Silcocks's term for the open age group.",
        SeparationRule.Chiang.Sources[0],
        "Silcocks, P. B. S., Jenner, D. A. and Reza, R. (2001). Life expectancy as a summary of mortality in a population. Journal of Epidemiology and Community Health 55(1).");
}
