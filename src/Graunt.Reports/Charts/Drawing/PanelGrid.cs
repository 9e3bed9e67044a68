namespace Graunt.Reports;

/// <summary>Where a panel is drawn. Only the first of each row labels the vertical axis.</summary>
internal readonly record struct PanelPlace(int Index, Box Box, bool StartsRow);

/// <summary>Arranges small multiples in rows, with their titles and those of the shared axes.</summary>
internal sealed record PanelGrid(IReadOnlyList<string> Titles, int Columns, double Height)
{
    public const double Gap = 24;

    public string LevelTitle { get; init; } = "";

    public string UprightTitle { get; init; } = "";

    /// <summary>Room for labels before the first column.</summary>
    public double Gutter { get; init; }

    /// <summary>Room for labels after the last column.</summary>
    public double Trailer { get; init; } = 4;

    /// <summary>Room for labels below each row.</summary>
    public double Depth { get; init; } = Axes.Depth;

    public double PanelWidth => (Figure.Right - Trailer - Left - (Columns - 1) * Gap) / Columns;

    private int Rows => (Titles.Count + Columns - 1) / Columns;

    private IReadOnlyList<string> UprightLines => Font.Label.Wrap(UprightTitle, Rows * Height + 10, 3);

    private double Left => Figure.Left + (UprightLines.Count is int lines and > 0 ? lines * Font.Label.LineHeight + 8 : 0) + Gutter;

    /// <summary>The usual arrangement for so many panels.</summary>
    public static PanelGrid For<T>(IReadOnlyList<Panel<T>> panels, int mostColumns = 4)
    {
        int columns = Math.Min(mostColumns, panels.Count switch { 1 => 1, 2 or 4 => 2, <= 9 => 3, _ => 4 });
        double height = panels.Count switch { 1 => 300, 2 when columns > 1 => 260, <= 4 => 200, <= 9 => 155, _ => 125 };
        return new([.. panels.Select(panel => panel.Title)], columns, height);
    }

    /// <summary>Draws the titles, and each panel by <paramref name="draw"/>, and moves the figure on.</summary>
    public void Draw(Figure figure, Action<PanelPlace> draw)
    {
        double left = Left, width = PanelWidth, top = double.NaN;
        foreach (int[] row in Enumerable.Range(0, Titles.Count).Chunk(Columns))
        {
            IReadOnlyList<string>[] titles = [.. row.Select(index => Font.PanelTitle.Wrap(Titles[index], width, Columns > 2 ? 3 : 2))];
            figure.Top += titles.Max(lines => lines.Count) is int most and > 0 ? most * Font.PanelTitle.LineHeight + 12 : 8;
            top = double.IsNaN(top) ? figure.Top : top;
            foreach (var (column, index) in row.Index())
            {
                Box box = new(left + column * (width + Gap), figure.Top, width, Height);
                figure.Canvas.Lines(titles[column], box.Left, box.Top - 6 - titles[column].Count * Font.PanelTitle.LineHeight, Font.PanelTitle);
                draw(new(index, box, column == 0));
            }

            figure.Top += Height + Depth;
        }

        foreach (var (i, line) in UprightLines.Index())
        {
            figure.Canvas.Text(line, Figure.Left + (i + 0.5) * Font.Label.LineHeight - 2, (top + figure.Top - Depth) / 2, Font.Label, Anchor.Middle, turn: 90);
        }

        double span = Figure.Right - Trailer - left;
        figure.Top += figure.Canvas.Lines(Font.Label.Wrap(LevelTitle, span, 3), left + span / 2, figure.Top + 2, Font.Label, Anchor.Middle) + 2;
    }
}
