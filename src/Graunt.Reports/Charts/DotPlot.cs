namespace Graunt.Reports;

internal sealed class DotPlot
{
    private const double TallestPlot = 1300;

    private readonly DotChart chart;
    private readonly Figure figure;
    private readonly List<string> series;
    private readonly string[] colours;

    private DotPlot(DotChart chart, Figure figure)
    {
        (this.chart, this.figure) = (chart, figure);
        series = [.. chart.Panels.SelectMany(panel => panel.Items).Select(dot => dot.Series).Distinct()];
        colours = Array.ConvertAll(Palette.Assign(series), Palette.Stroke);
    }

    private Canvas Canvas => figure.Canvas;

    public static void Draw(DotChart chart, Figure figure)
    {
        Dot[] dots = [.. chart.Panels.SelectMany(panel => panel.Items)], shown = [.. dots.Where(dot => Scale.Shows(chart.Value, dot.Value))];
        figure.RemarkOnZeros(chart.Value, dots.Select(dot => dot.Value));
        if (shown.Length == 0)
        {
            figure.SayEmpty();
            return;
        }

        string Say(Dot dot) => Numerals.Brief(dot.Value) + (dot.Label.Length > 0 ? $" ({dot.Label})" : "");
        figure.Description = $"{chart.Value.Title}: {Words.Count(shown.Length, "estimate")}, from {Say(shown.MinBy(dot => dot.Value)!)} to {Say(shown.MaxBy(dot => dot.Value)!)}.";
        new DotPlot(chart, figure).Draw(dots);
    }

    private void Draw(Dot[] dots)
    {
        figure.Legend(series.Select((name, i) =>
            new LegendKey(name, box => Canvas.Marker(box.CentreX, box.CentreY, Palette.ShapeOf(i), colours[i], 3.8), Width: 10)));
        var blocks = Blocks(dots);
        Dot[] drawn = [.. blocks.SelectMany(block => block.Panels.SelectMany(panel => panel.Items)
            .Join(block.Rows.Rows, dot => dot.Label, row => row.Label, (dot, _) => dot))];

        // A single column of estimates has room to print them too.
        bool printed = blocks.All(block => block.Panels is [var panel] && panel.Items.CountBy(dot => dot.Label).All(row => row.Value == 1));
        DotFigures? figures = printed && new DotFigures(drawn) is { Width: < 240 } fitting ? fitting : null;
        double gutter = blocks.Max(block => LabelWidth(block.Rows)) + 12;
        foreach (var (i, (panels, rows)) in blocks.Index())
        {
            PanelGrid grid = PanelGrid.For(panels, mostColumns: 3) with
            {
                Height = rows.Height + 2,
                Gutter = gutter,
                Trailer = figures?.Width ?? 4,
                LevelTitle = i == blocks.Count - 1 ? chart.Value.Title : "",
            };
            Scale scale = Scale.Level(chart.Value, Span(drawn), grid.PanelWidth, padding: 12);
            grid.Draw(figure, place => DrawPanel(panels[place.Index], rows, scale, place, figures));
        }

        Explain([.. blocks.Select(block => block.Rows)]);
    }

    /// <summary>Panels with much the same labels stand side by side and share their rows. Others stand one above another.</summary>
    private List<(IReadOnlyList<Panel<Dot>> Panels, DotRows Rows)> Blocks(Dot[] dots)
    {
        if (dots.DistinctBy(dot => dot.Label).Count() <= 1.5 * chart.Panels.Max(panel => panel.Items.DistinctBy(dot => dot.Label).Count()))
        {
            DotRows shared = new(dots, chart.IsRanked, series, labelWidth: chart.Panels.Count == 1 ? 250 : 190);
            return [(figure.Limit(chart.Panels, 3 * Math.Clamp((int)(TallestPlot / (shared.Height + 50)), 1, 8)), shared)];
        }

        double height = 0;
        DotRows[] own = [.. chart.Panels.Select(panel => new DotRows(panel.Items, chart.IsRanked, series, labelWidth: 250))
            .TakeWhile((rows, i) => (height += rows.Height + 50) < TallestPlot || i < 2)];
        return [.. figure.Limit(chart.Panels, own.Length).Zip(own, (panel, rows) => ((IReadOnlyList<Panel<Dot>>)[panel], rows))];
    }

