namespace Graunt.Analyses;

internal static class LifeTableCharts
{
    public static Axis Age { get; } = new("Age (years)");

    public static Axis DeathRate { get; } = new("Deaths per 1,000 person-years (log scale)") { IsLogarithmic = true };

    public static IReadOnlyList<Chart> For<T>(Batch<T> batch, Selection selection, Func<T, LifeTable> tableOf, double? confidence = null)
        where T : class
    {
        Sample<T> sample = batch.First(selection);
        string? limits = confidence is null ? null : $"With {confidence:0.#%} confidence intervals.";
        Chart Curves(string name, string title, Axis y, Func<string, LifeTable, Curve> curve, string? remark = null) =>
            LineChart.Of(name, title, Age, y, sample.Items.Select(item => curve(item.Name, tableOf(item.Value)))) with { Caption = $"{sample.Caption} {remark}".Trim() is { Length: > 0 } text ? text : null };

        List<Chart> charts =
        [
            Curves("rates", "Death rates by age", DeathRate, (name, table) => RateCurve(name, table.Ages, table.Rates)),
            Curves("survivors", "Survivors by age", new("Per cent still alive") { IncludesZero = true }, (name, table) =>
                new(name, Starts(table.Ages), [.. table.Survivors.Select(alive => 100 * alive / table.Survivors[0])])),
            Curves("deaths", "Ages at death", new("Per cent of deaths, per year of age") { IncludesZero = true }, (name, table) =>
                new(name, Midpoints(table.Ages), [.. table.Ages.Select((age, i) => 100 * table.Deaths[i] / table.Survivors[0] / age.Width ?? double.NaN)]), "The open age group is not drawn."),
            Curves("expectancy", "Life expectancy by age", new("Years left to live") { IncludesZero = true }, (name, table) => ExpectancyCurve(name, table, confidence), limits),
        ];
        if (sample.Items.Count > 1)
        {
            int age = tableOf(sample.Items[0].Value).Ages.Start;
            Dot DotOf(string name, LifeTable table) => LifeTableViews.Interval(table, age, confidence) is Estimate range
                ? new(name, range.Value, range.Lower, range.Upper) : new(name, table.HasAge(age) ? table.ExpectancyAt(age) : double.NaN);
            charts.Add(DotChart.Of("groups", $"Life expectancy at {(age == 0 ? "birth" : $"age {age}")}", new("Years"), batch.Each(selection).Select(item => DotOf(item.Name, tableOf(item.Value)))) with { Caption = limits });
        }

        return charts;
    }

    /// <summary>Rates per 1,000 at the middle of each group, for the <see cref="DeathRate"/> axis.</summary>
    public static Curve RateCurve(string name, AgeGroups ages, IEnumerable<double> rates, Mark mark = Mark.Line) => new(name, Midpoints(ages), [.. rates.Select(rate => 1000 * rate)], mark);

    public static double[] Starts(AgeGroups ages) => [.. ages.Select(age => (double)age.Start)];

    /// <summary>The open group is drawn as if it were as wide as the one before it.</summary>
    public static double[] Midpoints(AgeGroups ages) => [.. ages.Select((age, i) => age.Start + (age.Width ?? ages[Math.Max(0, i - 1)].Width ?? 0) / 2.0)];

    private static Curve ExpectancyCurve(string name, LifeTable table, double? confidence)
    {
        Estimate[]? ranges = confidence is double level ? [.. table.Ages.Select(age => table.ExpectancyIntervalAt(age.Start, level))] : null;
        return new(name, Starts(table.Ages), table.Expectancies) { Lower = ranges?.Select(range => range.Lower).ToArray(), Upper = ranges?.Select(range => range.Upper).ToArray() };
    }
}
