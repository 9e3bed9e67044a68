using System.Runtime.InteropServices;

namespace Graunt.Data;

/// <summary>Gives codes to one column's raw cells. Most are eight bytes or fewer, and are looked up as one machine word.</summary>
internal sealed class CellCache
{
    private const int Bits = 15;

    /// <summary>A column whose cells keep differing starts afresh, so that memory stays flat.</summary>
    private const int MostCells = 1 << 15;

    // A code is kept plus one, so that 0 marks an empty entry. An entry that clashes is simply replaced.
    private readonly (ulong Word, int Code)[] entries = new (ulong, int)[1 << Bits];

    public TextPool Cells { get; private set; } = new();

    public void StartBlock()
    {
        if (Cells.Count > MostCells)
        {
            Cells = new();
            Array.Clear(entries);
        }
    }

    /// <summary>Codes one cell of each row, or returns false at a cell whose quoting needs the full reader.</summary>
    /// <param name="text">The text, with eight bytes to spare after its last line.</param>
    /// <param name="marks">The position of the separator or line end before each cell, from this column's first on.</param>
    /// <param name="width">The number of cells in a row.</param>
    /// <param name="codes">Receives a code for each row.</param>
    public bool TryEncode(ReadOnlySpan<byte> text, ReadOnlySpan<int> marks, int width, Span<int> codes)
    {
        (ulong Word, int Code)[] known = entries;
        for (int row = 0, mark = 0; row < codes.Length; row++, mark += width)
        {
            int start = marks[mark] + 1, length = marks[mark + 1] - start, code;
            if (length <= 8)
            {
                // Two shifts, because one of 64 bits would shift nothing.
                ulong word = MemoryMarshal.Read<ulong>(text[start..]) & ((1UL << (4 * length) << (4 * length)) - 1);
                ref var entry = ref known[(word * 0x9E3779B97F4A7C15) >> (64 - Bits)];
                if (entry.Word != word || entry.Code == 0)
                {
                    entry = (word, Intern(text.Slice(start, length)) + 1);
                }

                code = entry.Code - 1;
            }
            else
            {
                code = Intern(text.Slice(start, length));
            }

            if ((codes[row] = code) < 0)
            {
                return false;
            }
        }

        return true;
    }

    private int Intern(ReadOnlySpan<byte> raw)
    {
        ReadOnlySpan<byte> cell = DelimitedReader.Trim(raw);
        cell = cell is [(byte)'"', .. var inner, (byte)'"'] ? DelimitedReader.Trim(inner) : cell;
        return cell.Contains((byte)'"') ? -1 : Cells.Intern(cell);
    }
}
