using ExcelDataReader;

namespace Graunt.Data;

/// <summary>One worksheet in memory: each distinct cell once, and a code for each position.</summary>
internal sealed class ExcelGrid
{
    private const int MostRows = 1 << 20, MostColumns = 1 << 14;

    private readonly TextPool pool = new();
    private readonly List<int[]> rows = [];

    public ExcelGrid(IExcelDataReader reader, Place place)
    {
        if (reader.RowCount > MostRows || reader.FieldCount > MostColumns)
        {
            throw new InvalidDataException("The sheet is larger than Excel allows.");
        }

        if ((long)reader.RowCount * reader.FieldCount > Limits.SheetCells)
        {
            throw new InputException(
                $"the sheet spans {reader.RowCount:N0} rows and {reader.FieldCount:N0} columns, and the limit is {Limits.SheetCells:N0} cells. Delete any stray cells far from the table.", place);
        }

        // The empty cell is code 0.
        pool.Intern("");
        CellBuffer cells = new();
        int[] codes = new int[reader.FieldCount];
        while (reader.Read())
        {
            for (int column = 0; column < codes.Length; column++)
            {
                ReadOnlySpan<byte> cell = ExcelCells.Read(reader, column, cells);
                codes[column] = cell.IsEmpty ? 0 : pool.Intern(cell);
            }

            rows.Add(codes[..(codes.AsSpan().LastIndexOfAnyExcept(0) + 1)]);
            cells.Clear();
        }

        // From the bottom up, so that a header sees the headers under it already spread.
        foreach (CellRange range in (reader.MergeCells ?? []).OrderByDescending(range => range.FromRow))
        {
            Spread(range);
        }
    }

    public RowReader OpenRows() => new Rows(this);

    private int CodeAt(int row, int column) => row < rows.Count && column < rows[row].Length ? rows[row][column] : 0;

    /// <summary>
    /// Repeats a merged label over the rows that it spans, and over the columns where it heads several.
    /// A title stays one cell, and a figure other than a year is never repeated, as it would be counted twice.
    /// </summary>
    private void Spread(CellRange range)
    {
        int code = CodeAt(range.FromRow, range.FromColumn);
        if (code == 0 || !IsLabel(pool[code]))
        {
            return;
        }

        int[] spanned = [.. Enumerable.Range(range.FromColumn, Math.Min(range.ToColumn, MostColumns) - range.FromColumn + 1)];
        if (spanned.Length > 1 && rows[range.FromRow].All(other => other == 0 || other == code))
        {
            return;
        }

        int last = spanned.Count(column => CodeAt(range.ToRow + 1, column) != 0) > 1 ? spanned[^1] : range.FromColumn;
        for (int row = range.FromRow; row <= range.ToRow && row < rows.Count; row++)
        {
            int[] codes = rows[row];
            if (codes.Length > 0)
            {
                Array.Resize(ref codes, Math.Max(codes.Length, last + 1));
                codes.AsSpan(range.FromColumn..(last + 1)).Fill(code);
                rows[row] = codes;
            }
        }
    }

    private static bool IsLabel(ReadOnlySpan<byte> cell)
    {
        double number = CellBytes.IsNumber(cell) ? CellBytes.Number(cell) : PlainNumber.Parse(cell, (byte)'.');
        return double.IsNaN(number) || cell.Contains(CellBytes.LabelMark) || (number is >= 1700 and <= 2200 && double.IsInteger(number));
    }

    private sealed class Rows(ExcelGrid grid) : RowReader
    {
        private int[] codes = [];

        public override double Progress => (double)Row / Math.Max(1, grid.rows.Count);

        public override ReadOnlySpan<byte> this[int column] => column < codes.Length ? grid.pool[codes[column]] : default;

        public override bool Next()
        {
            if (Row == grid.rows.Count)
            {
                return false;
            }

            codes = grid.rows[(int)Row++];
            Width = codes.Length;
            return true;
        }

        public override void Dispose()
        {
        }
    }
}
