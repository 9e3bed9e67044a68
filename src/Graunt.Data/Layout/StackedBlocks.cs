namespace Graunt.Data;

/// <summary>Turns the lines that stand above blocks of rows ("Males", "2019", "Population", "North") into columns.</summary>
internal static class StackedBlocks
{
    public static void Read(Draft draft)
    {
        SkippedRow[] between = [.. draft.Skipped.Where(row =>
            row.Position < draft.RowCount && !row.HasFigures && row.Text.Length > 0 && !CellText.IsRemark(row.Text))];
        SkippedRow[] labels = between.Any(row => row.Position > 0) && Label(draft, between) ? between : [];
        draft.Notes.AddRange(SkippedRowNotes.For([.. draft.Skipped.Except(labels)], draft.Place));
        LabelByTotalRows(draft);

        // With no ages to show a gap, a row that has lost its figures cannot be told from a heading.
        if (labels is [] && draft[Roles.Age] is null
            && between.FirstOrDefault(row => !row.IsHeader && !row.Text.EndsWith("(Labels)", StringComparison.Ordinal)) is SkippedRow bare)
        {
            draft.Notes.Add(Note.Warning(
                "heading-or-gap", $"{draft.Place with { Row = bare.Row }}: {Words.Quote(bare.Text)} has no figures, and was taken for a heading. If its figures are missing, fill them in."));
        }
    }

    /// <summary>Yearbooks often open each block with its totals, and put the block's name where that row's age would be.</summary>
    private static void LabelByTotalRows(Draft draft)
    {
        if (draft[Roles.Age] is not HeadedColumn { Column: Column ages } typed || draft.RowCount < 4 || AgeLabel.Parse(ages.Text(0)).Span is not null
            || !CellText.IsAge(ages.Text(1)))
        {
            return;
        }

        AgeLabelKind[] kinds = ages.ParseDistinct(label => AgeLabel.Parse(label).Kind);
        int[] starts = [.. Enumerable.Range(0, draft.RowCount - 1).Where(row => ages.Codes[row + 1] == ages.Codes[1])];
        if (starts.Length < 2 || starts.Any(row => kinds[ages.Codes[row]] is not (AgeLabelKind.Unreadable or AgeLabelKind.Total))
            || starts.All(row => kinds[ages.Codes[row]] == AgeLabelKind.Total))
        {
            return;
        }

        int[] blockOfRow = [.. Enumerable.Range(0, draft.RowCount).Select(row => Array.BinarySearch(starts, row) is int at && at >= 0 ? at : ~at - 1)];
        string[] names = Array.ConvertAll(starts, ages.Text);
        Role? role = draft[Roles.Sex] is null && names.All(name => SexOf(name) is not null) ? Roles.Sex
            : draft[Roles.Year] is null && names.All(YearLabels.IsYear) ? Roles.Year : null;
        HeadedColumn labels = HeadedColumn.Of(
            role?.Name ?? WideColumns.GroupHeader, role, role == Roles.Sex ? names.Select(name => SexOf(name)!) : names, blockOfRow, row =>
                ages.PlaceOf(starts[blockOfRow[row]]));
        int total = ages.Cells.Intern(WideHeadings.AllAges);
        draft.Replace(typed, typed with { Column = ages with { Codes = [.. ages.Codes.Select((code, row) => starts[blockOfRow[row]] == row ? total : code)] } });
        draft.Columns.Insert(0, labels);
        draft.Say("blocks", $"the rows {Words.List(names.Distinct().Select(Words.Quote))} were read as the names and totals of the blocks under them.");
    }

    /// <summary>Adds the columns that are needed to tell the blocks' rows apart.</summary>
    private static bool Label(Draft draft, SkippedRow[] between)
    {
        string[] above = [.. draft.Found.HeaderRows.SkipLast(1).Select(row => row.Line), .. draft.Titles];
        (long Position, long? Row, string[] Lines)[] blocks =
            [(0, null, above), .. between.Where(row => row.Position > 0).GroupBy(row => row.Position)
                .Select(rows => (rows.Key, (long?)rows.Last().Row, rows.Select(row => row.Text).ToArray()))];
        int[] blockOfRow = new int[draft.RowCount];
        for (int block = 1; block < blocks.Length; block++)
        {
            blockOfRow.AsSpan((int)blocks[block].Position..(block + 1 < blocks.Length ? (int)blocks[block + 1].Position : draft.RowCount)).Fill(block);
        }

        bool Varies(Func<Heading, object?> facet) => draft.Columns.Select(column => facet(column.Heading)).OfType<object>().Distinct().Count() > 1;
        string? RoleOf(string line) => new TitleFacts([line]).RoleOfFigures(draft.Reader.Vocabulary) is Role role
            ? $"{role} {Unit.Take(line).Unit?.Text}".Trim() : null;
        bool hasSexes = between.Any(row => SexOf(row.Text) is "male" or "female");
        List<(string Header, Role? Role, Func<string, string?> Read)> kinds = [];
        kinds.AddRange(hasSexes && draft[Roles.Sex] is null && !Varies(heading => heading.Sex) ? [(Roles.Sex.Name, Roles.Sex, SexOf)] : []);
        kinds.AddRange(draft[Roles.Year] is null && !Varies(heading => heading.Year) ? [(Roles.Year.Name, Roles.Year, line => new TitleFacts([line]).Year)] : []);
        kinds.AddRange(!draft.Columns.Any(column => column.Role?.IsNumber == true) ? [(IndicatorRows.Header, null, RoleOf)] : []);
        var facets = kinds.ToArray();
        kinds.Add((WideColumns.GroupHeader, null, line => facets.Any(kind => kind.Read(line) is not null) ? null : line));
        kinds.Add(("block", null, line => line));

        List<HeadedColumn> keys = [.. draft.Keys], added = [];
        foreach (var (header, role, read) in kinds)
        {
            string label = "";
            string[] labels = [.. blocks.Select(block => label = block.Lines.Select(read).LastOrDefault(text => text is not null) ?? label)];
            HeadedColumn column = HeadedColumn.Of(header, role, labels, blockOfRow, row => draft.Place with { Row = blocks[blockOfRow[row]].Row });
            bool plainlyLabels = role is not null && !labels.Contains("") && labels.Distinct().Count() > 1;
            if (plainlyLabels || draft.Repeats([.. keys, .. added, column]) < draft.Repeats([.. keys, .. added]))
            {
                added.Add(column);
                draft.Change(each => each.Role?.IsNumber != false, heading =>
                    role == Roles.Sex ? heading with { Sex = null } : role == Roles.Year ? heading with { Year = null } : heading);
                draft.Say("blocks", $"the lines above its blocks of rows became the column {Words.Quote(header)}: {Words.List(labels.Distinct().Select(Words.Quote))}.");
            }
        }

        draft.Columns.InsertRange(0, added);
        return added.Count > 0;
    }

    private static string? SexOf(string line) => ((line.Length > 2 ? SexLabels.Parse(line) : null) ?? new TitleFacts([line]).Sex)?.Name();
}
