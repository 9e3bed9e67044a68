namespace Graunt.Data;

/// <summary>Turns rows whose labels say what their figures are ("Deaths", "Population", "nLx - …") into one column a role.</summary>
internal static class IndicatorRows
{
    public const string Header = "indicator";

    private const int MostIndicators = 200;

    public static void Pivot(Draft draft)
    {
        if (draft.Unnamed is not HeadedColumn values)
        {
            return;
        }

        var candidates = draft.Columns.Where(column => column is { IsLabel: true, Role: null, Heading.Fit: not Fit.Given, Column.Cells.Count: <= MostIndicators })
            .Select(column => (Labels: column, Headings: Read(column.Column, draft))).Where(each => NamesRoles(each.Labels, each.Headings)).ToArray();
        if (candidates.Length == 0 || (draft.Options.Values is not null && candidates.All(each => each.Labels.Column.IsConstant())))
        {
            return;
        }

        var (labels, headings) = candidates.MaxBy(each => each.Headings.Count(heading => heading.Role is not null));
        RowFilter[] filters = [.. draft.Options.Where.Where(filter => Words.Fold(filter.Column) == Words.Fold(labels.Header))];
        foreach (RowFilter filter in filters)
        {
            HashSet<int> kept = [.. RowFilter.Apply([new Table(draft.Place, [labels.Column], draft.RowCount)], [filter], draft.Notes)[0].Columns[0].Codes];
            headings = [.. headings.Select((heading, code) => kept.Contains(code) ? heading : Heading.Nothing)];
        }

        headings = Choose(labels.Column, headings, draft);
        if (headings.All(heading => heading.Role is null))
        {
            return;
        }

        draft.DropAsides();
        Reshape(draft, labels, headings, values);

        // The filters have been applied, but are applied again later and must then find their column.
        draft.Columns.AddRange(filters.Take(1)
            .Select(filter => new HeadedColumn(Column.Constant(labels.Header, filter.Values, draft.RowCount, draft.Place), Heading.Nothing)));
    }

    private static Heading[] Read(Column column, Draft draft)
    {
        string[] texts = column.ParseDistinct(text => text);
        Heading[] headings = Array.ConvertAll(texts, draft.Reader.Read);
        Symbols.Settle(headings, _ => []);
        Headings.SettleSexes(headings, draft.Options);
        foreach (var choice in draft.Options.Columns.Except(draft.Choices).ToArray())
        {
            foreach (int code in ColumnChoices.Matching(texts, choice.Header))
            {
                headings[code] = ColumnChoices.Apply(headings[code], choice.Role, draft.Reader.Vocabulary);
                draft.Choices.Add(choice);
            }
        }

        return Array.ConvertAll(headings, heading => heading is { Role.IsNumber: true, IsAside: false, Age: null } ? heading : Heading.Nothing);
    }

    private static bool NamesRoles(HeadedColumn labels, Heading[] headings) => headings.Count(heading => heading.Fit > Fit.Loose && heading.Role != Roles.Width) is int named and > 0
        && (named > 1 || named * 2 >= headings.Length || headings.Any(heading => heading.Fit == Fit.Given)
            || Words.Fold(labels.Header) is LabelColumns.UnnamedLabels or Header or "indicators" or "element" or "measure" or "variable" or "series"
            or "characteristics" or "indicateur" or "indicador");

