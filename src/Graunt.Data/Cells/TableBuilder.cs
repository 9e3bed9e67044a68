namespace Graunt.Data;

/// <summary>Gathers chosen columns from a sheet's rows.</summary>
internal sealed class TableBuilder(Place place, IReadOnlyList<string> headers, int[] columns)
{
    private readonly TextPool[] pools = [.. columns.Select(_ => new TextPool())];
    private readonly int[][] codes = [.. columns.Select(_ => new int[64])];
    private int[] rowNumbers = new int[64];

    public int RowCount { get; private set; }

    public void Add(RowReader row)
    {
        if (RowCount == rowNumbers.Length)
        {
            Resize(RowCount * 2);
        }

        for (int i = 0; i < columns.Length; i++)
        {
            codes[i][RowCount] = pools[i].Intern(row[columns[i]]);
        }

        rowNumbers[RowCount++] = (int)row.Row;
    }

    public Table Build()
    {
        Resize(RowCount);
        (int[] numbers, Place file) = (rowNumbers, place);
        Column Build(string header, int i) => new(header, codes[i], pools[i], row => file with { Row = numbers[row], Column = header });
        return new(place, [.. columns.Select((column, i) => Build(headers[column], i))], RowCount);
    }

    private void Resize(int capacity)
    {
        Array.Resize(ref rowNumbers, capacity);
        for (int i = 0; i < codes.Length; i++)
        {
            Array.Resize(ref codes[i], capacity);
        }
    }
}
