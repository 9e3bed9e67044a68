namespace Graunt.Data;

/// <summary>Gives each role to one column, from the headers or from --column.</summary>
internal static class RoleFinder
{
    /// <summary>The table with its roles, and every column where it stood. This is all that microdata needs.</summary>
    public static Table Assign(Table table, ReadOptions options, List<Note> notes)
    {
        foreach (var (_, name) in options.Columns.Where(choice => ColumnChoices.Matching([.. table.Columns.Select(column => column.Header)], choice.Header) is []))
        {
            throw ColumnChoices.NoSuchColumn(name, table.Columns.Select(column => column.Header), table.Place);
        }

        List<HeadedColumn> columns = [.. Headings.Of(table, options, new(options)).Select(column =>
            column.Heading is { HasFacet: true, Fit: not Fit.Given } ? column with { Heading = Heading.Nothing } : column)];
        columns = Choose(columns, options, table.Place, notes);
        Report(columns, [], options, table.Place, notes);
        return table with { Columns = [.. columns.Select(column => column.Column with { Role = column.Role })] };
    }

    /// <summary>Leaves each role on the column that fits it best. Those that lose it become plain labels, or are set aside.</summary>
    public static List<HeadedColumn> Choose(List<HeadedColumn> columns, ReadOptions options, Place place, List<Note> notes)
    {
        List<HeadedColumn> chosen = [.. columns];
        foreach (var rivals in columns.Index().Where(each => each.Item.Role is not null).GroupBy(each => each.Item.Role!).Where(rivals => rivals.Count() > 1))
        {
            // Beside deaths and population, the rest of a life table can be done without.
            bool spare = rivals.Key.Kind == RoleKind.Measure && rivals.Key != Roles.Separation && rivals.Key != Roles.Weight
                && columns.Exists(column => column.Role == Roles.Deaths) && columns.Exists(column => column.Role == Roles.Population);
            HeadedColumn? best = Best([.. rivals.Select(rival => rival.Item)], options.Wanted.Contains(rivals.Key), spare, place, notes);
            foreach (var (index, loser) in rivals.Where(rival => !ReferenceEquals(rival.Item, best)))
            {
                bool redundant = rivals.Key.IsNumber || loser.Column.IsEmpty() || (rivals.Key == Roles.Age && best!.Column.Determines(loser.Column));
                chosen[index] = loser with { Heading = new() { IsAside = redundant } };
            }
        }

        return chosen;
    }

    /// <summary>The one note that says which column took which role.</summary>
    public static void Report(IEnumerable<HeadedColumn> columns, IReadOnlyList<string> unused, ReadOptions options, Place place, List<Note> notes)
    {
        string[] used = [.. columns.Where(column => column.Role is Role role && options.Wanted.Contains(role))
            .Select(column => column.Header == column.Role!.Name ? column.Header : $"{Words.Quote(column.Header)} as {column.Role}")];
        string[] clauses = [.. used.Length > 0 ? [$"read {Words.List(used, most: 20)}"] : Array.Empty<string>(), .. unused.Count > 0
            ? [$"left out {Words.List(unused.Select(Words.Quote))}"] : Array.Empty<string>()];
        if (clauses.Length > 0)
        {
            notes.Add(new("roles", $"{place}: {string.Join("; ", clauses)}."));
        }
    }

    private static HeadedColumn? Best(HeadedColumn[] rivals, bool needed, bool spare, Place place, List<Note> notes)
    {
        Role role = rivals[0].Role!;
        static (bool, bool, Fit) Standing(HeadedColumn rival) => (rival.Heading.Fit == Fit.Given, !rival.Column.IsEmpty(), rival.Heading.Fit);
        HeadedColumn[] equal = [.. rivals.Where(rival => Standing(rival) == rivals.Max(Standing))];

        // Of labels, the finest says all that the others do: an age beside its age group, a name beside its code.
        HeadedColumn? sure = equal.Where(rival => equal.All(other => role.IsNumber ? rival.Column.Repeats(other.Column) : rival.Column.Determines(other.Column)))
            .OrderByDescending(rival => role == Roles.Age || role == Roles.Sex ? Readable(rival) : role == Roles.Cause
            ? rival.Column.FirstTexts().Sum(text => text.Length) : 0).FirstOrDefault();
        if (sure is not null && equal.All(other => role.IsNumber || other.Column.Determines(sure.Column)))
        {
            return sure;
        }

        string names = Words.List(equal.Select(rival => Words.Quote(rival.Header)));
        if (sure is null && spare && equal[0].Heading.Fit != Fit.Given)
        {
            notes.AddRange(needed ? [new("rival-columns",
                $"{place}: {names} could each be {role}, so none was used. Choose one with --column {role}=HEADER.")] : []);
            return null;
        }

        if (sure is null && needed && (role.IsNumber || role == Roles.Age))
        {
            throw new InputException(
                equal.DistinctBy(rival => rival.Header).Count() < equal.Length
                    ? $"two columns hold {role}, under the same header ({names}). Rename one, or say above each which sex or year it is for."
                : equal[0].Heading.Fit == Fit.Given ? $"--column gives the role {role} to {names}, but only one column can have it."
                : $"{names} could each be {role} ({role.Description}). Choose one with --column {role}=HEADER.",
                place);
        }

        HeadedColumn best = sure ?? equal[0];
        notes.AddRange(needed ? [new("rival-columns",
            $"{place}: {names} could each be {role}, and {Words.Quote(best.Header)} was taken. Choose another with --column {role}=HEADER.")] : []);
        return best;
    }

    private static int Readable(HeadedColumn rival) =>
        rival.Column.FirstTexts().Count(text =>
            rival.Role == Roles.Sex ? SexLabels.Parse(text) is not null : AgeLabel.Parse(text).Kind is not (AgeLabelKind.Unreadable or AgeLabelKind.Bare));
}
