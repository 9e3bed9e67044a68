using System.Numerics;
using System.Runtime.Intrinsics;

namespace Graunt.Data;

/// <summary>
/// Splits UTF-8 text into rows and cells, with quoting as in RFC 4180 and any line ends. It works on bytes, with no copy or decoding,
/// which a CSV library's character API cannot.
/// </summary>
internal sealed class DelimitedReader(Stream stream, byte separator, Place place) : RowReader
{
    private const int LongestRow = 16 << 20;
    private const int Slack = 16;

    private byte[] buffer = new byte[(1 << 16) + Slack];
    private byte[] unquoted = [];
    private byte[] cells = [];
    private int[] ends = new int[64];
    private int rowStart, position, length;
    private long bufferOffset;
    private bool exhausted;

    public byte Separator => separator;

    public long NextRow { get; private set; } = 1;

    /// <summary>Where in the stream the next row begins.</summary>
    public long Offset => bufferOffset + position;

    public bool CanSeek { get; } = stream.CanSeek;

    public override double Progress => stream.CanSeek && stream.Length > 0 ? (double)stream.Position / stream.Length : 0;

    public override ReadOnlySpan<byte> this[int column]
    {
        get
        {
            if (column >= Width)
            {
                return default;
            }

            int start = column == 0 ? rowStart : ends[column - 1] + 1;
            ReadOnlySpan<byte> cell = cells.AsSpan(start, ends[column] - start);
            return cell.IsEmpty || (IsPlain(cell[0]) && IsPlain(cell[^1])) ? cell : Trim(cell);
        }
    }

    public override bool Next()
    {
        while (true)
        {
            if (position == length && exhausted)
            {
                return false;
            }

            Row = NextRow;
            if (position < length && SplitRow())
            {
                return true;
            }

            Refill();
        }
    }

    public long BytesAfter(long offset) => stream.Length - offset;

    /// <summary>Copies out as many whole lines as fit, and returns their length. Call <see cref="MoveTo"/> before reading rows again.</summary>
    public int ReadLines(long offset, Span<byte> lines)
    {
        stream.Position = offset;
        return lines[..stream.ReadAtLeast(lines, lines.Length, throwOnEndOfStream: false)].LastIndexOf((byte)'\n') + 1;
    }

    public void MoveTo(long offset, long row) => (stream.Position, bufferOffset, NextRow, position, length, exhausted) = (offset, offset, row, 0, 0, false);

    public override void Dispose() => stream.Dispose();

    private static bool IsPlain(byte edge) => (sbyte)edge > ' ';

    /// <summary>Drops spaces, no-break spaces, zero-width spaces and byte-order marks.</summary>
    internal static ReadOnlySpan<byte> Trim(ReadOnlySpan<byte> cell)
    {
        for (int before = -1; before != cell.Length;)
        {
            before = cell.Length;
            cell = cell switch
            {
                [<= (byte)' ', ..] => cell[1..],
                [.., <= (byte)' '] => cell[..^1],
                [0xC2, 0xA0, ..] => cell[2..],
                [.., 0xC2, 0xA0] => cell[..^2],
                [0xEF, 0xBB, 0xBF, ..] or [0xE2, 0x80, 0x8B, ..] => cell[3..],
                [.., 0xEF, 0xBB, 0xBF] or [.., 0xE2, 0x80, 0x8B] => cell[..^3],
                _ => cell,
            };
        }

        return cell;
    }

    /// <summary>Returns false where the row runs past the bytes at hand.</summary>
    private bool SplitRow()
    {
        (cells, rowStart, Width) = (buffer, position, 0);
        Vector128<byte> separators = Vector128.Create(separator);
        for (int at = position; at < length; at += Vector128<byte>.Count)
        {
            Vector128<byte> block = Vector128.Create(buffer, at);
            uint marks = (Vector128.Equals(block, separators) | Vector128.Equals(block, Vector128.Create((byte)'\n'))
                | Vector128.Equals(block, Vector128.Create((byte)'\r')) | Vector128.Equals(block, Vector128.Create((byte)'"'))).ExtractMostSignificantBits();
            for (; marks != 0; marks &= marks - 1)
            {
                int index = at + BitOperations.TrailingZeroCount(marks);
                byte mark = buffer[index];
                if (mark == '"')
                {
                    return SplitQuotedRow();
                }

                EndCell(index);
                if (mark != separator)
                {
                    return EndRow(index, lines: 1);
                }
            }
        }

        EndCell(length);
        return EndRow(length, lines: 1);
    }

    /// <summary>A quote opens only at the start of a cell; elsewhere it is an ordinary character.</summary>
    private bool SplitQuotedRow()
    {
        if (unquoted.Length < buffer.Length)
        {
            unquoted = new byte[buffer.Length];
        }

        (cells, rowStart, Width) = (unquoted, 0, 0);
        int written = 0, lines = 1, at = position;
        for (bool quoted = false, blank = true; ; at++)
        {
            if (at == length && quoted && exhausted)
            {
                throw new InputException("a quotation mark opens a cell and none closes it. Remove it, or add the closing one.", place with { Row = Row });
            }

            byte next = buffer[at];
            if (at == length || (!quoted && next is (byte)'\n' or (byte)'\r'))
            {
                EndCell(written);
                return EndRow(at, lines);
            }

            if (next == '"' && (quoted ? buffer[at + 1] != '"' : blank))
            {
                (quoted, blank) = (!quoted, false);
            }
            else if (next == separator && !quoted)
            {
                EndCell(written++);
                blank = true;
            }
            else
            {
                at += next == '"' && quoted ? 1 : 0;
                lines += next == '\n' ? 1 : 0;
                blank &= next == ' ';
                unquoted[written++] = next;
            }
        }
    }

    private void EndCell(int end)
    {
        if (Width == ends.Length)
        {
            Array.Resize(ref ends, Width * 2);
        }

        ends[Width++] = end;
    }

    private bool EndRow(int end, int lines)
    {
        // One more byte is needed to tell CR from CR LF.
        if (end + 1 >= length && !exhausted)
        {
            return false;
        }

        position = Math.Min(length, end + (buffer[end] == '\r' && buffer[end + 1] == '\n' ? 2 : 1));
        NextRow += lines;
        return true;
    }

    private void Refill()
    {
        int kept = length - position;
        if (kept >= LongestRow)
        {
            throw new InputException("the row is longer than 16 MB, so this is not a table of text. Look for a quotation mark that is never closed.", place with { Row = Row });
        }

        byte[] target = kept > buffer.Length / 2 ? new byte[buffer.Length * 2] : buffer;
        buffer.AsSpan(position, kept).CopyTo(target);
        (buffer, bufferOffset) = (target, bufferOffset + position);
        Span<byte> free = buffer.AsSpan(kept, buffer.Length - Slack - kept);
        int read = stream.ReadAtLeast(free, free.Length, throwOnEndOfStream: false);
        (length, exhausted) = (kept + read, read < free.Length);
        buffer.AsSpan(length, Slack).Clear();
        position = NextRow == 1 && buffer is [0xEF, 0xBB, 0xBF, ..] ? 3 : 0;
    }
}
