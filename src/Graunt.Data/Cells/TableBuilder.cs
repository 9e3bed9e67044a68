using System.Runtime.InteropServices;

namespace Graunt.Data;

/// <summary>Gathers chosen columns from a sheet's rows. Codes are kept in segments until the end, so a long column is copied only once.</summary>
internal sealed class TableBuilder(Place place, IReadOnlyList<string> headers, int[] columns)
{
    private const int SegmentRows = 1 << 14;

    private readonly TextPool[] pools = [.. columns.Select(_ => new TextPool())];
    private readonly List<int>[] recent = [.. columns.Select(_ => new List<int>())];
    private readonly List<int[]>[] segments = [.. columns.Select(_ => new List<int[]>())];

    // Row numbers mostly run on, so only the jumps are kept.
    private readonly List<int> jumpPositions = [];
    private readonly List<long> jumpRows = [];

    public int RowCount { get; private set; }

    /// <summary>A block's rows as a table of their own, with no copying.</summary>
    public static Table Of(Place place, IReadOnlyList<string> headers, int[] columns, PlainBlock block) =>
        Assemble(place, headers, columns, block.Codes, block.Cells, block.RowCount, row => block.FirstRow + row);

    public void Add(RowReader row)
    {
        for (int i = 0; i < columns.Length; i++)
        {
            recent[i].Add(pools[i].Intern(row[columns[i]]));
        }

        Count(row.Row, 1);
        if (RowCount % SegmentRows == 0)
        {
            EndSegment();
        }
    }

    public void Add(PlainBlock block)
    {
        EndSegment();
        for (int i = 0; i < columns.Length; i++)
        {
            int[] codes = block.Codes[i], recoded = new int[block.Cells[i].Count];
            foreach (ref int code in codes.AsSpan())
            {
                ref int known = ref recoded[code];
                code = (known == 0 ? known = pools[i].Intern(block.Cells[i][code]) + 1 : known) - 1;
            }

            segments[i].Add(codes);
        }

        Count(block.FirstRow, block.RowCount);
    }

    public Table Build()
    {
        EndSegment();
        (List<int> positions, List<long> rows) = (jumpPositions, jumpRows);
        long RowNumber(int row) => positions.BinarySearch(row) is int found && (found >= 0 ? found : ~found - 1) is int jump and >= 0 ? rows[jump] + row - positions[jump] : 0;
        return Assemble(place, headers, columns, Array.ConvertAll(segments, Joined), pools, RowCount, RowNumber);
    }

    private static Table Assemble(Place place, IReadOnlyList<string> headers, int[] columns, int[][] codes, TextPool[] cells, int rowCount, Func<int, long> rowNumber) => new(
        place,
        [.. columns.Select((column, i) => new Column(headers[column], codes[i], cells[i], row => place with { Row = rowNumber(row), Column = headers[column] }))],
        rowCount);

    private int[] Joined(List<int[]> parts)
    {
        int[] whole = GC.AllocateUninitializedArray<int>(RowCount);
        int filled = 0;
        foreach (int[] part in parts)
        {
            part.CopyTo(whole, filled);
            filled += part.Length;
        }

        parts.Clear();
        return whole;
    }

    private void Count(long firstRow, int rows)
    {
        if (RowCount == 0 || jumpRows[^1] + RowCount - jumpPositions[^1] != firstRow)
        {
            jumpPositions.Add(RowCount);
            jumpRows.Add(firstRow);
        }

        RowCount += rows;
    }

    private void EndSegment()
    {
        for (int i = 0; i < columns.Length; i++)
        {
            segments[i].Add(CollectionsMarshal.AsSpan(recent[i]).ToArray());
            recent[i].Clear();
        }
    }
}
