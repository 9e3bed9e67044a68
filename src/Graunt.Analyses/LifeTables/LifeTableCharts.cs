namespace Graunt.Analyses;

internal static class LifeTableCharts
{
    public static Axis Age { get; } = new("Age (years)");

    public static Axis DeathRate { get; } = new("Deaths per 1,000 person-years (log scale)") { IsLogarithmic = true };

    public static IReadOnlyList<Chart> For<T>(Batch<T> batch, Selection selection, Func<T, LifeTable> tableOf, double? confidence = null)
        where T : class
    {
        GroupYears? years = GroupYears.Of(batch.Keys);
        Sample<T> sample = years?.Spread(batch, selection) ?? batch.First(selection);
        string? limits = confidence is null ? null : $"With {confidence:0.#%} confidence intervals.";
        Chart Curves(string name, string title, Axis y, Func<string, LifeTable, Curve> curve, string? remark = null) =>
            LineChart.Of(name, title, Age, y, sample.Items.Select(item => curve(item.Name, tableOf(item.Value)))) with
            {
                Caption = Sentences(sample.Caption, remark),
            };

        List<Chart> charts =
        [
            Curves("rates", "Death rates by age", DeathRate, (name, table) => RateCurve(name, table.Ages, table.Rates),
                "Each rate stands at the middle of its age group."),
            Curves("survivors", "Survivors by age", new("Per cent still alive") { IncludesZero = true }, (name, table) =>
                new(name, Starts(table.Ages), [.. table.Survivors.Select(alive => 100 * alive / table.Survivors[0])])),
            Curves("deaths", "Ages at death", new("Per cent of deaths, per year of age") { IncludesZero = true }, (name, table) =>
                new(name, Midpoints(table.Ages), [.. table.Ages.Select((age, i) => 100 * table.Deaths[i] / table.Survivors[0] / age.Width ?? double.NaN)]),
                    "The open age group is not drawn."),
            Curves("expectancy", "Life expectancy by age", new("Years left to live") { IncludesZero = true },
                (name, table) => ExpectancyCurve(name, table, confidence), limits),
        ];
        if (sample.Items.Count < 2)
        {
            return charts;
        }

        // Where the curves show only some of the groups, the charts of them all come first.
        Chart[] overview = [.. Overview(batch.Each(selection), years, tableOf, confidence)
            .Select(chart => chart with { Caption = Sentences(chart.Caption, limits) })];
        return sample.Caption is null ? [.. charts, .. overview] : [.. overview, .. charts];
    }

    /// <summary>Rates per 1,000 at the middle of each group, for the <see cref="DeathRate"/> axis.</summary>
    public static Curve RateCurve(string name, AgeGroups ages, IEnumerable<double> rates, Mark mark = Mark.Line) =>
        new(name, Midpoints(ages), [.. rates.Select(rate => 1000 * rate)], mark);

    public static double[] Starts(AgeGroups ages) => [.. ages.Select(age => (double)age.Start)];

    /// <summary>The open group is drawn as if it were as wide as the one before it.</summary>
    public static double[] Midpoints(AgeGroups ages) => [.. ages.Select((age, i) => age.Start + (age.Width ?? ages[Math.Max(0, i - 1)].Width ?? 0) / 2.0)];

    private static string? Sentences(string? first, string? second) => $"{first} {second}".Trim() is { Length: > 0 } text ? text : null;

    /// <summary>Life expectancy at the first age, for every group: over time where there are years, and ranked.</summary>
    private static Chart[] Overview<T>(IEnumerable<Computed<T>> items, GroupYears? years, Func<T, LifeTable> tableOf, double? confidence)
    {
        int? age = null;
        List<(int Group, Dot Dot)> dots = [];
        foreach (Computed<T> item in items)
        {
            LifeTable table = tableOf(item.Value);
            int first = age ??= table.Ages.Start;
            dots.Add((item.Group, LifeTableViews.Interval(table, first, confidence) is Estimate range
                ? new(item.Name, range.Value, range.Lower, range.Upper) : new(item.Name, table.HasAge(first) ? table.ExpectancyAt(first) : double.NaN)));
        }

        string title = $"Life expectancy at {(age == 0 ? "birth" : $"age {age}")}";
        DotChart ranks = DotChart.Of("groups", title, new("Years"), dots.Select(each => each.Dot));
        return years?.Trend("trend", $"{title} over time", new("Life expectancy (years)"), dots) is not LineChart trend ? [ranks]
            : [trend, years.Latest(dots) is (string year, { Length: > 1 } latest) ? DotChart.Of(ranks.Name, $"{title}, {year}", ranks.Value, latest) : ranks];
    }

    private static Curve ExpectancyCurve(string name, LifeTable table, double? confidence)
    {
        Estimate[]? ranges = confidence is double level ? [.. table.Ages.Select(age => table.ExpectancyIntervalAt(age.Start, level))] : null;
        return new(name, Starts(table.Ages), table.Expectancies)
        {
            Lower = ranges?.Select(range => range.Lower).ToArray(),
            Upper = ranges?.Select(range => range.Upper).ToArray(),
        };
    }
}
