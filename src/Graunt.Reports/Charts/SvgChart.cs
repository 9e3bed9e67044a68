namespace Graunt.Reports;

/// <summary>Draws any chart description.</summary>
internal static class SvgChart
{
    /// <summary>An SVG document, which can also be put in a page as it is, beside any number of others.</summary>
    public static string Render(Chart chart)
    {
        Figure figure = new(chart);
        Action draw = chart switch
        {
            LineChart lines => () => LinePlot.Draw(lines, figure),
            DotChart dots => () => DotPlot.Draw(dots, figure),
            BarChart bars => () => BarPlot.Draw(bars, figure),
            PyramidChart pyramid => () => PyramidPlot.Draw(pyramid, figure),
            MapChart map => () => MapPlot.Draw(map, figure),
            _ => throw new ArgumentException($"There is no drawing for a {chart.GetType().Name}.", nameof(chart)),
        };
        draw();
        return figure.Finish();
    }

    /// <summary>The chart that --chart names, or the first.</summary>
    public static Chart Chosen(Result result)
    {
        IReadOnlyList<Chart> charts = result.Charts(Selection.All);
        if (charts.Count == 0)
        {
            throw new InputException(
                $"{result.Request.Analysis.Name} has no chart for this data, so there is nothing to write as .svg. Write a report (.html) or a table (.csv) instead.");
        }

        string name = result.Request.Get(CommonOptions.Chart) ?? charts[0].Name;
        string[] names = [.. charts.Select(chart => chart.Name).Distinct()];
        return charts.FirstOrDefault(chart => string.Equals(chart.Name, name, StringComparison.OrdinalIgnoreCase)) ?? throw new InputException(
            $"this data and these options give no chart {Words.Quote(name)}, only {Words.List(names.Select(Words.Quote), most: 20)}."
            + (Words.Nearest(name, names) is string nearest ? $" Did you mean {Words.Quote(nearest)}?" : ""));
    }
}
