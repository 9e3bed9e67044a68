using System.Text;

namespace Graunt.Data;

/// <summary>Reads cells that are parted by spaces. A title or a footnote stays whole, as a row of one cell.</summary>
internal sealed class SpacedReader(Stream stream, SpacedLayout layout, Place place) : RowReader
{
    private readonly byte[] buffer = new byte[1 << 16];
    private byte[] line = new byte[256];
    private int lineLength, position, length;
    private long filledLines;
    private bool afterReturn;
    private List<Extent> cells = [];

    public override double Progress => stream.CanSeek && stream.Length > 0 ? (double)stream.Position / stream.Length : 0;

    private ReadOnlySpan<byte> Line => line.AsSpan(0, lineLength);

    public override ReadOnlySpan<byte> this[int column]
    {
        get
        {
            ReadOnlySpan<byte> cell = column < Width ? DelimitedReader.Trim(Line[cells[column].Start..cells[column].End]) : default;
            return cell is not [(byte)'"', .. var inner, (byte)'"'] ? cell
                : inner.Contains((byte)'"') ? Encoding.Latin1.GetBytes(Encoding.Latin1.GetString(inner).Replace("\"\"", "\"").Replace("\\\"", "\""))
                : DelimitedReader.Trim(inner);
        }
    }

    public override bool Next()
    {
        Row++;
        if (!ReadLine())
        {
            return false;
        }

        if (Row == 1 && Line is [0xEF, 0xBB, 0xBF, ..])
        {
            line.AsSpan(3, lineLength -= 3).CopyTo(line);
        }

        cells = SpacedLayout.IsBlankOrRule(Line) ? [] : filledLines++ < layout.TitleLines ? [new(0, lineLength)] : Split();
        Width = cells.Count;
        return true;
    }

    public override void Dispose() => stream.Dispose();

    private List<Extent> Split()
    {
        List<Extent> found = SpacedLayout.Split(Line, layout.Gap);
        if (found.Count == layout.Width)
        {
            return found;
        }

        List<Extent> other = SpacedLayout.Split(Line, gap: layout.Gap == 1 ? 2 : 1);
        List<Extent>? otherwise = other.Count == layout.Width ? other : null;
        if (filledLines == layout.TitleLines + 1)
        {
            return otherwise ?? (IsAboveRowNames(found) ? [default, .. found] : ByPosition(found) ?? [new(0, lineLength)]);
        }

        return !SpacedLayout.IsRowOfFigures(Line) ? (layout.Gap == 1 ? otherwise : null) ?? [new(0, lineLength)]
            : ByPosition(found) ?? otherwise ?? ByPosition(other) ?? throw new InputException(
                $"the row has {Words.Count(found.Count, "cell")} where the others have {layout.Width}, and spaces do not show which is which. "
                + "Put quotation marks round a label that holds spaces, and a full stop in an empty cell.",
                place with { Row = Row });
    }

    /// <summary>R writes no header above its row names.</summary>
    private bool IsAboveRowNames(List<Extent> headers) =>
        headers.Count == layout.Width - 1 && (layout.Columns is null || headers[0].Start >= layout.Columns[0].End || Line[0] == '"');

    /// <summary>Gives each piece to the one column that it lies under, so that a blank does not shift the figures after it.</summary>
    private List<Extent>? ByPosition(List<Extent> pieces)
    {
        if (layout.Columns is not Extent[] columns)
        {
            return null;
        }

        Extent[] placed = new Extent[columns.Length];
        foreach (Extent piece in pieces)
        {
            bool Overlaps(Extent column) => piece.Start < column.End && column.Start < piece.End;
            int under = Array.FindIndex(columns, Overlaps);
            if (under < 0 || under != Array.FindLastIndex(columns, Overlaps))
            {
                return null;
            }

            placed[under] = placed[under] == default ? piece : placed[under] with { End = piece.End };
        }

        return [.. placed];
    }

    private bool ReadLine()
    {
        for (lineLength = 0; position < length || Refill();)
        {
            position += afterReturn && buffer[position] == '\n' ? 1 : 0;
            ReadOnlySpan<byte> rest = buffer.AsSpan(position..length);
            int end = rest.IndexOfAny("\r\n"u8);
            Append(end < 0 ? rest : rest[..end]);
            (position, afterReturn) = end < 0 ? (length, false) : (position + end + 1, rest[end] == '\r');
            if (end >= 0)
            {
                return true;
            }
        }

        return lineLength > 0;
    }

    private bool Refill()
    {
        (position, length) = (0, stream.Read(buffer));
        return length > 0;
    }

    private void Append(ReadOnlySpan<byte> bytes)
    {
        int needed = lineLength + bytes.Length;
        if (needed > line.Length)
        {
            Array.Resize(ref line, needed <= Limits.CellBytes ? Math.Min(Limits.CellBytes, needed * 2) : throw Limits.CellTooLong(place with { Row = Row }));
        }

        bytes.CopyTo(line.AsSpan(lineLength));
        lineLength = needed;
    }
}
