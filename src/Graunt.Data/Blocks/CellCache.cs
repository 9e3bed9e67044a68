using System.Runtime.InteropServices;

namespace Graunt.Data;

/// <summary>Gives codes to one column's raw cells. Most are eight bytes or fewer, and are looked up as one machine word.</summary>
internal sealed class CellCache
{
    /// <summary>A column whose cells keep differing starts afresh, so that memory stays flat.</summary>
    private const int MostCells = 1 << 14;

    // An open-addressed table, at most half full. A code is kept plus one, so that 0 marks a free entry.
    private (ulong Word, int Code)[] entries = new (ulong, int)[256];
    private int filled;

    public TextPool Cells { get; private set; } = new();

    public void StartBlock()
    {
        if (Math.Max(Cells.Count, filled) > MostCells)
        {
            Cells = new(Cells.Count);
            Array.Clear(entries);
            filled = 0;
        }
    }

    /// <summary>Codes one cell of each row, or returns false at a cell whose quoting needs the full reader.</summary>
    /// <param name="text">The text, with eight bytes to spare after its last line.</param>
    /// <param name="marks">The position of the separator or line end before each cell, from this column's first on.</param>
    /// <param name="width">The number of cells in a row.</param>
    /// <param name="codes">Receives a code for each row.</param>
    public bool TryEncode(ReadOnlySpan<byte> text, ReadOnlySpan<int> marks, int width, Span<int> codes)
    {
        for (int row = 0; (row = EncodeKnown(text, marks, width, codes, row)) < codes.Length; row++)
        {
            int start = marks[row * width] + 1, length = marks[row * width + 1] - start;
            ReadOnlySpan<byte> cell = DelimitedReader.Trim(text.Slice(start, length));
            cell = cell is [(byte)'"', .. var inner, (byte)'"'] ? DelimitedReader.Trim(inner) : cell;
            if (cell.Contains((byte)'"'))
            {
                return false;
            }

            codes[row] = Cells.Intern(cell);
            if (length <= 8)
            {
                Remember(WordAt(text, start, length), codes[row] + 1);
            }
        }

        return true;
    }

    /// <summary>Two shifts, because one of 64 bits would shift nothing.</summary>
    private static ulong WordAt(ReadOnlySpan<byte> text, int start, int length) => MemoryMarshal.Read<ulong>(text.Slice(start, 8)) & ((1UL << (4 * length) << (4 * length)) - 1);

    private static int Hash(ulong word) => (int)(((word ^ (word >> 29)) * 0x9E3779B97F4A7C15) >> 40);

    /// <summary>The hot loop, kept free of calls. Returns the first row whose cell is long or new.</summary>
    private int EncodeKnown(ReadOnlySpan<byte> text, ReadOnlySpan<int> marks, int width, Span<int> codes, int row)
    {
        (ulong Word, int Code)[] known = entries;
        for (int mark = row * width, mask = known.Length - 1; (uint)row < (uint)codes.Length; row++, mark += width)
        {
            int start = marks[mark] + 1, length = marks[mark + 1] - start;
            if (length > 8)
            {
                break;
            }

            ulong word = WordAt(text, start, length);
            int slot = Hash(word) & mask;
            while (known[slot].Word != word && known[slot].Code != 0)
            {
                slot = (slot + 1) & mask;
            }

            if ((codes[row] = known[slot].Code - 1) < 0)
            {
                break;
            }
        }

        return row;
    }

    private void Remember(ulong word, int code)
    {
        int slot = Hash(word) & (entries.Length - 1);
        while (entries[slot].Code != 0)
        {
            slot = (slot + 1) & (entries.Length - 1);
        }

        entries[slot] = (word, code);

        // A sparse table has few clashes, whose branches the processor cannot foresee.
        if (++filled * (entries.Length < 1 << 14 ? 8 : 2) > entries.Length)
        {
            (ulong Word, int Code)[] old = entries;
            (entries, filled) = (new (ulong, int)[old.Length * 2], 0);
            foreach (var entry in old.Where(entry => entry.Code != 0))
            {
                Remember(entry.Word, entry.Code);
            }
        }
    }
}
