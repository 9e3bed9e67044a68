using System.Numerics;
using System.Runtime.CompilerServices;

namespace Graunt.Data;

/// <summary>Gathers chosen columns from a sheet's rows.</summary>
internal sealed class TableBuilder(Place place, IReadOnlyList<string> headers, int[] columns)
{
    private readonly TextPool[] pools = [.. columns.Select(_ => new TextPool())];
    private readonly int[][] codes = [.. columns.Select(_ => Array.Empty<int>())];
    private readonly ConditionalWeakTable<TextPool, int[]> recodings = [];

    // Row numbers mostly run on, so only the jumps are kept.
    private readonly List<int> jumpPositions = [];
    private readonly List<long> jumpRows = [];
    private int capacity;

    public int RowCount { get; private set; }

    /// <summary>A block's rows as a table of their own, with no copying.</summary>
    public static Table Of(Place place, IReadOnlyList<string> headers, int[] columns, PlainBlock block) =>
        Assemble(place, headers, columns, block.Codes, block.Cells, block.RowCount, row => block.FirstRow + row);

    /// <summary>Makes room for this many more rows. Where the figure is exact, no column is ever copied.</summary>
    public void Expect(int rows) => Resize(RowCount + rows);

    public void Add(RowReader row)
    {
        int position = Extend(row.Row, 1);
        for (int i = 0; i < columns.Length; i++)
        {
            codes[i][position] = pools[i].Intern(row[columns[i]]);
        }
    }

    public void Add(PlainBlock block)
    {
        int position = Extend(block.FirstRow, block.RowCount);
        for (int i = 0; i < columns.Length; i++)
        {
            int[] source = block.Codes[i], recoded = Recoding(block.Cells[i]);
            Span<int> target = codes[i].AsSpan(position, source.Length);
            for (int row = 0; row < source.Length; row++)
            {
                ref int known = ref recoded[source[row]];
                target[row] = (known == 0 ? known = pools[i].Intern(block.Cells[i][source[row]]) + 1 : known) - 1;
            }

            // Rates and the like hardly ever repeat.
            if (RowCount > 1 << 14 && pools[i].Count > 0.8 * RowCount)
            {
                pools[i].Expect(capacity);
            }
        }
    }

    public Table Build()
    {
        Resize(RowCount);
        (List<int> positions, List<long> rows) = (jumpPositions, jumpRows);
        long RowNumber(int row) => positions.BinarySearch(row) is int found && (found >= 0 ? found : ~found - 1) is int jump and >= 0 ? rows[jump] + row - positions[jump] : 0;
        return Assemble(place, headers, columns, codes, pools, RowCount, RowNumber);
    }

    private static Table Assemble(Place place, IReadOnlyList<string> headers, int[] columns, int[][] codes, TextPool[] cells, int rowCount, Func<int, long> rowNumber) => new(
        place,
        [.. columns.Select((column, i) => new Column(headers[column], codes[i], cells[i], row => place with { Row = rowNumber(row), Column = headers[column] }))],
        rowCount);

    /// <summary>For each of a block's cells, its code here plus one, or 0. Blocks share their cells, so it is kept between them.</summary>
    private int[] Recoding(TextPool cells)
    {
        if (!recodings.TryGetValue(cells, out int[]? known) || known.Length < cells.Count)
        {
            Array.Resize(ref known, (int)BitOperations.RoundUpToPowerOf2((uint)cells.Count));
            recodings.AddOrUpdate(cells, known);
        }

        return known;
    }

    /// <summary>Takes in consecutive rows, and returns the position of the first.</summary>
    private int Extend(long firstRow, int rows)
    {
        if (RowCount == 0 || jumpRows[^1] + RowCount - jumpPositions[^1] != firstRow)
        {
            jumpPositions.Add(RowCount);
            jumpRows.Add(firstRow);
        }

        if (RowCount + rows > capacity)
        {
            Resize(Math.Max(RowCount + rows, Math.Max(32, 2 * capacity)));
        }

        return (RowCount += rows) - rows;
    }

    private void Resize(int rows)
    {
        for (int i = 0; i < codes.Length; i++)
        {
            Array.Resize(ref codes[i], rows);
        }

        capacity = rows;
    }
}
