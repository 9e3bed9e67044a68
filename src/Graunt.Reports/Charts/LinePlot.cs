namespace Graunt.Reports;

internal static class LinePlot
{
    private const int MostInBackground = 24;

    public static void Draw(LineChart chart, Figure figure)
    {
        bool split = chart.Panels is [var only] && only.Items.DistinctBy(curve => curve.Name).Count() > Palette.StrokeCount;
        IReadOnlyList<Panel<Curve>> panels = figure.Limit(split
            ? [.. chart.Panels[0].Items.GroupBy(curve => curve.Name).Select(named => new Panel<Curve>(named.Key, [.. named]))] : chart.Panels);
        Curve[] curves = [.. panels.SelectMany(panel => panel.Items)];
        figure.RemarkOnZeros(chart.Y, curves.SelectMany(curve => curve.Y));
        figure.RemarkOnZeros(chart.X, curves.SelectMany(curve => curve.X));
        var points = curves.SelectMany(curve => curve.X.Zip(curve.Y, (x, y) => (X: x, Y: y))
            .Select((point, i) => (point.X, point.Y, Lower: At(curve.Lower, i), Upper: At(curve.Upper, i))))
            .Where(point => Scale.Shows(chart.X, point.X) && Scale.Shows(chart.Y, point.Y)).ToArray();
        if (points.Length == 0)
        {
            figure.SayEmpty();
            return;
        }

        // Where each panel's title names its one curve, colours and a legend would add nothing.
        bool titled = panels.All(panel => panel.Items.All(curve => curve.Name == panel.Title));
        var pens = CurvePen.For(titled ? [.. curves.Select(curve => curve with { Name = "" })] : curves);
        CurvePen PenOf(Curve curve) => pens[titled ? "" : curve.Name];
        figure.Description = $"{chart.Y.Title} against {chart.X.Title}{Naming(curves.Select(curve => curve.Name))}.";
        figure.Legend(pens.Select(pen => new LegendKey(pen.Key, box => pen.Value.DrawKey(figure.Canvas, box, [.. curves.Where(curve => curve.Name == pen.Key)]))));

        PanelGrid grid = PanelGrid.For(panels) with { LevelTitle = chart.X.Title, UprightTitle = chart.Y.Title };
        Scale y = Scale.Upright(chart.Y, Scale.Reach(chart.Y, points.Select(point => (point.Y, point.Lower, point.Upper))), grid.Height);
        grid = grid with { Gutter = Axes.Gutter(y) };
        Scale x = Scale.Level(chart.X, points.Select(point => point.X), grid.PanelWidth);
        Curve[] background = split ? [.. curves.Where(curve => CurvePen.HasLine(curve.Mark)).Take(MostInBackground)] : [];
        if (background.Length > 0)
        {
            figure.Remark("Grey lines repeat the other panels.");
        }

        if (points.Any(point => y.Cuts(point.Lower) || y.Cuts(point.Upper)))
        {
            figure.Remark("Some intervals run past the edge of the chart.");
        }

        grid.Draw(figure, place =>
        {
            Plane plane = new(x, y, place.Box);
            figure.Canvas.UprightAxis(y, place.Box, place.StartsRow);
            figure.Canvas.LevelAxis(x, place.Box, gridded: false);
            figure.Canvas.Stroke(string.Concat(background.Select(curve => Plane.Trace(plane.Runs(curve), tolerance: 0.5))), Palette.Faint, 0.8);
            Curve[] own = [.. panels[place.Index].Items.OrderBy(curve => !CurvePen.HasLine(curve.Mark))];
            Array.ForEach(own, curve => PenOf(curve).DrawLimits(figure.Canvas, curve, plane));
            Array.ForEach(own, curve => PenOf(curve).Draw(figure.Canvas, curve, plane));
        });
    }

    private static string Naming(IEnumerable<string> names) =>
        Words.List(names.Where(name => name.Length > 0).Distinct()) is { Length: > 0 } list ? $", for {list}" : "";

    private static double At(IReadOnlyList<double>? limits, int index) => index < limits?.Count ? limits[index] : double.NaN;
}
