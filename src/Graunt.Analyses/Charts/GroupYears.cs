namespace Graunt.Analyses;

/// <summary>The calendar year of each group, for charts of data that runs through time.</summary>
internal sealed class GroupYears
{
    private const int FewestYears = 3, MostCurves = 8, MostSeries = 12;

    private readonly GroupKeys keys;
    private readonly int column;
    private readonly double[] years;

    private GroupYears(GroupKeys keys, int column, double[] years) => (this.keys, this.column, this.years) = (keys, column, years);

    /// <summary>Null unless a group column holds several years, or periods such as 1990-1994.</summary>
    public static GroupYears? Of(GroupKeys keys)
    {
        int column = keys.IndexOf(Roles.Year.Name);
        double[] years = column < 0 ? [] : [.. Enumerable.Range(0, keys.Count).Select(group => Parse(keys.Label(group, column)))];
        return Array.TrueForAll(years, double.IsFinite) && years.Distinct().Count() >= FewestYears ? new(keys, column, years) : null;
    }

    /// <summary>
    /// The groups of a few years from the first to the last, which show change better than the earliest would. Null where all the groups fit a
    /// chart.
    /// </summary>
    public Sample<T>? Spread<T>(Batch<T> batch, Selection selection)
        where T : class
    {
        int[] groups = [.. selection.Groups ?? Enumerable.Range(0, keys.Count)];
        double[] all = [.. groups.Select(group => years[group]).Distinct().Order()];
        if (groups.Length <= MostCurves || all.Length < FewestYears || MostSeries * all.Length / groups.Length < 2)
        {
            return null;
        }

        int count = Math.Clamp(6 * all.Length / groups.Length, 2, all.Length);
        double[] chosen = [.. Enumerable.Range(0, count).Select(i => all[(int)Math.Round(i * (all.Length - 1.0) / (count - 1))])];
        Sample<T> sample = batch.First(new([.. groups.Where(group => chosen.Contains(years[group]))]));
        return sample.Items.Count < 2 ? null
            : sample with { Caption = $"{sample.Items.Count} of {groups.Length:N0} groups, in years spread from the first to the last." };
    }

    /// <summary>Each group's estimate against its year, with a curve for the groups that differ only in year. Null where there are too few years.</summary>
    public LineChart? Trend(string name, string title, Axis value, IReadOnlyList<(int Group, Dot Dot)> estimates)
    {
        var (wider, members) = keys.Without(column);
        Dictionary<int, Dot> dots = estimates.ToDictionary();
        var series = members.Select((groups, i) => (Index: i, Groups: groups.Where(dots.ContainsKey).OrderBy(group => years[group]).ToArray()))
            .Where(each => each.Groups.Length > 0).ToArray();
        Curve CurveOf(int index, int[] groups) => new(
            wider.Name(index), [.. groups.Select(group => years[group])], [.. groups.Select(group => dots[group].Value)],
            groups.Length <= 25 ? Mark.LineAndPoints : Mark.Line)
        {
            Lower = groups.All(group => double.IsNaN(dots[group].Lower)) ? null : [.. groups.Select(group => dots[group].Lower)],
            Upper = [.. groups.Select(group => dots[group].Upper)],
        };
        LineChart chart = LineChart.Of(name, title, new("Year") { IsYear = true }, value, series.Take(MostSeries).Select(each => CurveOf(each.Index, each.Groups)));
        return series.Any(each => each.Groups.Length >= FewestYears)
            ? chart with { Caption = series.Length > MostSeries ? $"The first {MostSeries} of {series.Length:N0} series." : null } : null;
    }

    /// <summary>The last year as it was typed, and its estimates, labelled without it.</summary>
    public (string Year, Dot[] Dots) Latest(IReadOnlyList<(int Group, Dot Dot)> estimates)
    {
        int last = estimates.MaxBy(each => years[each.Group]).Group;
        var (wider, members) = keys.Without(column);
        Dictionary<int, Dot> dots = estimates.Where(each => years[each.Group] == years[last]).ToDictionary();
        return (keys.Label(last, column), [.. members.SelectMany((groups, i) => groups.Where(dots.ContainsKey).Select(group => dots[group] with { Label = wider.Name(i) }))]);
    }

    private static double Parse(string label) => Option.ParseNumber(label)
        ?? (label.Split('-', '–') is [{ Length: 4 } from, { Length: 4 } to] ? (Option.ParseNumber(from) + Option.ParseNumber(to)) / 2 : null) ?? double.NaN;
}
