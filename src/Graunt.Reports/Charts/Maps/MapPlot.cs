namespace Graunt.Reports;

internal static class MapPlot
{
    private const int MostRegionsInAll = 12_000;
    private const string Border = "#5f6870", BorderOnDark = "#b9c9de";

    public static void Draw(MapChart chart, Figure figure)
    {
        int places = chart.Panels.Select(panel => panel.Items.Count).DefaultIfEmpty().Max();
        IReadOnlyList<Panel<Region>> panels = figure.Limit(chart.Panels, Math.Clamp(MostRegionsInAll / Math.Max(1, places), 2, 12));
        Region[] regions = [.. panels.SelectMany(panel => panel.Items)];
        (double X, double Y)[][] rings = [.. regions.SelectMany(region => region.Rings).Where(IsDrawable).Distinct()];
        if (rings.Length == 0)
        {
            figure.SayEmpty();
            return;
        }

        MapClasses classes = new(regions.Select(region => region.Value));
        Describe(chart, figure, regions, classes);
        var flat = rings.ToDictionary(ring => ring, Projection.For(rings));
        Box extent = Box.Around(flat.Values.SelectMany(ring => ring));
        PanelGrid grid = PanelGrid.For(panels, mostColumns: extent.Width > 1.6 * extent.Height ? 2 : 4) with { Depth = 6, Trailer = 0 };
        double zoom = Math.Min(grid.PanelWidth / Math.Max(extent.Width, 1e-12), (panels.Count <= 3 ? 560 : 300) / Math.Max(extent.Height, 1e-12));
        int decimals = Numerals.DecimalsFor(regions.Select(region => region.Value));
        (grid with { Height = Math.Max(20, extent.Height * zoom) }).Draw(figure, place =>
        {
            double left = panels.Count == 1 ? place.Box.CentreX - extent.Width * zoom / 2 : place.Box.Left;
            (double, double)[] Placed((double X, double Y)[] ring) =>
                Array.ConvertAll(flat[ring], point => (left + (point.X - extent.Left) * zoom, place.Box.Top + (point.Y - extent.Top) * zoom));

            // Large places go first, so that one drawn without a hole does not hide the city within it.
            (Region Region, Outline Outline)[] shapes =
                [.. panels[place.Index].Items.Select(region => (region, Outline: new Outline(region.Rings.Where(flat.ContainsKey).Select(Placed))))
                .OrderByDescending(shape => shape.Outline.Bounds.Width * shape.Outline.Bounds.Height)];
            Fill(figure.Canvas, shapes, classes, decimals);
            new MapNames(figure.Canvas, place.Box, classes, decimals).Draw(shapes);
        });
    }

    private static bool IsDrawable((double X, double Y)[] ring) =>
        ring.Length > 0 && Array.TrueForAll(ring, point => double.IsFinite(point.X) && double.IsFinite(point.Y));

    private static void Describe(MapChart chart, Figure figure, Region[] regions, MapClasses classes)
    {
        Region[] known = [.. regions.Where(region => double.IsFinite(region.Value)).OrderBy(region => region.Value)];
        figure.Description = $"A map of {chart.LegendTitle}"
            + (known is [var low, .., var high] ? $", from {Numerals.Brief(low.Value)} ({low.Name}) to {Numerals.Brief(high.Value)} ({high.Name})." : ".");
        figure.Paragraph(chart.LegendTitle == chart.Title ? "" : chart.LegendTitle, Font.Label, mostLines: 2);
        figure.Top += 4;
        figure.Legend(Enumerable.Range(0, classes.Count).Select(i => figure.Swatch(classes.Label(i), classes.Colour(i), Border))
            .Append(figure.Swatch(known.Length < regions.Length ? "No data" : "", MapClasses.NoData, Border)));
        if (classes.IsUneven)
        {
            figure.Remark("The classes differ in width, so that each holds a similar number of places.");
        }
    }

    private static void Fill(Canvas canvas, (Region Region, Outline Outline)[] shapes, MapClasses classes, int decimals)
    {
        bool many = shapes.Length > 500;
        using (canvas.Markup.Open("g", ("stroke", Border), ("stroke-width", many ? 0.1 : 0.5), ("fill-rule", "evenodd")))
        {
            foreach (var (region, outline) in shapes)
            {
                (string, object?) fill = ("fill", classes.ColourOf(region.Value));
                using (outline.IsSpeck
                    ? canvas.Markup.Open("circle", ("cx", outline.Heart().X), ("cy", outline.Heart().Y), ("r", many ? 0.8 : 2.2), fill)
                    : canvas.Markup.Open("path", ("d", outline.Path()), fill, ("stroke", classes.IsDark(region.Value) ? BorderOnDark : null)))
                {
                    canvas.Markup.Element("title", $"{region.Name}: {(double.IsFinite(region.Value) ? Numerals.Fixed(region.Value, decimals) : "no data")}");
                }
            }
        }
    }
}
