using static Graunt.Analyses.Display;

namespace Graunt.Analyses;

/// <summary>The tables and findings of the causes command.</summary>
internal static class CauseViews
{
    public static ResultColumn Cause { get; } = new("cause", Text, "cause of death");

    public static TableSpec Summary { get; } = new("summary", "Gains by cause",
    [
        Cause,
        new("share", Ratio, "the cause's share of the deaths counted; empty with rates alone"),
        new("probability", Ratio, "a newborn's chance of dying of the cause"),
        new("e0", Years, "life expectancy at birth"),
        new("e0_without", Years, "life expectancy at birth without the cause"),
        new("gain", Years, "years gained at birth, or at the first age"),
        new("span_gain", Years, "years gained within --span, by someone alive at its start"),
    ]);

    public static TableSpec Gains { get; } = new("gains", "Gains at each age",
    [
        Cause,
        ResultColumn.Age,
        ResultColumn.Width,
        new("ex", Years, "life expectancy"),
        new("ex_without", Years, "life expectancy without the cause"),
        new("gain", Years, "years gained"),
    ]);

    public static TableSpec Decrements { get; } = new("decrements", "Multiple-decrement table",
    [
        Cause,
        ResultColumn.Age,
        ResultColumn.Width,
        new("nqx", Probability, "probability of dying of the cause in the group"),
        new("ndx", Count, "the table's deaths from the cause in the group"),
        new("lx", Count, "survivors at the start of the group who will die of the cause"),
    ]);

    public static TableSpec Deleted { get; } = new("deleted", "Life table without each cause", [Cause, .. LifeTableViews.Full.Columns.TakeWhile(column => column.Name != "ex_se")]);

    public static ResultTable[] Tables(Batch<CauseOutcome> batch, double radix)
    {
        ResultTable ByCause(TableSpec spec, Action<CauseOutcome, CauseEffect, RowBlock> addRows) => batch.Table(LifeTableViews.ForRadix(spec, radix), (outcome, rows) =>
        {
            foreach (CauseEffect effect in outcome.Effects)
            {
                addRows(outcome, effect, rows);
            }
        });

        return [ByCause(Summary, AddSummary), ByCause(Gains, AddGains), ByCause(Decrements, AddDecrements), ByCause(Deleted, AddDeleted)];
    }

    public static IReadOnlyList<string> Findings(Batch<CauseOutcome> batch, Selection selection, double reduction) =>
    [
        .. batch.First(selection, most: 6).Say(outcome => Headline(outcome, reduction)),
        "Gains do not add up over causes: each is worked out with all the other causes still at work.",
    ];

    private static string Headline(CauseOutcome outcome, double reduction)
    {
        int first = outcome.Table.Ages.Start;
        string text = $"Life expectancy at {(first == 0 ? "birth" : $"age {first}")} is {outcome.Table.Expectancies[0]:F2} years.";
        string[] largest = [.. outcome.Effects.Where(effect => outcome.GainOf(effect) is not null).OrderByDescending(outcome.GainOf).Take(3)
            .Select((effect, rank) => $"{outcome.GainOf(effect):F2}{(rank == 0 ? " years" : "")} for {effect.Name}")];
        string action = reduction == 1 ? "removing a cause" : $"cutting a cause by {reduction:0.##%}";
        return largest.Length == 0 ? text : $"{text} The most to be gained by {action} is {Words.List(largest)}.";
    }

    private static void AddSummary(CauseOutcome outcome, CauseEffect effect, RowBlock rows)
    {
        double? AtBirth(LifeTable? table) => table?.Ages.Start == 0 ? table.Expectancies[0] : null;
        rows.Add(effect.Name, effect.Share, outcome.Decrements.ProbabilityOfDyingOf(effect.Name),
            AtBirth(outcome.Table), AtBirth(effect.Without.Table), outcome.GainOf(effect), effect.SpanGain);
    }

    private static void AddGains(CauseOutcome outcome, CauseEffect effect, RowBlock rows)
    {
        foreach (var (i, age) in outcome.Table.Ages.Index())
        {
            rows.Add(effect.Name, age.Start, age.Width, outcome.Table.Expectancies[i], effect.Without.Table?.Expectancies[i], effect.Without.GainAt(age.Start));
        }
    }

    private static void AddDecrements(CauseOutcome outcome, CauseEffect effect, RowBlock rows)
    {
        MultipleDecrementTable table = outcome.Decrements;
        var (probabilities, deaths, survivors) = (table.ProbabilitiesOf(effect.Name), table.DeathsOf(effect.Name), table.SurvivorsOf(effect.Name));
        foreach (var (i, age) in outcome.Table.Ages.Index())
        {
            rows.Add(effect.Name, age.Start, age.Width, probabilities[i], deaths[i], survivors[i]);
        }
    }

    private static void AddDeleted(CauseOutcome outcome, CauseEffect effect, RowBlock rows)
    {
        for (int i = 0; effect.Without.Table is LifeTable table && i < table.Ages.Count; i++)
        {
            rows.Add(
                effect.Name, table.Ages[i].Start, table.Ages[i].Width, table.Rates[i], table.SeparationFactors[i], table.Probabilities[i], table.Survivors[i],
                table.Deaths[i], table.PersonYears[i], table.PersonYearsAbove[i], table.Expectancies[i]);
        }
    }
}
