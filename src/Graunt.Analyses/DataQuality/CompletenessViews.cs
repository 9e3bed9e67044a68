using static Graunt.Analyses.Display;

namespace Graunt.Analyses;

/// <summary>The tables and sentences of the completeness command.</summary>
internal static class CompletenessViews
{
    private static readonly ResultColumn MethodColumn = new("method", Text, "ggb, seg or ggb-seg");

    public static TableSpec Summary { get; } = new("summary", "Summary",
    [
        MethodColumn,
        new("completeness", Ratio, "share of adult deaths recorded, against the better-covered census"),
        new("census_ratio", Ratio, "coverage of the first census over that of the second"),
        new("lifetable_completeness", Ratio, "the figure for lifetable --completeness, where the population is the mean of the censuses as counted"),
        new("open_ex", Years, "life expectancy used for the open age group"),
    ]);

    public static TableSpec Points { get; } = new("ages", "Diagnostic points",
    [
        MethodColumn,
        ResultColumn.Age,
        new("used", Display.Boolean, "whether the age is among those fitted"),
        new("recorded_rate", Rate, "ggb: recorded death rate from this age up"),
        new("implied_rate", Rate, "ggb: entry rate less growth rate from this age up"),
        new("fitted_rate", Rate, "ggb: the fitted line at recorded_rate"),
        new("completeness", Ratio, "seg and ggb-seg: the population that the deaths imply, over that counted"),
    ]);

    public static TableSpec Counts { get; } = new("counts", "Input for a life table",
    [
        ResultColumn.Age,
        ResultColumn.Width,
        new("deaths", Count with { Decimals = 1 }, "recorded deaths in an average year"),
        new("population", Count, "geometric mean of the two censuses"),
        new("completeness", Ratio, "lifetable_completeness of --method, or else of ggb-seg; lifetable applies it"),
    ]);

    public static ResultTable[] Tables(Batch<CompletenessReport> batch) =>
    [
        batch.Table(Summary, (report, rows) => Array.ForEach(report.Estimates, estimate =>
            rows.Add(estimate.Method.Name, estimate.Completeness, estimate.CensusRatio, estimate.RelativeCompleteness, estimate.OpenExpectancy))),
        batch.Table(Points, (report, rows) =>
        {
            foreach (var (method, point) in report.Estimates.SelectMany(estimate => estimate.Points, (estimate, point) => (estimate.Method, point)))
            {
                rows.Add(method.Name, point.Age, point.IsUsed, point.RecordedRate, point.ImpliedRate, point.FittedRate, point.Completeness);
            }
        }),
        batch.Table(Counts, (report, rows) =>
        {
            foreach (var (i, age) in report.Ages.Index())
            {
                rows.Add(age.Start, age.Width, report.YearlyDeaths[i], report.Population[i], report.Preferred.RelativeCompleteness);
            }
        }),
    ];

    public static string Headline(CompletenessReport report)
    {
        CompletenessResult best = report.Preferred;
        string others = string.Concat(report.Estimates[..^1].Select(estimate => $"; {estimate.Method} gives {estimate.Completeness:0%}"));
        string coverage = best.CensusRatio switch
        {
            double ratio and < 0.995 => $" The first census covered {ratio:0%} as much of the population as the second.",
            double ratio and > 1.005 => $" The second census covered {1 / ratio:0%} as much of the population as the first.",
            null => "",
            _ => " The two censuses had about the same coverage.",
        };
        return $"Recorded adult deaths are {best.Completeness:0%} of those that occurred (by {best.Method}{others}).{coverage} "
            + $"For a life table on the mean of the two censuses, use --completeness {best.RelativeCompleteness:0.000}.";
    }
}
