namespace Graunt.Reports;

/// <summary>The labels under bars: level where they fit, at intervals where they are ages or years, and otherwise turned.</summary>
internal sealed class CategoryLabels
{
    private const double LongestTurned = 130;

    private readonly Font font = Font.Small;
    private readonly IReadOnlyList<string>[] lines;
    private readonly int every = 1;
    private readonly bool turned;

    public CategoryLabels(IReadOnlyList<string> categories, double width)
    {
        // Slightly smaller type is better than labelling only every other age group.
        double slot = width / categories.Count;
        Font smaller = font with { Size = 9.5 };
        font = font.Widest(categories) + 5 > slot && smaller.Widest(categories) + 5 <= slot ? smaller : font;
        double widest = font.Widest(categories) + 5;
        bool wraps = font.Widest(categories.SelectMany(category => category.Split(' '))) + 5 <= slot || slot > 80;
        bool counts = widest < 60 && categories.Count(category => category.Any(char.IsAsciiDigit)) >= categories.Count - 1;
        turned = !wraps && !counts;
        if (!wraps)
        {
            double least = (turned ? font.LineHeight - 1 : widest) / slot;
            every = least <= 4 && categories.Count <= 40 ? (int)Math.Ceiling(least) : (int)Math.Max(1, Numerals.RoundStep(least));
        }

        lines = [.. categories.Select(category => wraps ? font.Wrap(category, slot - 4, 3) : font.Wrap(category, LongestTurned, 1))];
        Depth = 8 + (turned ? font.Widest(lines.SelectMany(label => label)) + 2 : lines.Max(label => label.Count) * font.LineHeight);
    }

    public double Depth { get; }

    public void Draw(Canvas canvas, Box box)
    {
        for (int i = 0; i < lines.Length; i += every)
        {
            double x = box.Left + (i + 0.5) * box.Width / lines.Length;
            if (every > 1)
            {
                canvas.Line(x, box.Bottom, x, box.Bottom + 4, Palette.Rule);
            }

            if (turned && lines[i] is [string label])
            {
                canvas.Text(label, x, box.Bottom + 7, font, Anchor.End, turn: 90);
            }
            else if (Axes.HasRoom(box, x, font.Widest(lines[i])))
            {
                canvas.Lines(lines[i], x, box.Bottom + 6, font, Anchor.Middle);
            }
        }
    }
}
