namespace Graunt.Reports;

/// <summary>A row of a dot plot, with its middle measured from the panel's top. A row that is too thin to name has no lines.</summary>
internal sealed record DotRow(string Label, IReadOnlyList<string> Lines, double Middle, double Height, bool IsNamed);

/// <summary>The rows of a dot plot. Where they are too many to name, the two ends keep their names and those between are pressed together.</summary>
internal sealed class DotRows
{
    public const int MostPressed = 240;

    private const int MostRanked = 60, MostInOrder = 120, NamedAtEachEnd = 10;
    private const double PressedHeight = 240;

    public DotRows(IEnumerable<Dot> dots, bool ranked, IReadOnlyList<string> series, double labelWidth)
    {
        var byLabel = dots.GroupBy(dot => dot.Label).ToArray();
        bool crowded = byLabel.Length > (ranked ? MostRanked : MostInOrder);
        string[] labels = !ranked && !crowded ? [.. byLabel.Select(row => row.Key)]
            : [.. byLabel.Select(row => (row.Key, Value: RankValue(row, series))).Where(row => !crowded || !double.IsNaN(row.Value))
                .OrderByDescending(row => row.Value).Select(row => row.Key)];
        Missing = byLabel.Length - labels.Length;
        Pressed = labels.Length > MostRanked && crowded ? labels.Length - 2 * NamedAtEachEnd : 0;
        IsDodged = byLabel.Any(row => row.DistinctBy(dot => dot.Series).Skip(1).Any() && row.Any(dot => !double.IsNaN(dot.Lower)));

        double spacing = labels.Length <= 12 ? 26 : labels.Length <= 30 || crowded ? 19 : 16;
        double least = Math.Max(spacing, IsDodged ? 8 * Math.Min(series.Count, Palette.StrokeCount) + 10 : 0);
        void Name(IEnumerable<string> named)
        {
            foreach (string label in named)
            {
                IReadOnlyList<string> lines = Font.Label.Wrap(label, labelWidth, labels.Length <= 30 || crowded ? 2 : 1);
                Add(label, lines, Math.Max(least, lines.Count > 1 ? lines.Count * Font.Label.LineHeight + 5 : 0), isNamed: true);
            }
        }

        Name(Pressed == 0 ? labels : labels[..NamedAtEachEnd]);
        if (Pressed > 0)
        {
            int drawn = Math.Min(Pressed, MostPressed);
            PressedSpan = (Height + 4, Height + 4 + PressedHeight);
            Height += 4;
            for (int i = 0; i < drawn; i++)
            {
                Add(labels[NamedAtEachEnd + (int)((long)i * (Pressed - 1) / (drawn - 1))], [], PressedHeight / drawn, isNamed: false);
            }

            Height += 4;
            Name(labels[^NamedAtEachEnd..]);
        }
    }

    public List<DotRow> Rows { get; } = [];

    public double Height { get; private set; } = 2;

    /// <summary>How many rows stand between the named ones.</summary>
    public int Pressed { get; }

    public (double Top, double Bottom) PressedSpan { get; }

    /// <summary>How many rows were left out for having no value to rank.</summary>
    public int Missing { get; }

    /// <summary>Whether each series has its own level within a row, so that intervals do not hide one another.</summary>
    public bool IsDodged { get; }

    /// <summary>The first series that the row has, averaged over the panels.</summary>
    private static double RankValue(IEnumerable<Dot> row, IReadOnlyList<string> series)
    {
        foreach (string name in series)
        {
            if (row.Where(dot => dot.Series == name && double.IsFinite(dot.Value)).Average(dot => (double?)dot.Value) is double mean)
            {
                return mean;
            }
        }

        return double.NaN;
    }

    private void Add(string label, IReadOnlyList<string> lines, double height, bool isNamed)
    {
        Rows.Add(new(label, lines, Height + height / 2, height, isNamed));
        Height += height;
    }
}