    /// <summary>A few close estimates with no intervals get some room round them, or any difference would fill the chart.</summary>
    private double[] Span(Dot[] dots)
    {
        double[] values = Scale.Reach(chart.Value, dots.Select(dot => (dot.Value, dot.Lower, dot.Upper)));
        return values.Length is > 0 and <= 5 && dots.All(dot => double.IsNaN(dot.Lower)) ? [.. values, values.Average() * 0.95, values.Average() * 1.05] : values;
    }

    private static double LabelWidth(DotRows rows) =>
        Math.Max(Font.Label.Widest(rows.Rows.SelectMany(row => row.Lines)), rows.Pressed > 0 ? Font.Label.Width(Others(rows)) + 8 : 0);

    private static string Others(DotRows rows) => $"{Numerals.Fixed(rows.Pressed, 0)} others";

    private void Explain(DotRows[] blocks)
    {
        if (blocks.Max(rows => rows.Pressed) is int pressed and > 0)
        {
            figure.Remark("The highest and lowest are named. " + (pressed > DotRows.MostPressed
                ? $"Of the others, {DotRows.MostPressed} are drawn, at even steps of rank." : "The others stand between them in order of rank."));
        }

        if (blocks.Sum(rows => rows.Missing) is int missing and > 0)
        {
            figure.Remark($"{Words.Count(missing, "other has", "others have")} no value.");
        }
    }

    private void DrawPanel(Panel<Dot> panel, DotRows rows, Scale scale, PanelPlace place, DotFigures? figures)
    {
        Box box = place.Box;
        ILookup<string, Dot> dots = panel.Items.ToLookup(dot => dot.Label);
        IEnumerable<double> guides = rows.Rows.Where(row => row.IsNamed).Select(row => box.Top + row.Middle);
        Canvas.Stroke(string.Concat(guides.Select(y => Geometry.Trace([(box.Left, y), (box.Right, y)]))), Palette.Faint, dash: "1 3");
        Canvas.LevelAxis(scale, box, gridded: true);
        if (rows.Pressed > 0 && place.StartsRow)
        {
            (double top, double bottom) = (box.Top + rows.PressedSpan.Top, box.Top + rows.PressedSpan.Bottom);
            Canvas.Stroke(Geometry.Trace([(box.Left - 6, top), (box.Left - 11, top), (box.Left - 11, bottom), (box.Left - 6, bottom)]), Palette.Rule);
            Canvas.Text(Others(rows), box.Left - 18, (top + bottom) / 2, Font.Label with { Colour = Palette.Muted }, Anchor.End);
        }

        foreach (DotRow row in rows.Rows)
        {
            double y = box.Top + row.Middle;
            if (place.StartsRow)
            {
                Canvas.Lines(row.Lines, box.Left - 10, y - row.Lines.Count * Font.Label.LineHeight / 2, Font.Label, Anchor.End);
            }

            foreach (Dot dot in dots[row.Label])
            {
                DrawDot(dot, row, rows.IsDodged, scale, box);
                if (row.IsNamed)
                {
                    figures?.Draw(Canvas, dot, box.Right, y);
                }
            }
        }
    }

    private void DrawDot(Dot dot, DotRow row, bool dodged, Scale scale, Box box)
    {
        if (!Scale.Shows(chart.Value, dot.Value))
        {
            return;
        }

        int index = series.IndexOf(dot.Series);
        double y = box.Top + row.Middle + (dodged && row.IsNamed ? (index - (series.Count - 1) / 2.0) * Math.Min(8, (row.Height - 10) / series.Count) : 0);
        if (!double.IsNaN(dot.Lower) && !double.IsNaN(dot.Upper))
        {
            // An arrowhead shows that an interval goes on past the axis.
            (double left, double right) = (scale.X(dot.Lower, box), scale.X(dot.Upper, box));
            string Arrow(double limit, double tip, double back) => row.IsNamed && scale.Cuts(limit) ? Geometry.Trace([(back, y - 3), (tip, y), (back, y + 3)]) : "";
            string line = Geometry.Trace([(left, y), (right, y)]) + Arrow(dot.Lower, left, left + 5) + Arrow(dot.Upper, right, right - 5);
            Canvas.Stroke(line, colours[index], row.IsNamed ? 1.5 : Math.Min(1.2, row.Height), opacity: row.IsNamed ? null : 0.3);
        }

        Canvas.Marker(scale.X(dot.Value, box), y, Palette.ShapeOf(index), colours[index], row.IsNamed ? 3.8 : 1.7);
    }
}
