namespace Graunt.Data;

/// <summary>The way from files to a dataset: read each, stack those alike, filter, find the groups, and join the rest.</summary>
internal static class DatasetReader
{
    public static Dataset Read(IReadOnlyList<InputFile> files, ReadOptions options, List<Note> notes)
    {
        Table[] stacked = Stacker.Stack(TableReader.Read(files, options, notes), options, notes);
        Table[] tables = RowFilter.Apply(SharedLabels.Align(stacked, options, notes), options.Where, notes);
        foreach (string name in options.By ?? [])
        {
            RequireGroupColumn(tables, name);
        }

        Column? CauseNamed(string name) => tables.Select(table => table.Find(name)).FirstOrDefault(column => column?.Role == Roles.Cause);
        Dataset data = Group(tables,
            options with { By = options.By?.Where(name => CauseNamed(name) is null).ToArray(), AlsoBy = [.. options.AlsoBy.Where(name => CauseNamed(name) is null)] }, notes);
        return (options.By ?? []).Concat(options.AlsoBy).Select(CauseNamed).OfType<Column>().FirstOrDefault() is Column cause ? CauseGroups.Split(data, cause.Header) : data;
    }

    private static Dataset Group(Table[] tables, ReadOptions options, List<Note> notes)
    {
        string[] named = [.. options.By ?? [], .. options.AlsoBy];
        Frame[] frames = Array.ConvertAll(tables, table => new Frame(table, options, [.. named.Select(table.Find).OfType<Column>()], notes));
        if (frames.Length > 1)
        {
            // A column that parts one table's series must part the others' too, even where it has one value.
            Column[] parting = [.. frames.SelectMany(frame => frame.Parting)];
            frames = Array.ConvertAll(frames, frame => new Frame(frame.Table, options, [.. parting.Select(frame.Table.Counterpart).OfType<Column>().Distinct()], notes));
        }

        Frame main = frames.Where(frame => options.By?.All(name => frame.Table.Find(name) is not null) != false).MaxBy(frame => frame.Series.Count)
            ?? throw new InputException("no one file has all the columns that --by names. Name columns that stand together.", tables[0].Place);
        NoteSexOption(options, frames, notes);
        Grouping grouping = options.By is null
            ? Grouping.BySeries(main, notes) : Grouping.By(main, [.. named.Select(main.Table.Find).OfType<Column>().Distinct()], frames.Length == 1, notes);
        return frames.Length > 1 ? new Join(grouping, [.. frames.Where(frame => frame != main)], notes).ToDataset(tables) : new(grouping.Keys, tables, index =>
        {
            List<Note> groupNotes = [];
            return new SeriesGroup(main.SeriesAt(grouping.Members(index), groupNotes), groupNotes);
        });
    }

    private static void RequireGroupColumn(Table[] tables, string name)
    {
        Column column = (Array.Find(tables, table => table.Find(name) is not null) ?? tables[0]).Require(name, "--by");
        if (column.Role == Roles.Age || column.Role?.Kind == RoleKind.Count)
        {
            throw new InputException($"--by names {Words.Quote(name)}, which holds the {column.Role} and so cannot make groups. Name columns such as area, year or sex.",
                tables[0].Place);
        }
    }

    private static void NoteSexOption(ReadOptions options, Frame[] frames, List<Note> notes)
    {
        if (options.Sex is Sex sex && frames.FirstOrDefault(frame => frame.Sexes.Any(each => each is not null && each != sex))?[Roles.Sex] is Column column)
        {
            notes.Add(new("sex-column", $"The data has a sex column, so --sex was not used. To keep one sex, use --where {column.Header}={sex.Name()}."));
        }
    }
}
