namespace Graunt.Reports;

/// <summary>An entry of a legend, with the drawing of its sample in a given box.</summary>
internal sealed record LegendKey(string Label, Action<Box> Draw, double Width = 26);

/// <summary>A chart's page, filled from the top down: title, legend, panels, caption.</summary>
internal sealed class Figure
{
    public const double Width = 720, Left = 16, Right = Width - 16, Room = Right - Left;

    private const int MostPanels = 24, MostKeys = 24;

    private readonly Chart chart;
    private readonly List<string> remarks = [];

    public Figure(Chart chart)
    {
        this.chart = chart;
        Paragraph(chart.Title, Font.Title, mostLines: 3);
        Top += 8;
    }

    public Canvas Canvas { get; } = new();

    /// <summary>Where the next part begins.</summary>
    public double Top { get; set; } = 14;

    /// <summary>What the picture shows, for a screen reader.</summary>
    public string Description { get; set; } = "";

    /// <summary>Adds a sentence to the caption.</summary>
    public void Remark(string sentence) => remarks.Add(sentence);

    public void Paragraph(string text, Font font, int mostLines) => Top += Canvas.Lines(font.Wrap(text, Room, mostLines), Left, Top, font);

    /// <summary>As many panels as can be read on a page. The caption tells of the rest.</summary>
    public IReadOnlyList<Panel<T>> Limit<T>(IReadOnlyList<Panel<T>> panels, int most = MostPanels)
    {
        if (panels.Count > most)
        {
            Remark($"Only the first {most} of {Numerals.Fixed(panels.Count, 0)} panels {(most == 1 ? "is" : "are")} drawn.");
        }

        return [.. panels.Take(most)];
    }

    /// <summary>Says in the caption how many values a logarithmic axis cannot show.</summary>
    public void RemarkOnZeros(Axis axis, IEnumerable<double> values)
    {
        if (axis.IsLogarithmic && values.Where(value => value <= 0).ToArray() is { Length: > 0 } hidden)
        {
            Remark($"{Words.Count(hidden.Length, "value")} of zero{(hidden.Min() < 0 ? " or less" : "")} cannot be shown on a log scale.");
        }
    }

    public void SayEmpty()
    {
        Description = "There are no values to draw.";
        Canvas.Text(Description, Width / 2, Top + 36, Font.Label with { Colour = Palette.Muted }, Anchor.Middle);
        Top += 80;
    }

    /// <summary>One row of keys where they fit, and otherwise aligned columns.</summary>
    public void Legend(IEnumerable<LegendKey> entries)
    {
        const double Space = 18, Inset = 6;
        LegendKey[] all = [.. entries.Where(key => key.Label.Length > 0)], keys = [.. all.Take(MostKeys)];
        if (keys.Length < all.Length)
        {
            Remark($"The legend names the first {MostKeys} of {Numerals.Fixed(all.Length, 0)} series.");
        }

        double[] widths = [.. keys.Select(key => key.Width + Inset + Font.Label.Width(key.Label) + Space)];
        bool oneRow = widths.Sum() <= Room + Space;
        int columns = oneRow ? Math.Max(1, keys.Length) : Math.Max(2, (int)(Room / widths.Max()));
        foreach (var row in keys.Index().Chunk(columns))
        {
            double x = Left, height = 0;
            foreach (var (i, key) in row)
            {
                double width = oneRow ? widths[i] : Room / columns;
                key.Draw(new(x, Top + 2, key.Width, 11));
                height = Math.Max(height, Canvas.Lines(Font.Label.Wrap(key.Label, width - key.Width - Inset - Space / 2, 2), x + key.Width + Inset, Top, Font.Label));
                x += width;
            }

            Top += height + 4;
        }

        Top += keys.Length > 0 ? 6 : 0;
    }

    public LegendKey Swatch(string label, string colour, string? edge = null) => new(label, box => Canvas.Rectangle(box, colour, edge), Width: 13);

    public string Finish()
    {
        string caption = string.Join(' ', remarks.Prepend(chart.Caption ?? "")).Trim();
        Top += caption.Length > 0 ? 8 : 0;
        Paragraph(caption, Font.Small, mostLines: 10);

        double height = Math.Ceiling(Top + 12);
        Markup svg = new();
        using (svg.Open(
            "svg", ("xmlns", "http://www.w3.org/2000/svg"), ("viewBox", $"0 0 {Markup.Number(Width)} {Markup.Number(height)}"), ("width", Width), ("height", height),
            ("role", "img"), ("font-family", Font.Family), ("stroke-linejoin", "round")))
        {
            svg.Element("title", chart.Title);
            svg.Element("desc", $"{Description} {caption}".Trim());
            svg.Empty("rect", ("width", Width), ("height", height), ("fill", Palette.Paper));
            svg.Trusted(Canvas.Markup.ToString());
        }

        return svg.ToString();
    }
}
