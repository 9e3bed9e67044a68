namespace Graunt.Analyses;

internal static class CauseCharts
{
    /// <summary>More colours than this cannot be told apart.</summary>
    public const int MostColours = 7;

    public const int MostPanels = 6;

    private const int MostRanked = 20;

    public static IReadOnlyList<Chart> For(Batch<CauseOutcome> batch, Selection selection, double reduction)
    {
        Sample<CauseOutcome> sample = batch.First(selection, MostPanels);
        string action = reduction == 1 ? "removing each cause" : $"cutting each cause by {reduction:0.##%}";
        var gains = sample.Items.SelectMany(item => item.Value.Effects.Select(effect => new Dot(effect.Name, item.Value.GainOf(effect) ?? double.NaN, Series: item.Name))).ToArray();

        // One order for every chart, so that a cause keeps its colour. A gain with no limit is the largest.
        string[] byGain = Ranked(gains.Select(dot => (dot.Label, double.IsNaN(dot.Value) ? double.PositiveInfinity : dot.Value)));
        string? Largest(int most) => byGain.Length > most ? $"The {most} largest of {byGain.Length:N0} causes." : null;
        Axis years = new("Years gained") { IncludesZero = true };
        return
        [
            DotChart.Of("gains", $"Life expectancy gained by {action}", years, gains.Where(dot => byGain.Take(MostRanked).Contains(dot.Label))) with
            {
                Caption = Caption("Gains do not add up over causes.", Largest(MostRanked), sample.Caption),
            },
            new BarChart("shares", "Causes of death at each age", "Age", new("Per cent of deaths"), Panels(sample, outcome => Shares(outcome.Decrements, [.. byGain.Take(MostColours)])))
            {
                Caption = sample.Caption,
            },
            new LineChart("gains-by-age", $"Life expectancy gained at each age by {action}",
                LifeTableCharts.Age, years, Panels(sample, outcome => GainCurves(outcome, byGain.Take(MostColours))))
            {
                Caption = Caption(Largest(MostColours), sample.Caption),
            },
        ];
    }

    /// <summary>Causes from the largest total down.</summary>
    public static string[] Ranked(IEnumerable<(string Cause, double Size)> parts) =>
        [.. parts.GroupBy(part => part.Cause, part => part.Size).OrderByDescending(sizes => sizes.Sum()).Select(sizes => sizes.Key)];

    public static Panel<TItem>[] Panels<T, TItem>(Sample<T> sample, Func<T, IEnumerable<TItem>> items) =>
        [.. sample.Items.Select(item => new Panel<TItem>(item.Name, [.. items(item.Value)]))];

    /// <summary>Bars by age for some causes, and one series more for whatever they leave of each age's total.</summary>
    public static IEnumerable<Bar> Stacks(AgeGroups ages, IReadOnlyList<double> totals, IEnumerable<(string Cause, IReadOnlyList<double> Values)> causes)
    {
        var shown = causes.Where(cause => cause.Cause != ExpectancyDecomposition.OtherCauses).ToList();
        double[] rest = [.. totals.Select((total, i) => total - shown.Sum(cause => cause.Values[i]))];
        if (rest.Any(value => Math.Abs(value) > 1e-6))
        {
            shown.Add((ExpectancyDecomposition.OtherCauses, rest));
        }

        return shown.SelectMany(cause => ages.Select((age, i) => new Bar(age.ToString(), cause.Values[i], cause.Cause)));
    }

    private static string? Caption(params string?[] sentences) => string.Join(' ', sentences.OfType<string>()) is { Length: > 0 } text ? text : null;

    private static IEnumerable<Bar> Shares(MultipleDecrementTable table, string[] causes) => Stacks(
        table.Table.Ages,
        [.. table.Table.Rates.Select(rate => rate > 0 ? 100.0 : 0)],
        causes.Where(table.Causes.Contains).Select(cause => (cause, (IReadOnlyList<double>)[.. table.SharesOf(cause).Select(share => 100 * share)])));

    private static IEnumerable<Curve> GainCurves(CauseOutcome outcome, IEnumerable<string> causes) => causes
        .SelectMany(cause => outcome.Effects.Where(effect => effect.Name == cause))
        .Select(effect => new Curve(effect.Name, LifeTableCharts.Starts(outcome.Table.Ages), [.. outcome.Table.Ages.Select(age => effect.Without.GainAt(age.Start) ?? double.NaN)]));
}
