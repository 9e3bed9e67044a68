namespace Graunt.Analyses;

internal static class CrossoverCharts
{
    private const int MostPanels = 6, MostYears = 6;

    public static IReadOnlyList<Chart> For(Batch<CrossoverOutcome> batch, CrossoverYears? years, Selection selection)
    {
        Sample<CrossoverOutcome> sample = batch.First(selection, most: 8);
        bool hasTables = sample.Items.Any(item => item.Value.Table is not null);
        if (years is null)
        {
            Chart gaps = DotChart.Of(
                "gaps", "Life expectancy at birth less that at age 1", new("Years") { Reference = 0, IncludesZero = true },
                    batch.Each(selection).Select(item => new Dot(item.Name, item.Value.Crossover.Gap)));
            return hasTables ? [ByAge([new("", [.. sample.Items.Select(item => ExpectancyCurve(item.Name, item.Value.Table!))])], sample.Caption), gaps] : [gaps];
        }

        CrossoverSeries[] series = [.. years.Series(selection).Take(MostPanels + 1)];
        string? caption = series.Length > MostPanels ? $"The first {MostPanels} populations." : null;
        Panel<Curve>[] Panels(Func<CrossoverSeries, IEnumerable<Curve>> curves) => [.. series.Take(MostPanels).Select(each => new Panel<Curve>(each.Name, [.. curves(each)]))];
        bool isCut = series.Any(each => Enumerable.Range(0, each.Years.Count).Any(index => IsOffChart(each, index)));
        Chart trend = new LineChart("trend", "Life expectancy and the inverse of the infant death rate",
            new("Year") { IsYear = true }, new("Years") { IncludesZero = true }, Panels(TrendCurves))
        {
            Caption = $"The three lines meet at the crossover. {(isCut ? "1/m0 is left out once it is far past it. " : "")}{caption}".Trim(),
        };
        return hasTables ? [trend, ByAge(Panels(each => SomeYears(each).Select(year => ExpectancyCurve(year.Label, year.Outcome.Table!))), caption)] : [trend];
    }

    public static Chart Required(IEnumerable<Crossover> crossovers)
    {
        Crossover[] sorted = [.. crossovers.OrderBy(each => each.ExpectancyAtOne)];
        return LineChart.Of("required", "Infant mortality at which e0 reaches e1", new("Life expectancy (years)"), new("Infant deaths per 1,000 births"),
            [new("", [.. sorted.Select(each => each.ExpectancyAtOne)], [.. sorted.Select(each => 1000 * each.RequiredInfantMortality)], Mark.LineAndPoints)]);
    }

    private static LineChart ByAge(Panel<Curve>[] panels, string? caption) =>
        new("expectancy", "Life expectancy by age", LifeTableCharts.Age, new("Years left to live") { IncludesZero = true }, panels) { Caption = caption };

    private static Curve ExpectancyCurve(string name, LifeTable table) => new(name, LifeTableCharts.Starts(table.Ages), table.Expectancies);

    /// <summary>Long after the crossover 1/m0 runs to hundreds of years, which would flatten the other two lines. The step across them is always drawn.</summary>
    private static bool IsOffChart(CrossoverSeries series, int index) =>
        index > 0 && series.Years[index - 1].Outcome.Crossover.IsBalanced && 1 / series.Years[index].Outcome.Crossover.InfantRate > 150;

    private static IEnumerable<Curve> TrendCurves(CrossoverSeries series)
    {
        Curve Line(string name, Func<Crossover, int, double?> value) => new(
            name,
            [.. series.Years.Select(each => each.Year)],
            [.. series.Years.Select((each, i) => value(each.Outcome.Crossover, i) is double years && double.IsFinite(years) ? years : double.NaN)],
            series.Years.Count > 20 ? Mark.Line : Mark.LineAndPoints);
        Curve[] curves =
            [Line("e0", (each, _) => each.ExpectancyAtBirth), Line("e1", (each, _) => each.ExpectancyAtOne),
                Line("1/m0", (each, i) => IsOffChart(series, i) ? null : 1 / each.InfantRate)];
        return curves.Where(curve => curve.Y.Any(double.IsFinite));
    }

    /// <summary>The first year, the last, and some at even steps between.</summary>
    private static IEnumerable<(double Year, string Label, CrossoverOutcome Outcome)> SomeYears(CrossoverSeries series) =>
        Enumerable.Range(0, MostYears).Select(step => step * (series.Years.Count - 1) / (MostYears - 1)).Distinct().Select(index => series.Years[index]);
}
