namespace Graunt.Reports;

internal enum Anchor
{
    Start,
    Middle,
    End,
}

internal enum Shape
{
    Circle,
    Square,
    Triangle,
    Diamond,
    Wedge,
}

/// <summary>SVG shapes. They carry their own attributes, with no ids or style sheets, so that any number of charts can stand in one page.</summary>
internal sealed class Canvas
{
    public Markup Markup { get; } = new();

    /// <summary>One line of text whose middle is at <paramref name="y"/>. A turn is anticlockwise, in degrees.</summary>
    public void Text(string text, double x, double y, Font font, Anchor anchor = Anchor.Start, int turn = 0) => Markup.Element(
        "text", text, ("x", x), ("y", y + font.Drop), ("font-size", font.Size), ("fill", font.Colour), ("font-weight", font.IsBold ? "bold" : null),
        ("text-anchor", anchor switch { Anchor.Middle => "middle", Anchor.End => "end", _ => null }),
        ("transform", turn == 0 ? null : $"rotate(-{turn} {Markup.Number(x)} {Markup.Number(y)})"));

    /// <summary>Lines of text from <paramref name="top"/> down. Returns their height.</summary>
    public double Lines(IReadOnlyList<string> lines, double x, double top, Font font, Anchor anchor = Anchor.Start)
    {
        for (int i = 0; i < lines.Count; i++)
        {
            Text(lines[i], x, top + (i + 0.5) * font.LineHeight, font, anchor);
        }

        return lines.Count * font.LineHeight;
    }

    public void Line(double x1, double y1, double x2, double y2, string colour, double width = 1, string? dash = null) =>
        Stroke(Geometry.Trace([(x1, y1), (x2, y2)]), colour, width, dash);

    public void Stroke(string path, string colour, double width = 1, string? dash = null, double? opacity = null)
    {
        if (path.Length > 0)
        {
            Markup.Empty("path", ("d", path), ("fill", "none"), ("stroke", colour), ("stroke-width", width), ("stroke-dasharray", dash), ("stroke-opacity", opacity));
        }
    }

    /// <summary>The pale area of an interval.</summary>
    public void Band(IEnumerable<(double X, double Y)> outline, string colour) =>
        Markup.Empty("path", ("d", Geometry.Trace(outline) + "Z"), ("fill", colour), ("fill-opacity", "0.16"));

    public void Rectangle(Box box, string colour, string? edge = null) => Markup.Empty(
        "rect", ("x", box.Left), ("y", box.Top), ("width", box.Width), ("height", box.Height), ("fill", colour),
        ("stroke", edge), ("stroke-width", edge is null ? null : 0.5));

    /// <summary>A marker of about the same area as a circle of this radius, whatever its shape.</summary>
    public void Marker(double x, double y, Shape shape, string colour, double radius = 3.4, bool hollow = false)
    {
        (string, object?)[] paint = [("fill", hollow ? Palette.Paper : colour), ("stroke", hollow ? colour : null), ("stroke-width", hollow ? 1.2 : null)];
        (double X, double Y)[] corners = shape switch
        {
            Shape.Square => [(-0.88, -0.88), (0.88, -0.88), (0.88, 0.88), (-0.88, 0.88)],
            Shape.Triangle => [(0, -1.3), (1.2, 0.85), (-1.2, 0.85)],
            Shape.Diamond => [(0, -1.3), (1.2, 0), (0, 1.3), (-1.2, 0)],
            Shape.Wedge => [(0, 1.3), (1.2, -0.85), (-1.2, -0.85)],
            _ => [],
        };
        if (corners.Length == 0)
        {
            Markup.Empty("circle", [("cx", x), ("cy", y), ("r", radius), .. paint]);
        }
        else
        {
            Markup.Empty("path", [("d", Geometry.Trace(corners.Select(corner => (x + radius * corner.X, y + radius * corner.Y))) + "Z"), .. paint]);
        }
    }
}
