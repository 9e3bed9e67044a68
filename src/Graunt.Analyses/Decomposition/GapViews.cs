using static Graunt.Analyses.Display;

namespace Graunt.Analyses;

/// <summary>The tables, findings and charts of the decompose command.</summary>
internal sealed class GapViews(Batch<Gap> batch, Pairs pairs, bool isCrude, bool hasCauses)
{
    private static readonly ResultColumn Contribution = new("contribution", Ratio, "part of the gap: years, or deaths per person-year");
    private static readonly ResultColumn RateEffect = new("rate_effect", Rate, "part due to death rates by age (crude rate only)");
    private static readonly ResultColumn StructureEffect = new("structure_effect", Rate, "part due to age structure (crude rate only)");

    public static TableSpec Ages { get; } = new("ages", "By age", [ResultColumn.Age, ResultColumn.Width, RateEffect, StructureEffect, Contribution]);

    public static TableSpec Causes { get; } = new("causes", "By cause and age", [CauseViews.Cause, .. Ages.Columns]);

    public static TableSpec CauseTotals { get; } = new("cause-totals", "By cause", [CauseViews.Cause, RateEffect, StructureEffect, Contribution]);

    public static TableSpec Summary { get; } = new("summary", "Summary",
    [
        new("from", Ratio, "the measure in A"),
        new("to", Ratio, "the measure in B"),
        new("gap", Ratio, "B less A"),
        RateEffect,
        StructureEffect,
    ]);

    public IReadOnlyList<ResultTable> Tables =>
    [
        Table(Ages, (gap, rows) => AddAges(gap.Ages, gap.Parts, rows)),
        .. hasCauses ? [Table(Causes, AddCauses), Table(CauseTotals, AddCauseTotals)] : (ResultTable[])[],
        Table(Summary, (gap, rows) => rows.Add(gap.From, gap.To, gap.Size, gap.Parts.RateEffects?.Sum(), gap.Parts.StructureEffects?.Sum())),
    ];

    /// <summary>Crude rates are told per 1,000.</summary>
    private double Scale => isCrude ? 1000 : 1;

    public IReadOnlyList<string> Findings(Selection selection) =>
        batch.First(selection, most: 6).Say(gap => (isCrude ? CrudeHeadline(gap) : ExpectancyHeadline(gap)) + CauseHeadline(gap));

    public IReadOnlyList<Chart> Charts(Selection selection)
    {
        Sample<Gap> sample = batch.First(selection, CauseCharts.MostPanels);
        string title = $"Change in {(isCrude ? "the crude death rate" : "life expectancy")} from {pairs.From} to {pairs.To}";
        Axis axis = new(isCrude ? "Contribution (deaths per 1,000)" : "Contribution (years)") { IncludesZero = true };
        Chart Bars(string name, string by, Func<Gap, IEnumerable<Bar>> bars) =>
            new BarChart(name, $"{title}, by {by}", "Age", axis, CauseCharts.Panels(sample, bars)) { Caption = sample.Caption };
        IEnumerable<Bar> Series(Gap gap, IReadOnlyList<double> values, string name) => gap.Ages.Select((age, i) => new Bar(age.ToString(), Scale * values[i], name));
        Chart byAge = Bars("ages", "age", gap => isCrude
            ? [.. Series(gap, gap.Parts.RateEffects!, "Death rates"), .. Series(gap, gap.Parts.StructureEffects!, "Age structure")]
            : Series(gap, gap.Parts.Contributions, ""));
        if (!hasCauses)
        {
            return [byAge];
        }

        string[] largest = [.. CauseCharts.Ranked(
            sample.Items.SelectMany(item => item.Value.Causes.Select(cause => (cause.Cause, cause.Parts.Contributions.Sum(Math.Abs))))).Take(CauseCharts.MostColours)];
        IReadOnlyList<double> Scaled(GapParts parts) => [.. parts.Contributions.Select(part => Scale * part)];
        Chart byCause = Bars("causes", "age and cause", gap => CauseCharts.Stacks(
            gap.Ages, Scaled(gap.Parts), largest.SelectMany(name => gap.Causes.Where(cause => cause.Cause == name)).Select(cause => (cause.Cause, Scaled(cause.Parts)))));
        return isCrude ? [byAge, byCause] : [byCause, byAge];
    }

    private static void AddAges(AgeGroups ages, GapParts parts, RowBlock rows, params Cell[] lead)
    {
        for (int i = 0; i < ages.Count; i++)
        {
            rows.Add([.. lead, ages[i].Start, ages[i].Width, parts.RateEffects?[i], parts.StructureEffects?[i], parts.Contributions[i]]);
        }
    }

    private static void AddCauses(Gap gap, RowBlock rows)
    {
        foreach (var (cause, parts) in gap.Causes)
        {
            AddAges(gap.Ages, parts, rows, cause);
        }
    }

    private static void AddCauseTotals(Gap gap, RowBlock rows)
    {
        foreach (var (cause, parts) in gap.Causes)
        {
            rows.Add(cause, parts.RateEffects?.Sum(), parts.StructureEffects?.Sum(), parts.Contributions.Sum());
        }
    }

    private static string Signed(double value) => $"{value:+0.00;-0.00;0.00}";

    private ResultTable Table(TableSpec spec, Action<Gap, RowBlock> addRows) => batch.Table(
        isCrude ? spec with { Columns = [.. spec.Columns.Select(column => column.Display == Ratio ? column with { Display = Rate } : column)] } : spec.Showing(false,
            RateEffect.Name, StructureEffect.Name),
        addRows);

    private string ExpectancyHeadline(Gap gap)
    {
        string text = $"Life expectancy at {(gap.Ages.Start == 0 ? "birth" : $"age {gap.Ages.Start}")} goes from {gap.From:F2} years ({pairs.From}) to {gap.To:F2} ({pairs.To}), a change of {Signed(gap.Size)}.";
        var largest = gap.Ages.Zip(gap.Parts.Contributions).Where(part => part.Second != 0).OrderByDescending(part => Math.Abs(part.Second)).Take(3).ToArray();
        return largest.Length == 0 ? text : $"{text} The ages that count most are {Words.List(largest.Select(part => $"{part.First} ({Signed(part.Second)})"))}.";
    }

    private string CrudeHeadline(Gap gap) =>
        $"The crude death rate goes from {1000 * gap.From:F2} per 1,000 ({pairs.From}) to {1000 * gap.To:F2} ({pairs.To}), a change of {Signed(1000 * gap.Size)}. "
        + $"Death rates by age account for {Signed(1000 * gap.Parts.RateEffects!.Sum())} and age structure for {Signed(1000 * gap.Parts.StructureEffects!.Sum())}.";

    private string CauseHeadline(Gap gap)
    {
        string[] largest = [.. gap.Causes.Select(cause => (cause.Cause, Total: cause.Parts.Contributions.Sum())).Where(cause => cause.Total != 0)
            .OrderByDescending(cause => Math.Abs(cause.Total)).Take(3).Select(cause => $"{cause.Cause} ({Signed(Scale * cause.Total)})")];
        return largest.Length == 0 ? "" : $" The causes that count most are {Words.List(largest)}.";
    }
}
