namespace Graunt.Data;

/// <summary>The way from files to a dataset.</summary>
internal static class DatasetReader
{
    public static Dataset Read(IReadOnlyList<InputFile> files, ReadOptions options, List<Note> notes)
    {
        Table table = RowFilter.Apply(Stack([.. files.Select(file => TableReader.Read(file, options, notes))]), options.Where);
        Column[] also = [.. options.AlsoBy.Select(table.Find).OfType<Column>()];
        Column[]? by = options.By is null ? null : [.. options.By.Select(name => table.Require(name, "--by")).Union(also)];
        Frame frame = new(table, options, causeIsGroup: (by ?? also).Any(column => column.Role == Roles.Cause));
        Column[] dimensions = GroupFinder.Dimensions(table, [.. new[] { frame.Age, frame.Cause }.OfType<Column>()], by ?? also);
        Partition series = Partition.Of(dimensions, table.RowCount);
        if (by is null)
        {
            if (series.Count > 1)
            {
                notes.Add(new("groups", $"{Words.Count(series.Count, "group")} were told apart by {Words.List(dimensions.Select(column => Words.Quote(column.Header)))}."));
            }

            return new(series.KeysOf(dimensions), [table], index => MakeGroup([index]));
        }

        IReadOnlyList<Column> byOfSeries = series.KeysOf(by).Columns;
        Partition groups = Partition.Of(byOfSeries, series.Count);
        return new(groups.KeysOf(byOfSeries), [table], index => MakeGroup(groups.RowsOf(index)));

        Group MakeGroup(ReadOnlySpan<int> members)
        {
            List<Note> groupNotes = [];
            Series[] parts = new Series[members.Length];
            for (int i = 0; i < parts.Length; i++)
            {
                parts[i] = new(frame, series.RowsOf(members[i]), groupNotes);
            }

            bool hasSexes = parts.Length > 1 && parts.Any(part => part.Sex is Sex.Male or Sex.Female);
            return new SeriesGroup(hasSexes ? [.. parts.Where(part => part.Sex != Sex.Both)] : parts, groupNotes);
        }
    }

    private static Table Stack(Table[] tables) => tables.Length == 1 ? tables[0] : new(
        tables[0].Place,
        [.. tables[0].Columns.Select(column => Column.Concat([.. tables.Select(table => table.Require(column.Header, "The first file"))]))],
        tables.Sum(table => table.RowCount));
}
