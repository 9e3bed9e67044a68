namespace Graunt.Analyses;

internal static class CompletenessCharts
{
    private const string Hollow = "Hollow points were not fitted.";

    public static IReadOnlyList<Chart> For(Batch<CompletenessReport> batch, Selection selection)
    {
        Sample<CompletenessReport> sample = batch.First(selection);
        Panel<Curve>[] Panels(Func<CompletenessResult, IEnumerable<Curve>> curves) =>
            [.. sample.Items.Select(item => new Panel<Curve>(item.Name, [.. item.Value.Estimates.SelectMany(curves)])).Where(panel => panel.Items.Count > 0)];

        List<Chart> charts = [];
        if (Panels(Balance) is [_, ..] balance)
        {
            charts.Add(new LineChart("ggb", "General growth balance", new("Recorded deaths per 1,000 above each age"), new("Entry less growth rate, per 1,000"), balance)
            {
                Caption = $"A point is an age, up to 10 years above those fitted. {Hollow} {sample.Caption}".Trim(),
            });
        }

        if (Panels(Generations) is [_, ..] generations)
        {
            charts.Add(new LineChart(
                "seg", "Completeness by age, from extinct generations", LifeTableCharts.Age, new("Per cent of deaths recorded") { IncludesZero = true, Reference = 100 },
                generations)
            {
                Caption = $"Where the assumptions hold, the points are level. A coloured line is their mean. {Hollow} {sample.Caption}".Trim(),
            });
        }

        if (sample.Items.Count > 1)
        {
            charts.Add(DotChart.Of(
                "groups",
                $"Completeness of adult deaths, by {NameOf(sample.Items[0].Value.Preferred.Method).ToLowerInvariant()}",
                new("Per cent of deaths recorded") { Reference = 100 },
                batch.Each(selection).Select(item => new Dot(item.Name, 100 * item.Value.Preferred.Completeness))));
        }

        return charts;
    }

    private static string NameOf(CompletenessMethod method) =>
        method == CompletenessMethod.GrowthBalance ? "Growth balance"
        : method == CompletenessMethod.ExtinctGenerations ? "Extinct generations"
        : "Extinct generations after growth balance";

    private static IEnumerable<Curve> Balance(CompletenessResult estimate)
    {
        if (estimate.Method != CompletenessMethod.GrowthBalance)
        {
            return [];
        }

        // Rates soar at the oldest ages, and would squeeze the fitted points into a corner.
        int oldest = estimate.Points.Last(point => point.IsUsed).Age + 10;
        CompletenessPoint[] points = [.. estimate.Points.Where(point => point.Age <= oldest).OrderBy(point => point.RecordedRate)];
        static double X(CompletenessPoint point) => 1000 * point.RecordedRate!.Value;
        double intercept = 1000 * points[0].FittedRate!.Value - X(points[0]) / estimate.RelativeCompleteness;
        double[] ends = [0, X(points[^1])];
        return
        [
            .. Dots("Ages", points, X, point => 1000 * point.ImpliedRate!.Value),
            new("Fitted line", ends, [.. ends.Select(x => intercept + x / estimate.RelativeCompleteness)]),
            new("If no death were missed", ends, [.. ends.Select(x => intercept + x)], Mark.DashedLine),
        ];
    }

    private static IEnumerable<Curve> Generations(CompletenessResult estimate)
    {
        if (estimate.Method == CompletenessMethod.GrowthBalance)
        {
            return [];
        }

        int[] used = [.. estimate.Points.Where(point => point.IsUsed).Select(point => point.Age)];
        Curve mean = new(NameOf(estimate.Method), [used[0], used[^1] + 5], [100 * estimate.Completeness, 100 * estimate.Completeness]);
        return [.. Dots(NameOf(estimate.Method), estimate.Points, point => point.Age + 2.5, point => 100 * point.Completeness!.Value), mean];
    }

    private static IEnumerable<Curve> Dots(string name, IEnumerable<CompletenessPoint> all, Func<CompletenessPoint, double> x, Func<CompletenessPoint, double> y) =>
        all.GroupBy(point => point.IsUsed).OrderByDescending(points => points.Key)
            .Select(points => new Curve(name, [.. points.Select(x)], [.. points.Select(y)], points.Key ? Mark.Points : Mark.HollowPoints));
}
