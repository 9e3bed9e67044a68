namespace Graunt.Data;

/// <summary>Chooses the sheet, and finds the header row in it.</summary>
internal static class TableFinder
{
    public static FoundTable Find(InputFile file, ReadOptions options, List<Note> notes)
    {
        IReadOnlyList<Sheet> sheets = SheetFormats.Open(file, notes);
        Sheet sheet = sheets.FirstOrDefault(each => each.Place.Sheet == options.Sheet) ?? sheets[0];
        using RowReader rows = sheet.OpenRows();
        for (int before = 1; rows.Next(); before++)
        {
            string[] cells = [.. Enumerable.Range(0, rows.Width).Select(column => CellBytes.Text(rows[column]))];
            if (cells.Any(cell => cell.Length > 0))
            {
                return new(sheet, cells, before, []);
            }
        }

        throw new InputException("there is no table in it. Give a file with a row of headers and rows of figures.", sheet.Place);
    }
}
