namespace Graunt.Analyses;

/// <summary>Puts rates and their limits in tables, sentences and charts.</summary>
internal static class Estimates
{
    public const string PoissonSource = "Garwood, F. (1936). Fiducial limits for the Poisson distribution. Biometrika 28(3-4).";

    /// <summary>The confidence level where --ci or --confidence asks for intervals; otherwise null.</summary>
    public static double? LevelAsked(Request request) => request.Get(CommonOptions.Intervals) || request.Has(CommonOptions.Confidence) ? request.Confidence : null;

    /// <summary>A column and the two for its limits.</summary>
    public static ResultColumn[] Columns(string name, Display display, string meaning, string when = "") =>
        [new(name, display, meaning), new($"{name}_lower", display, $"lower limit of {name}{when}"), new($"{name}_upper", display, $"upper limit of {name}{when}")];

    /// <summary>"10.55 per 1,000 (95% interval 10.45 to 10.64)".</summary>
    public static string InWords(Estimate rate, double per, string unit, double confidence)
    {
        string format = per * rate.Upper >= 100 ? "N1" : $"N{Math.Clamp(2 - (int)Math.Floor(Math.Log10(per * rate.Upper)), 2, 8)}";
        string Figure(double value) => (per * value).ToString(format);
        return $"{Figure(rate.Value)}{(per == 1 ? "" : $" per {per:N0}")}{unit} ({confidence:0.#%} interval {Figure(rate.Lower)} to {Figure(rate.Upper)})";
    }

    public static Dot Dot(string label, Estimate? rate, double per, string series = "") =>
        rate is Estimate known ? new(label, per * known.Value, per * known.Lower, per * known.Upper, series) : new(label, double.NaN, Series: series);

    public static string Caption(double confidence, string? more = null) => $"With {confidence:0.#%} confidence intervals. {more}".TrimEnd();

    /// <summary>"The crude rate runs from 5.1 (North) to 9.3 (South) per 1,000 over 40 groups.", where there are more groups than a paragraph names.</summary>
    public static IEnumerable<string> Range<T>(Batch<T> batch, Selection selection, string subject, Func<T, double?> valueOf, double per)
        where T : class
    {
        (int Group, double Value)[] all = [.. batch.Each(selection).Select(item => (item.Group, Value: per * valueOf(item.Value) ?? double.NaN))
            .Where(each => !double.IsNaN(each.Value))];
        if (all.Length > 0)
        {
            string Name((int Group, double Value) each) => $"{each.Value.ToString(per > 1000 ? "N1" : "N2")} ({batch.Keys.Name(each.Group)})";
            yield return $"Over {Words.Count(all.Length, "group")}, {subject}{(per == 1 ? "" : $" per {per:N0}")} runs from {Name(all.MinBy(each => each.Value))} to {Name(all.MaxBy(each => each.Value))}.";
        }
    }

    /// <summary>An estimate for every group: as lines over time where the groups are years of a few series, and otherwise as ranked dots.</summary>
    public static Chart ByGroup<T>(Batch<T> batch, Selection selection, string name, string title, Axis axis, Func<T, Estimate?> estimateOf, double per,
        double confidence)
        where T : class
    {
        (int Group, Dot Dot)[] dots = [.. batch.Each(selection)
            .Select(item => (item.Group, Dot(item.Name.Length > 0 ? item.Name : "All", estimateOf(item.Value), per)))];
        Chart chart = GroupYears.Of(batch.Keys)?.Trend(name, title, axis, dots) is { Caption: null } trend ? trend
            : DotChart.Of(name, title, axis, dots.Select(each => each.Dot));
        return chart with { Caption = Caption(confidence) };
    }

    /// <summary>The leading causes of the first few groups, a panel for each.</summary>
    public static DotChart ByCause<T>(Sample<T> sample, string title, Axis axis, Func<T, IEnumerable<Dot>> dotsOf, string? caption)
    {
        const int most = 15;
        string cut = sample.Items.Any(item => dotsOf(item.Value).Skip(most).Any()) ? $"The {most} leading causes." : "";
        string text = string.Join(' ', new[] { caption, cut, sample.Caption }.Where(part => !string.IsNullOrEmpty(part)));
        return new("causes", title, axis,
            [.. sample.Items.Select(item => new Panel<Dot>(item.Name, [.. dotsOf(item.Value).OrderByDescending(dot => dot.Value).Take(most)]))])
        {
            Caption = text.Length > 0 ? text : null,
        };
    }
}
