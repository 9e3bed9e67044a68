using System.Buffers;

namespace Graunt.Data;

/// <summary>The bytes of a line from Start up to End.</summary>
internal readonly record struct Extent(int Start, int End);

/// <summary>The shape of a table whose cells are parted by spaces, either aligned in columns or one space apart.</summary>
/// <param name="Width">The number of columns.</param>
/// <param name="Gap">The fewest spaces between cells: 2 where labels hold single spaces.</param>
/// <param name="TitleLines">The lines, other than blank ones, above the headers.</param>
/// <param name="Columns">Where each column lies on the line; null where they are not aligned.</param>
internal sealed record SpacedLayout(int Width, int Gap, int TitleLines, Extent[]? Columns)
{
    private static readonly SearchValues<byte> InFigures = SearchValues.Create("0123456789.,'-+<:%eE"u8);

    public static SpacedLayout Of(ReadOnlyMemory<byte>[] lines)
    {
        lines = [.. lines.Where(line => !IsBlankOrRule(line.Span)).DefaultIfEmpty()];
        var (narrow, wide) = (Fit(lines, gap: 1), Fit(lines, gap: 2));
        return wide.Layout.Width > 1 && (wide.HasHeaders, wide.Rows).CompareTo((narrow.HasHeaders, narrow.Rows)) > 0 ? wide.Layout : narrow.Layout;
    }

    public static bool IsBlankOrRule(ReadOnlySpan<byte> line) =>
        DelimitedReader.Trim(line) is var text
            && (text.IsEmpty || (text is [(byte)'-' or (byte)'=' or (byte)'_', _, ..] && text[1] == text[0] && !text.ContainsAnyExcept(text[0], (byte)' ')));

    /// <summary>Whether the line ends in a figure or a mark for a missing one, and is not a sentence.</summary>
    public static bool IsRowOfFigures(ReadOnlySpan<byte> line)
    {
        List<Extent> cells = Split(line, 1);
        int figures = 0, words = 0;
        bool last = false;
        foreach (var (start, end) in cells)
        {
            ReadOnlySpan<byte> cell = line[start..end].Trim((byte)'"');
            last = !cell.ContainsAnyExcept(InFigures) || cell.SequenceEqual("NA"u8);
            figures += last ? 1 : 0;
            words += last || line[start] == '"' ? 0 : 1;
        }

        return last && cells.Count > 1 && line.ContainsAnyInRange((byte)'0', (byte)'9') && (figures > 1 ? words <= figures + 3 : words == 0 || Split(line, 2).Count > 1);
    }

    /// <summary>Cells end at a tab, or at a run of <paramref name="gap"/> spaces outside quotation marks.</summary>
    public static List<Extent> Split(ReadOnlySpan<byte> line, int gap)
    {
        List<Extent> cells = [];
        for (int at = 0; at < line.Length; at++)
        {
            if (line[at] > ' ')
            {
                int start = at;
                for (bool quoted = false; at < line.Length && (quoted || !EndsCell(line[at..], gap)); at++)
                {
                    quoted ^= line[at] == '"' && line[start] == '"';
                }

                cells.Add(new(start, at));
            }
        }

        return cells;
    }

    /// <summary>The layout under one gap, whether the line above its rows matches them, and how many rows agree.</summary>
    private static (SpacedLayout Layout, bool HasHeaders, int Rows) Fit(ReadOnlyMemory<byte>[] lines, int gap)
    {
        List<Extent>[] cells = Array.ConvertAll(lines, line => Split(line.Span, gap));
        int[] rows = [.. Enumerable.Range(0, lines.Length).Where(line => IsRowOfFigures(lines[line].Span)).DefaultIfEmpty()];
        int width = rows.CountBy(row => cells[row].Count).MaxBy(each => (each.Value, each.Key)).Key;

        // A title can end in figures too, but it seldom has just as many cells as the rows.
        int[] agreeing = Array.FindAll(rows, row => cells[row].Count == width);
        int above = agreeing[0] - 1;

        // The first rows may have blanks.
        while (above > 0 && rows.Contains(above) && cells[above - 1].Count > 1 && cells[above].Count < width)
        {
            above--;
        }

        return (new(width, gap, Math.Max(0, above), Aligned([.. agreeing.Select(row => cells[row])], width)), above >= 0 && cells[above].Count == width, agreeing.Length);
    }

    private static bool EndsCell(ReadOnlySpan<byte> rest, int gap) => rest[0] == '\t' || (rest[0] == ' ' && (gap == 1 || rest is [_] or [_, <= (byte)' ', ..]));

    private static Extent[]? Aligned(List<Extent>[] rows, int width)
    {
        Extent[] columns = rows.Length < 2 ? [] : [.. Enumerable.Range(0, width).Select(column => new Extent(rows.Min(row => row[column].Start), rows.Max(row => row[column].End)))];
        return columns.Length > 0 && columns.Zip(columns.Skip(1)).All(pair => pair.First.End <= pair.Second.Start) ? columns : null;
    }
}
