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
        int first = Math.Max(0, Array.FindIndex(lines, line => IsRowOfFigures(line.Span)));
        ReadOnlyMemory<byte>[] rows = [.. lines.Where(line => IsRowOfFigures(line.Span)).DefaultIfEmpty(lines[0])];
        (int Width, int Rows) Usual(int gap) => rows.CountBy(row => Split(row.Span, gap).Count).Select(each => (Width: each.Key, Rows: each.Value)).MaxBy(each => (each.Rows, each.Width));
        var (narrow, wide) = (Usual(1), Usual(2));

        // A title can end in figures too, but it seldom has just as many cells as the rows.
        first = Math.Max(first, Array.FindIndex(lines, line => IsRowOfFigures(line.Span) && (Split(line.Span, 1).Count == narrow.Width || Split(line.Span, 2).Count == wide.Width)));
        bool Heads(int gap, int width) => first > 0 && width > 1 && Split(lines[first - 1].Span, gap).Count == width;
        int gap = wide.Width > 1 && (Heads(2, wide.Width) ? !Heads(1, narrow.Width) || wide.Rows > narrow.Rows : wide.Rows > narrow.Rows && !Heads(1, narrow.Width)) ? 2 : 1;
        int width = Math.Max(gap == 1 ? narrow.Width : wide.Width, 1);
        return new(width, gap, Math.Max(0, first - 1), Aligned([.. rows.Select(row => Split(row.Span, gap)).Where(cells => cells.Count == width)], width));
    }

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

    private static bool EndsCell(ReadOnlySpan<byte> rest, int gap) => rest[0] == '\t' || (rest[0] == ' ' && (gap == 1 || rest is [_] or [_, <= (byte)' ', ..]));

    private static Extent[]? Aligned(List<Extent>[] rows, int width)
    {
        Extent[] columns = rows.Length < 2 ? [] : [.. Enumerable.Range(0, width).Select(column => new Extent(rows.Min(row => row[column].Start), rows.Max(row => row[column].End)))];
        return columns.Length > 0 && columns.Zip(columns.Skip(1)).All(pair => pair.First.End <= pair.Second.Start) ? columns : null;
    }
}
