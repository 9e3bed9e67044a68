namespace Graunt.Analyses;

/// <summary>Draws groups' estimates against their years.</summary>
internal static class Trend
{
    private const int FewestYears = 4;
    private const int MostSeries = 8;
    private const int MostPointsMarked = 15;

    /// <summary>Null unless the groups are a few series, each over several years.</summary>
    public static LineChart? Of(string name, string title, Axis axis, GroupKeys keys, IReadOnlyList<(int Group, Dot Dot)> dots)
    {
        int position = keys.Columns.ToList().FindIndex(column => column.Role == Roles.Year);
        if (position < 0)
        {
            return null;
        }

        Dictionary<int, (double Year, Dot Dot)> points = dots.ToDictionary(each => each.Group, each => (Option.ParseNumber(keys.Label(each.Group, position)) ?? double.NaN, each.Dot));
        var (series, members) = keys.Without(position);
        int[] shown = [.. Enumerable.Range(0, series.Count).Where(index => members[index].Any(points.ContainsKey))];
        if (shown.Length is 0 or > MostSeries || points.Count < FewestYears * shown.Length || points.Values.Any(point => double.IsNaN(point.Year)))
        {
            return null;
        }

        return LineChart.Of(name, title, new("Year") { IsYear = true }, axis, shown.Select(index =>
        {
            (double Year, Dot Dot)[] run = [.. members[index].Where(points.ContainsKey).Select(group => points[group]).OrderBy(point => point.Year)];
            return new Curve(series.Name(index), [.. run.Select(point => point.Year)], [.. run.Select(point => point.Dot.Value)], run.Length > MostPointsMarked ? Mark.Line : Mark.LineAndPoints)
            {
                Lower = [.. run.Select(point => point.Dot.Lower)],
                Upper = [.. run.Select(point => point.Dot.Upper)],
            };
        }));
    }
}
