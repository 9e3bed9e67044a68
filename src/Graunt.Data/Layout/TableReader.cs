namespace Graunt.Data;

/// <summary>The way from one file to a table in long form, with its roles assigned and its numbers read.</summary>
internal static class TableReader
{
    public static Table Read(InputFile file, ReadOptions options, List<Note> notes)
    {
        Table table = TableFinder.Find(file, options, notes).ReadAll(options.Progress);
        if (table.RowCount == 0)
        {
            throw new InputException("there are headers but no rows of figures. Check that the file was saved whole.", table.Place);
        }

        table = RoleFinder.Assign(CauseColumns.Unpivot(table, options), options, notes);
        NumberReader numbers = NumberReader.For(table.Columns.Where(column => column.Role?.IsNumber == true), options, notes);
        return table with { Columns = [.. table.Columns.Select(column => column.Role?.IsNumber == true ? numbers.Read(column) : column)] };
    }
}
