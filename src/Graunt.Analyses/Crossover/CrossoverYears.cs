using System.Text.RegularExpressions;
using static Graunt.Analyses.Display;

namespace Graunt.Analyses;

/// <summary>One population's crossovers, oldest first.</summary>
internal sealed record CrossoverSeries(string Name, IReadOnlyList<(double Year, string Label, CrossoverOutcome Outcome)> Years)
{
    public CrossoverTrend Trend => CrossoverTrend.FromYears(Years.Select(each => (each.Year, each.Outcome.Crossover)));
}

/// <summary>The groups of a crossover result, brought together across their years.</summary>
internal sealed partial class CrossoverYears
{
    private readonly Batch<CrossoverOutcome> batch;
    private readonly Column labels;
    private readonly GroupKeys populations;
    private readonly int[][] members;

    private CrossoverYears(Batch<CrossoverOutcome> batch, int column)
    {
        (this.batch, labels) = (batch, batch.Keys.Columns[column]);
        Column[] others = [.. batch.Keys.Columns.Where(other => other != labels)], naming = Array.FindAll(others, other => !HoldsYears(other));
        naming = Partition.Of([labels, .. naming], labels.RowCount).Count == labels.RowCount ? naming : others;
        Partition partition = Partition.Of(naming, labels.RowCount);
        (populations, members) = (partition.KeysOf(naming), [.. Enumerable.Range(0, partition.Count).Select(part => partition.RowsOf(part).ToArray())]);
    }

    public static TableSpec Trend { get; } = new("trend", "Trend",
    [
        new("first_year", new(1, Padded: false), "first year of the data; a period counts as its middle"),
        new("last_year", new(1, Padded: false), "last year of the data"),
        new("gap", Years, "e0 less e1 in the last year"),
        new("status", Text, "closed, closing, not closing, or one year only"),
        new("crossover_year", new(1), "when the gap last closed, or would close on its trend; empty if it was closed from the start"),
        new("crossings", Whole, "how often the gap changed sign"),
    ]);

    public static Method Method { get; } = new(
        "The year in which the gap closed was interpolated. Where it is still open, the least-squares slope of ln(1 + e1 − e0) over all years was carried on from the last; this is an extrapolation, not a forecast.");

    public ResultTable Table => new(Trend, populations, selection =>
    {
        RowBlock rows = new(Trend);
        foreach (int population in selection.Groups ?? Enumerable.Range(0, populations.Count))
        {
            if (SeriesOf(population, members[population]) is { Years.Count: > 0, Trend: var trend })
            {
                rows.CurrentGroup = population;
                rows.Add(trend.FirstYear, trend.LastYear, trend.LastGap, Status(trend), trend.ClosingYear, trend.Crossings);
            }
        }

        return [rows];
    });

    /// <summary>Null unless some population is seen in two years or more.</summary>
    public static CrossoverYears? Of(Batch<CrossoverOutcome> batch, List<Note> notes)
    {
        int column = batch.Keys.Columns.ToList().FindIndex(each => each.Role == Roles.Year);
        if (column < 0 || batch.Keys.Count < 2)
        {
            return null;
        }

        CrossoverYears years = new(batch, column);
        string[] unread = [.. years.labels.Codes.Distinct().Select(years.labels.TextOfCode).Where(label => YearOf(label) is null).Select(Words.Quote)];
        if (unread.Length > 0)
        {
            notes.Add(new("years-unread", $"No trend takes in {Words.List(unread, most: 4)}, which cannot be read as a year."));
        }

        return years.members.Any(groups => groups.Count(group => YearOf(years.labels.Text(group)) is not null) > 1) ? years : null;
    }

    /// <summary>The populations of a selection, each with all its years.</summary>
    public IEnumerable<CrossoverSeries> Series(Selection selection) => members.Index()
        .Where(population => selection.Groups?.Intersect(population.Item).Any() != false)
        .Select(population => SeriesOf(population.Index, population.Item)).Where(series => series.Years.Count > 0);

    public IReadOnlyList<string> Findings(Selection selection)
    {
        const int Most = 6;
        CrossoverSeries[] series = [.. Series(selection).Take(Most + 1)];
        return [.. series.Take(Most).Select(Headline), .. series.Length > Most ? [$"These are the first {Most} populations."] : (string[])[]];
    }

    private static string Headline(CrossoverSeries series)
    {
        CrossoverTrend trend = series.Trend;
        string outlook = (trend.IsClosed, trend.ClosingYear) switch
        {
            _ when series.Years.Count == 1 => "",
            (true, double year) => $" The gap closed {(trend.Crossings > 1 ? "for the last time " : "")}in about {year:F0}.",
            (true, null) => $" It has been so in every year given, since {series.Years[0].Label}.",
            (false, double year) when year < trend.LastYear + 100 => $" On the trend since {series.Years[0].Label}, that would be in about {year:F0}.",
            (false, double) => " On the trend so far, that is over a century away.",
            (false, null) => $" The gap has not been narrowing since {series.Years[0].Label}.",
        };
        return $"{(series.Name.Length > 0 ? $"{series.Name}, " : "")}{series.Years[^1].Label}: {CrossoverViews.Headline(series.Years[^1].Outcome.Crossover, withAges: false)}{outlook}";
    }

    private static string Status(CrossoverTrend trend) =>
        trend.IsClosed ? "closed" : trend.ClosingYear is not null ? "closing" : trend.FirstYear == trend.LastYear ? "one year only" : "not closing";

    /// <summary>A year, or the middle of a period such as 1950-1955 or 2017/19.</summary>
    private static double? YearOf(string label)
    {
        Match match = Period().Match(label);
        string first = match.Groups["first"].Value, last = match.Groups["last"].Value;
        double? start = Option.ParseNumber(first), end = last.Length == 2 ? Option.ParseNumber(first[..2] + last) : Option.ParseNumber(last);
        return end > start ? (start + end) / 2 : start;
    }

    [GeneratedRegex(@"(?<![0-9])(?<first>[12][0-9]{3}(\.[0-9]+)?)(\s*(-|–|/|to)\s*(?<last>[0-9]{4}|[0-9]{2}))?(?![0-9])", RegexOptions.ExplicitCapture)]
    private static partial Regex Period();

    /// <summary>Whether a column is the year spelt another way. Countries that are each seen once also match the years one to one, but make no trend.</summary>
    private bool HoldsYears(Column column) =>
        Enumerable.Range(0, column.RowCount).All(row => column.Text(row).Length <= 9 && Math.Abs(YearOf(column.Text(row)) - YearOf(labels.Text(row)) ?? 10) < 10);

    private CrossoverSeries SeriesOf(int population, int[] groups) => new(
        populations.Name(population),
        [.. batch.Each(new(groups)).Select(item => (Year: YearOf(labels.Text(item.Group)) ?? double.NaN, labels.Text(item.Group), item.Value))
            .Where(each => !double.IsNaN(each.Year)).OrderBy(each => each.Year)]);
}
