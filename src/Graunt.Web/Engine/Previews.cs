namespace Graunt.Web;

/// <summary>A file's cells as they stand, for a file in which no table was found or round a fault.</summary>
internal static partial class Previews
{
    private const int RowsShown = 60, MostColumns = 60, RowsAround = 2, ColumnsAround = 3;

    /// <summary>A fault here is met again by the run itself, which reports it.</summary>
    public static T? Try<T>(Func<T?> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            return null;
        }
    }

    public static IReadOnlyList<Sheet> SheetsOf(InputFile file) => Try(() => SheetFormats.Open(file, [])) ?? [];

    public static Grid FirstCells(InputFile file, string? sheet)
    {
        GridRow[] rows = Try(() => RowsOf(file, sheet, 1, RowsShown)) ?? [];
        int width = Math.Min(MostColumns, rows.Select(row => row.Cells.Length).DefaultIfEmpty().Max());
        return new([.. Enumerable.Repeat(new GridColumn("", null, "", false, []), width)], rows, null);
    }

    /// <summary>Null where the fault is not in one row.</summary>
    public static Excerpt? Around(Place place, InputFile file, IReadOnlyList<string> headers)
    {
        if (place.Row is not long row)
        {
            return null;
        }

        GridRow[] rows = RowsOf(file, place.Sheet, row - RowsAround, row + RowsAround);
        int column = headers.Index().Where(each => each.Item == place.Column).ToArray() is [var only] ? only.Index : -1;
        int width = rows.Select(each => each.Cells.Length).Append(headers.Count).Max();

        // In a wide sheet, the first column names the row and the rest are the fault's neighbours.
        int[] shown = [.. Enumerable.Range(0, width).Where(index => index == 0 || (column < 0 ? index < MostColumns : Math.Abs(index - column) <= ColumnsAround))];
        string[] Shown(IReadOnlyList<string> cells) => [.. shown.Select(index => cells.ElementAtOrDefault(index) ?? "")];
        return new(Shown(headers), [.. rows.Select(each => each with { Cells = Shown(each.Cells) })], row, Array.IndexOf(shown, column));
    }

    private static GridRow[] RowsOf(InputFile file, string? sheetName, long first, long last)
    {
        List<GridRow> rows = [];
        using RowReader? reader = SheetsOf(file).OrderBy(sheet => sheet.Place.Sheet != sheetName).FirstOrDefault()?.OpenRows();
        while (reader?.Next() == true && reader.Row <= last)
        {
            if (reader.Row >= first)
            {
                rows.Add(new(reader.Row, [.. Enumerable.Range(0, reader.Width).Select(column => CellBytes.Text(reader[column]))]));
            }
        }

        return [.. rows];
    }
}
