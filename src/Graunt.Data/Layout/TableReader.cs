namespace Graunt.Data;

/// <summary>The way from files to tables in long form, with their roles assigned and their numbers read.</summary>
internal static class TableReader
{
    public static Table Read(InputFile file, ReadOptions options, List<Note> notes) => Read([file], options, notes)[0];

    /// <summary>Files are read together, since --column need fit only one of them and one may show what another holds.</summary>
    public static Table[] Read(IReadOnlyList<InputFile> files, ReadOptions options, List<Note> notes) =>
        Array.ConvertAll(Reshape(files, options, notes), draft => CellMeaning.Refusal(draft, files.Count) is InputException refusal ? throw refusal : Finish(draft));

    /// <summary>The tables in long form, before their numbers are read.</summary>
    public static Draft[] Reshape(IReadOnlyList<InputFile> files, ReadOptions options, List<Note> notes)
    {
        Draft[] drafts = [.. files.Select((file, i) => new Draft(file, ForFile(options, i, files.Count), notes))];
        bool hasCauses = false;
        foreach (Draft draft in drafts)
        {
            LabelColumns.Recognise(draft);
            StackedBlocks.Read(draft);
            WhoMortalityDatabase.Unpivot(draft);
            Wonder.DropSubtotals(draft);
            WorldPopulationProspects.MarkThousands(draft);
            LabelColumns.FillDown(draft);
            Spellings.Unify(draft);
            GrandTotals.Drop(draft);
            hasCauses |= CauseColumns.Unpivot(draft);
            WideColumns.Unpivot(draft);
            IndicatorRows.Pivot(draft);
        }

        if (options.CauseColumns is [string cause, ..] && !hasCauses)
        {
            throw CauseColumns.NoSuchColumn(cause, drafts[0]);
        }

        ApplyChoices(drafts, options);
        CellMeaning.Settle(drafts);
        TitleColumns.Add(drafts);
        ApplyChoices(drafts, options);
        foreach (var (_, header) in options.Columns.Except(drafts.SelectMany(draft => draft.Choices)))
        {
            throw ColumnChoices.NoSuchColumn(header, drafts.SelectMany(draft => draft.Typed).Select(column => column.Header).Distinct(), drafts[0].Place);
        }

        return drafts;
    }

    public static Table Finish(Draft draft)
    {
        draft.Columns = RoleFinder.Choose(draft.Columns, draft.Options, draft.Place, draft.Notes);
        StrayFigures.SetAside(draft);
        draft.Change(column => column.Heading is { IsAside: true, Fit: not Fit.Given } && ColumnChoices.IsAskedFor(column.Column, draft.Options), _ =>
            Heading.Nothing);
        NestedCauses.KeepOutermost(draft);
        IEnumerable<string> unused = draft.Columns.Where(column => column.Heading.IsAside && !column.Column.IsEmpty()).Select(column => column.Header);
        RoleFinder.Report(draft.Columns, [.. draft.LeftOut.Concat(unused).Distinct()], draft.Options, draft.Place, draft.Notes);

        draft.Columns.RemoveAll(column => column.Heading.IsAside && (column.Heading.Fit == Fit.Given || column.Column.IsEmpty()));
        draft.Columns = draft.Columns.ConvertAll(column =>
            column with { Column = column.Column with { Role = column.Heading.IsAside ? Roles.Unused : column.Role } });
        static bool IsRead(HeadedColumn column) => column.IsMeasured && !column.Heading.IsAside;
        NumberReader numbers = NumberReader.For(draft.Columns.Where(IsRead).Select(column => column.Column), draft.Options, draft.Notes);
        draft.Columns = draft.Columns.ConvertAll(column => IsRead(column) ? column with { Column = numbers.Read(column.Column) } : column);
        Scaling.Apply(draft);
        return draft.Columns.Count > 0 ? new(draft.Place, [.. draft.Columns.Select(column => column.Column)], draft.RowCount) { Titles = draft.Titles }
            : throw new InputException("no column is left to read. Check --column.", draft.Place);
    }

    /// <summary>--values deaths,population gives each file its own role.</summary>
    private static ReadOptions ForFile(ReadOptions options, int index, int count) => options.Values?.Split(',', StringSplitOptions.TrimEntries) is not [_, _, ..] roles ? options
        : roles.Length == count ? options with { Values = roles[index] }
        : throw new InputException($"--values names {roles.Length} roles for {Words.Count(count, "file")}. Name one role for all the files, or one for each, in their order.");

    /// <summary>--column may also name a column that reshaping has made, as the web page shows it.</summary>
    private static void ApplyChoices(Draft[] drafts, ReadOptions options)
    {
        foreach (var choice in options.Columns.Except(drafts.SelectMany(draft => draft.Choices)).ToArray())
        {
            foreach (Draft draft in drafts.Where(draft => draft.Columns.Exists(column => column.Header == choice.Header)))
            {
                draft.Change(column => column.Header == choice.Header, heading => ColumnChoices.Apply(heading, choice.Role, draft.Reader.Vocabulary));
                draft.Choices.Add(choice);
            }
        }
    }
}
