namespace Graunt.Reports;

/// <summary>Prints each place's name and value: inside it where there is room, and on a map of few places otherwise beside it, with a pointer.</summary>
internal sealed class MapNames(Canvas canvas, Box frame, MapClasses classes, int decimals)
{
    private const int MostNamed = 150, MostPointedAt = 40, Directions = 12;

    private readonly Font font = new(frame.Width > 400 ? 11 : 9.5);
    private readonly List<Box> taken = [];

    public void Draw(IReadOnlyList<(Region Region, Outline Outline)> shapes)
    {
        if (shapes.Count > MostNamed)
        {
            return;
        }

        var unnamed = shapes.Where(shape => shape.Outline.IsDrawn && shape.Region.Name.Length > 0 && !TryInside(shape.Region, shape.Outline)).ToArray();
        if (shapes.Count <= MostPointedAt && frame.Width > 300)
        {
            (double X, double Y)[] spots = [.. unnamed.Select(shape => shape.Outline.Heart())];
            taken.AddRange(spots.Select(spot => new Box(spot.X - 4, spot.Y - 4, 8, 8)));
            foreach (var (shape, spot) in unnamed.Zip(spots))
            {
                TryBeside(shape.Region, spot, [.. shapes.Select(each => each.Outline)]);
            }
        }
    }

    private string[] Value(Region region) => double.IsFinite(region.Value) ? [Numerals.Fixed(region.Value, decimals)] : [];

    private bool TryInside(Region region, Outline outline)
    {
        string[] value = Value(region), words = region.Name.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        string[] halves = words.Length < 2 ? words
            : Enumerable.Range(1, words.Length - 1).Select(i => new[] { string.Join(' ', words[..i]), string.Join(' ', words[i..]) }).MinBy(font.Widest)!;
        IReadOnlyList<string> thirds = font.Wrap(region.Name, Math.Max(90, 0.7 * outline.Bounds.Width), 3);
        foreach (string[] lines in (string[][])[[region.Name, .. value], [.. halves, .. value], [.. thirds, .. value], [region.Name], halves])
        {
            (double width, double height) = (font.Widest(lines), lines.Length * font.LineHeight);
            if ((outline.Room(width + 16, height + 12) ?? outline.Room(width + 3, height - 2)) is Box room && !taken.Exists(room.Overlaps))
            {
                Font ink = classes.IsDark(region.Value) ? font with { Colour = Palette.Paper } : font;
                canvas.Lines(lines, room.CentreX, room.CentreY - height / 2, ink, Anchor.Middle);
                taken.Add(room);
                return true;
            }
        }

        return false;
    }

    /// <summary>Takes the nearest free position, going somewhat further for one that hides no land.</summary>
    private void TryBeside(Region region, (double X, double Y) spot, Outline[] land)
    {
        string label = string.Join(": ", font.Wrap(region.Name, 130, 1).Concat(Value(region)));
        double width = font.Width(label) + 6, height = font.LineHeight;
        var choices =
            from distance in (double[])[9, 20, 34, 50]
            from angle in Enumerable.Range(0, Directions).Select(i => 2 * Math.PI * i / Directions)
            let end = (X: spot.X + distance * Math.Cos(angle), Y: spot.Y + distance * Math.Sin(angle))
            let box = new Box(end.X + (Math.Clamp(3 * Math.Cos(angle), -1, 1) - 1) * width / 2, end.Y + (Math.Sin(angle) - 1) * height / 2, width, height)
            where frame.Holds(box) && !taken.Exists(box.Overlaps)
            orderby distance + 20 * new[] { box.Left, box.CentreX, box.Right }.Count(x => land.Any(outline => outline.Covers(x, box.CentreY)))
            select (end, box);
        foreach (var (end, box) in choices.Take(1))
        {
            canvas.Line(spot.X, spot.Y, end.X, end.Y, Palette.Ink, 0.7);
            canvas.Markup.Empty("rect", ("x", box.Left), ("y", box.Top), ("width", width), ("height", height),
                ("rx", 2), ("fill", Palette.Paper), ("fill-opacity", 0.9));
            canvas.Text(label, box.CentreX, box.CentreY, font, Anchor.Middle);
            taken.AddRange(box, Box.Between(spot.X, spot.Y, end.X, end.Y));
        }
    }
}
