namespace Graunt.Analyses;

/// <summary>One cause in one group.</summary>
/// <param name="Name">The cause.</param>
/// <param name="Share">Its share of the deaths counted; NaN where there are only rates.</param>
/// <param name="Without">The table without it.</param>
/// <param name="SpanGain">The gain over --span, where the table has those ages.</param>
internal sealed record CauseEffect(string Name, double Share, CauseElimination Without, double? SpanGain);

internal sealed record CauseOutcome(MultipleDecrementTable Decrements, IReadOnlyList<CauseEffect> Effects)
{
    public LifeTable Table => Decrements.Table;

    /// <summary>The gain at the first age.</summary>
    public double? GainOf(CauseEffect effect) => effect.Without.GainAt(Table.Ages.Start);
}

internal sealed class CauseAnalysis : Analysis
{
    private static readonly Option<EliminationMethod> Elimination = Option.Choice(
        "elimination", "Take a cause's rate out and rebuild the table, or use Chiang's proportional hazards.",
            ("rates", EliminationMethod.Rates), ("chiang", EliminationMethod.Chiang)) with
    { Default = "rates" };

    private static readonly Option<double?> Reduce =
        Option.Number("reduce", "R", "The part of each cause's death rate to remove.", part => part is >= 0 and <= 1, "a share from 0 to 1: a quarter is 0.25") with { Default = "1" };

    private static readonly Option<AgeGroup?> Span = Option.Span("span", "The ages over which span_gain is counted, such as the working ages.") with { Default = "10-64" };

    public override string Name => "causes";

    public override string Title => "Causes of death";

    public override string Summary => "The chance of dying of each cause, and the years of life gained if it were removed or reduced.";

    public override IReadOnlyList<Role[]> Needs =>
    [
        [Roles.Age, Roles.Cause, Roles.Deaths, Roles.Population],
        [Roles.Age, Roles.Cause, Roles.Rate],
        [Roles.Age, Roles.Cause, Roles.Deaths, Roles.Probability],
        [Roles.Age, Roles.Cause, Roles.Deaths, Roles.Survivors],
    ];

    public override IReadOnlyList<Role> OptionalRoles => LifeTableRecipe.OptionalRoles;

    public override IReadOnlyList<Option> Options => [.. CauseRecipe.Options, Elimination, Reduce, Span, .. LifeTableRecipe.Options];

    public override IReadOnlyList<TableSpec> Tables => [CauseViews.Summary, CauseViews.Gains, CauseViews.Decrements, CauseViews.Deleted];

    public override Demonstration Demonstration => new("simulated-causes", ("where", "year=2020"));

    protected override Result Run(Request request)
    {
        Dataset data = CauseRecipe.Read(request);
        CauseRecipe recipe = new(request, data);
        var (reduction, method, span) = (request.Get(Reduce).GetValueOrDefault(), request.Get(Elimination), request.Get(Span).GetValueOrDefault());
        bool spanWasAsked = request.Has(Span);
        Batch<CauseOutcome> batch = Batch.Of(request, data, group =>
        {
            CauseFigures figures = recipe.FiguresOf(group);
            MultipleDecrementTable decrements = recipe.Build(group, figures);
            bool hasSpan = HasSpan(decrements.Table, span, spanWasAsked, group);
            double[]? population = recipe.Basis == Roles.Rate && group.Has(Roles.Population) ? group.OptionalValues(Roles.Population) : null;
            double Count(IReadOnlyList<double> values) => recipe.Basis == Roles.Deaths ? values.Sum() : population?.Zip(values, (people, rate) => people * rate).Sum() ?? double.NaN;
            CauseOutcome outcome = new(decrements, [.. figures.Causes.Select(cause =>
            {
                CauseElimination without = decrements.Eliminate(cause.Cause, reduction, method);
                double? spanGain = !hasSpan ? null : span.End is int end ? without.GainBetween(span.Start, end) : without.GainAt(span.Start);
                return new CauseEffect(cause.Cause, Count(cause.Values) / Count(figures.All), without, spanGain);
            })]);
            Caution(outcome, group.Notes);
            return outcome;
        });

        return new(request, batch)
        {
            Tables = CauseViews.Tables(batch, request.Get(LifeTableRecipe.Radix).GetValueOrDefault()),
            Findings = selection => CauseViews.Findings(batch, selection, reduction),
            Charts = selection => CauseCharts.For(batch, selection, reduction),
            Methods = [.. recipe.LifeTables.Methods, .. recipe.MapMethods, Describe(method, reduction, span)],
        };
    }

    private static bool HasSpan(LifeTable table, AgeGroup span, bool wasAsked, Group group)
    {
        if (table.HasAge(span.Start) && table.HasAge(span.End ?? span.Start))
        {
            return true;
        }

        string problem = $"age groups ({table.Ages}) do not form the span {span}";
        group.Notes.Add(wasAsked
            ? throw new InputException($"the table's {problem}. Give --span ages at which groups begin and end.", group.PlaceOf(Roles.Age))
            : new("no-span", $"span_gain is empty, because the {problem}. Choose another with --span."));
        return false;
    }

    private static void Caution(CauseOutcome outcome, List<Note> notes)
    {
        AgeGroups ages = outcome.Table.Ages;
        if (ages.Start > 0)
        {
            notes.Add(new("causes-from-age", $"The table starts at age {ages.Start}, so e0 is empty, and the probabilities and gains are for someone of that age."));
        }

        if (outcome.Effects.FirstOrDefault(effect => effect.Without.Table is null) is CauseEffect endless)
        {
            notes.Add(Note.Warning(
                "no-finite-gain",
                $"{Words.Quote(endless.Name)} takes every death at {ages[^1]}, so without it nobody there would die, and its gain is left empty. Try a lower --open-age, or --reduce."));
        }

        // The open group has one rate for ever, so halving it doubles the years left there. Real rates would go on rising.
        int open = ages[^1].Start;
        double Doubtful(CauseEffect effect) => effect.Without.Table is LifeTable table && effect.Without.GainAt(open) is double gain && gain > outcome.Table.Expectancies[^1] / 2
            ? table.SurvivalTo(open) * gain : 0;
        if (outcome.Effects.MaxBy(Doubtful) is CauseEffect largest && Doubtful(largest) > 0.5)
        {
            notes.Add(Note.Warning(
                "gain-in-open-group",
                $"Of the gain from {Words.Quote(largest.Name)}, {Doubtful(largest):F1} years arise at {ages[^1]}, where the death rate is taken not to rise with age. "
                + "That overstates it: give older age groups, or try --extend-to 110."));
        }
    }

    private static Method Describe(EliminationMethod method, double reduction, AgeGroup span)
    {
        string removed = reduction == 1 ? "Each cause was removed in turn" : $"Each cause's death rate was cut by {reduction:0.##%} in turn";
        string rest = $"Causes are taken to act independently. The span gain is the rise in the years lived at ages {span} by someone alive at {span.Start}.";
        return method == EliminationMethod.Chiang
            ? new($"{removed}, with hazards proportional within each age group (Chiang's method). {rest}",
                "Chiang, C. L. (1968). Introduction to Stochastic Processes in Biostatistics. Wiley.")
            : new(
                $"{removed}, and the table rebuilt from the remaining death rates by the same rule. {rest}",
                "Preston, S. H., Keyfitz, N. and Schoen, R. (1972). Causes of Death: Life Tables for National Populations. Seminar Press.",
                "Ali, S. M. and Nasir, Z. M. (1988). Gains in life expectancy by elimination of specified causes of death in Pakistan. The Pakistan Development Review 27(4).");
    }
}
