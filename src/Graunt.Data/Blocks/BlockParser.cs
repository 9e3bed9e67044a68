using System.Numerics;
using System.Runtime.Intrinsics;

namespace Graunt.Data;

/// <summary>
/// Reads whole lines at top speed, a column at a time, provided that every line is an ordinary row: the full number of cells, a figure in the
/// probe column, and no separator or line end inside quotation marks. Anything else is left to <see cref="DelimitedReader"/>.
/// </summary>
internal sealed class BlockParser(byte separator, int width, int probe, int[] columns)
{
    public const int BlockBytes = 1 << 18;

    /// <summary>Lines are worked through in stretches that fit the processor's cache.</summary>
    private const int StretchBytes = 1 << 15;
    private const int Stride = 64;

    private readonly CellCache[] caches = [.. columns.Select(_ => new CellCache())];
    private readonly int[] marks = new int[StretchBytes + 2 * Stride];

    /// <summary>Where the caller puts the text.</summary>
    public byte[] Text { get; } = new byte[BlockBytes + Stride];

    /// <summary>Parses the first <paramref name="length"/> bytes, which end in a line end; null unless every line is plain.</summary>
    public PlainBlock? Parse(int length)
    {
        ReadOnlySpan<byte> text = Text.AsSpan(0, length);
        int rowCount = text.Count((byte)'\n'), returns = text.Count((byte)'\r');
        if ((returns != 0 && returns != rowCount) || text.Contains((byte)0))
        {
            return null;
        }

        bool hasQuotes = text.Contains((byte)'"');
        int[][] codes = Array.ConvertAll(columns, _ => GC.AllocateUninitializedArray<int>(rowCount));
        Array.ForEach(caches, cache => cache.StartBlock());
        for (int start = 0, row = 0; start < length;)
        {
            int end = start + text[start..Math.Min(length, start + StretchBytes)].LastIndexOf((byte)'\n') + 1, rows = text[start..end].Count((byte)'\n');
            if (rows == 0 || FindMarks(start, end) != rows * width || !ArePlainRows(rows) || (hasQuotes && !AreQuotedWhole(rows * width)))
            {
                return null;
            }

            for (int i = 0; i < columns.Length; i++)
            {
                if (!caches[i].TryEncode(Text, marks.AsSpan(columns[i]), width, codes[i].AsSpan(row, rows)))
                {
                    return null;
                }
            }

            (start, row) = (end, row + rows);
        }

        return new(codes, Array.ConvertAll(caches, cache => cache.Cells), rowCount);
    }

    /// <summary>Lists the separators and line ends, after the position just before the stretch, and returns their number.</summary>
    private int FindMarks(int start, int end)
    {
        (byte[] text, int[] found, int count) = (Text, marks, 0);
        (Vector128<byte> separators, Vector128<byte> lineEnds) = (Vector128.Create(separator), Vector128.Create((byte)'\n'));
        found[0] = start - 1;
        for (int at = start; at < end; at += Stride)
        {
            ulong bits = 0;
            for (int part = 0; part < Stride; part += Vector128<byte>.Count)
            {
                Vector128<byte> bytes = Vector128.Create(text, at + part);
                bits |= (ulong)(Vector128.Equals(bytes, separators) | Vector128.Equals(bytes, lineEnds)).ExtractMostSignificantBits() << part;
            }

            for (bits &= end - at < Stride ? (1UL << (end - at)) - 1 : ulong.MaxValue; bits != 0; bits &= bits - 1)
            {
                found[++count] = at + BitOperations.TrailingZeroCount(bits);
            }
        }

        return count;
    }

    private bool ArePlainRows(int rows)
    {
        (byte[] text, int[] found) = (Text, marks);
        for (int first = 0; first < rows * width; first += width)
        {
            int figure = found[first + probe] + 1;
            if (text[found[first + width]] != '\n' || !char.IsAsciiDigit((char)text[text[figure] == '"' ? figure + 1 : figure]))
            {
                return false;
            }
        }

        return true;
    }

    private bool AreQuotedWhole(int cellCount)
    {
        for (int i = 0; i < cellCount; i++)
        {
            ReadOnlySpan<byte> cell = Text.AsSpan((marks[i] + 1)..marks[i + 1]).TrimEnd((byte)'\r');
            if (cell is [(byte)'"', ..] or [.., (byte)'"'] and not [(byte)'"', .., (byte)'"'])
            {
                return false;
            }
        }

        return true;
    }
}
