namespace Graunt.Data;

/// <summary>Puts tables that hold the same kinds of figures one under another.</summary>
internal static class Stacker
{
    /// <summary>One table for each set of roles.</summary>
    public static Table[] Stack(Table[] tables, ReadOptions options, List<Note> notes)
    {
        Role[] Figures(Table table) => [.. table.Columns.Select(column => column.Role).OfType<Role>()
            .Where(role => role.IsNumber && role != Roles.Width && (options.Wanted.Count == 0 ? Roles.All : options.Wanted).Contains(role))];
        List<List<Table>> piles = [];
        foreach (Table table in tables)
        {
            if (tables.Length > 1 && Figures(table).Length == 0)
            {
                throw new InputException("no column of figures was recognised in this file, so it cannot be stacked or joined. Name one with --column ROLE=HEADER.", table.Place);
            }

            if (piles.Find(pile => Figures(pile[0]).Intersect(Figures(table)).Any()) is List<Table> alike)
            {
                alike.Add(table);
            }
            else
            {
                piles.Add([table]);
            }
        }

        return [.. piles.Select(pile => pile.Count == 1 ? pile[0] : Concat(pile, notes))];
    }

    private static Table Concat(List<Table> tables, List<Note> notes)
    {
        List<Column> models = [];
        foreach (Table table in tables)
        {
            Table known = new(table.Place, [.. models], 0);
            models.AddRange(table.Columns.Where(column => known.Counterpart(column) is null));
        }

        Column PartOf(Table table, Column model) => table.Counterpart(model)
            ?? Column.Constant(model.Header, "", table.RowCount, table.Place with { Column = model.Header }) with { Numbers = model.Numbers is null ? null : [double.NaN] };
        Table stacked = new(
            tables[0].Place,
            [.. models.Select(model => Column.Concat([.. tables.Select(table => PartOf(table, model))]) with { Header = model.Header, Role = model.Role })],
            tables.Sum(table => table.RowCount));
        notes.Add(new("stacked", $"{Words.List(tables.Select(table => table.Place.File))} were stacked."));

        // Where only the file tells rows apart, as with one file a year, its name becomes a group.
        Column file = Column.Concat([.. tables.Select(table => Column.Constant("file", table.Place.File, table.RowCount, table.Place))]);
        Column[] labels = [.. stacked.Columns.Where(column => column.Role?.IsNumber != true)];
        return Partition.Of(labels, stacked.RowCount).Determines(file) ? stacked : stacked with { Columns = [file, .. stacked.Columns] };
    }
}