    /// <summary>Leaves each role on one label, and says which labels' rows are left out.</summary>
    private static Heading[] Choose(Column labels, Heading[] headings, Draft draft)
    {
        foreach (var rivals in headings.Index().Where(each => each.Item.Role is not null).GroupBy(each => (each.Item.Role, each.Item.Sex, each.Item.Year)).ToArray())
        {
            int[] best = [.. rivals.Where(each => each.Item.Fit == rivals.Max(rival => rival.Item.Fit)).Select(each => each.Index)];
            if (best.Length > 1 && draft.Options.Wanted.Contains(rivals.Key.Role!))
            {
                throw new InputException(
                    $"the rows {Words.List(best.Select(code => Words.Quote(labels.TextOfCode(code))))} could each be {rivals.Key.Role}. Choose one with --column {rivals.Key.Role}=LABEL.", draft.Place);
            }

            foreach (var (code, _) in rivals.Where(each => each.Index != best[0]))
            {
                headings[code] = Heading.Nothing;
            }
        }

        if (Enumerable.Range(0, headings.Length).Where(code => headings[code].Role is null).Select(code => Words.Quote(labels.TextOfCode(code)))
            .ToArray() is [_, ..] skipped)
        {
            draft.Say("skipped-indicators", $"left out the rows of {Words.List(skipped)}. To use one, name it with --column ROLE=LABEL.");
        }

        return headings;
    }

    private static void Reshape(Draft draft, HeadedColumn labels, Heading[] headings, HeadedColumn values)
    {
        // A code or unit that goes with the label would keep the rows apart.
        bool varies = !labels.Column.IsConstant();
        List<HeadedColumn> keys = [.. draft.Columns.Where(column => column != values && column != labels
            && !(varies && column.Role is null && !column.Column.IsConstant() && labels.Column.Determines(column.Column)))];
        void AddFacet(Role role, Func<Heading, string?> label, string absent) => keys.AddRange(headings.Any(heading => label(heading) is not null)
            ? [HeadedColumn.Of(role.Name, role, headings.Select(heading => label(heading) ?? absent), labels.Column.Codes, labels.Column.PlaceOf)] : []);
        AddFacet(Roles.Year, heading => heading.Year, "");
        AddFacet(Roles.Sex, heading => heading.Sex?.Name(), Sex.Both.Name());

        int[] used = [.. Enumerable.Range(0, draft.RowCount).Where(row => headings[labels.Column.Codes[row]].Role is not null)];
        Partition cells = Partition.Of([.. keys.Where(key => key.IsLabel).Select(key => key.Column.Take(used))], used.Length);
        int[] firsts = Array.ConvertAll(cells.FirstRows(), at => used[at]);
        HeadedColumn Gather(Role role)
        {
            int code = Array.FindIndex(headings, heading => heading.Role == role);
            int[] rows = [.. Enumerable.Range(0, cells.Count).Select(cell => RowOf(role, cells.RowsOf(cell)))];
            Column taken = values.Column.Take([.. rows.Select((row, cell) => row < 0 ? firsts[cell] : row)]);
            int blank = values.Column.Cells.Intern([]);
            string header = headings.Count(heading => heading.Role == role) == 1 ? labels.Column.TextOfCode(code) : role.Name;
            Place PlaceOf(int cell) => rows[cell] >= 0 ? taken.PlaceOf(cell) : taken.PlaceOf(cell) with { Column = $"{header} (there is no such row)" };
            return new(
                new(header, [.. taken.Codes.Select((each, cell) => rows[cell] < 0 ? blank : each)], taken.Cells, PlaceOf),
                new() { Role = role, Fit = headings[code].Fit, Unit = headings[code].Unit ?? values.Heading.Unit });
        }

        int RowOf(Role role, ArraySegment<int> positions) =>
            positions.Select(at => used[at]).Where(row => headings[labels.Column.Codes[row]].Role == role).Take(2).ToArray() switch
            {
                [] => -1,
                [int row] => row,
                var twice => throw new InputException(
                    $"{Words.Quote(labels.Column.Text(twice[1]))} stands twice for the same ages and group, here and in row {values.Column.PlaceOf(twice[0]).Row}. Remove one row, or add a column that tells them apart.",
                    values.Column.PlaceOf(twice[1])),
            };

        draft.Columns = [.. keys.Select(key => key.Take(firsts)), .. headings.Select(heading => heading.Role).OfType<Role>().Distinct().Select(Gather)];
    }
}
