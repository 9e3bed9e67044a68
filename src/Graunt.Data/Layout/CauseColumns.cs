namespace Graunt.Data;

/// <summary>Turns one column a cause (--causes a,b,c) into one row a cause.</summary>
internal static class CauseColumns
{
    /// <summary>Returns whether the file has the columns. Of several files, one may hold only the population.</summary>
    public static bool Unpivot(Draft draft)
    {
        string[] headers = [.. draft.Columns.Select(column => column.Header)];
        var matches = Names(draft.Options.CauseColumns, headers).Select(name => (Name: name, Found: ColumnChoices.Matching(headers, name))).ToArray();
        if (matches.All(match => match.Found is []))
        {
            return false;
        }

        foreach (var (name, found) in matches.Where(match => match.Found.Length != 1))
        {
            throw found is [] ? NoSuchColumn(name, draft)
                : new InputException($"--causes names {Words.Quote(name)}, but {found.Length} columns have that header. Give the file one row for each sex or year.", draft.Place);
        }

        HeadedColumn[] causes = [.. matches.Select(match => draft.Columns[match.Found[0]]).Distinct()];
        Role role = CellMeaning.Given(draft) ?? causes.Select(cause => cause.Role).FirstOrDefault(each => each == Roles.Rate) ?? Roles.Deaths;

        // A column of all deaths beside them is the total, which the causes need not add up to.
        HeadedColumn? total = draft.Columns.Except(causes).FirstOrDefault(column => !column.Heading.HasFacet
            && (column.Role == role || (column.Role is null && column.Header.Length > 0 && !column.Heading.IsAside && TotalLabels.IsAllCauses(column.Header)
            && column.Column.HoldsFigures())));
        HeadedColumn[] parts = [.. causes, .. total is null ? Array.Empty<HeadedColumn>() : [total]];
        int count = draft.RowCount;
        int[] all = [.. Enumerable.Range(0, count * parts.Length)], rows = Array.ConvertAll(all, at => at % count);
        Column values = Column.Concat([.. parts.Select(part => part.Column)]) with { Header = role.Name };
        string[] names = [.. parts.Select(part => ReferenceEquals(part, total) ? "All causes" : part.Header.Split(HeadingReader.Joint)[^1])];
        HeadedColumn labels = HeadedColumn.Of(Roles.Cause.Name, Roles.Cause, names, Array.ConvertAll(all, at => at / count), values.PlaceOf);
        Heading heading = HeadingReader.WithUnit(new() { Role = role, Fit = Fit.Given }, Unit.Take(causes[0].Header).Unit);
        draft.Columns = [labels with { Heading = labels.Heading with { Fit = Fit.Given } }, new(values, heading), .. draft.Columns.Except(parts)
            .Select(column => column.Take(rows))];
        if (total is not null)
        {
            draft.Say("all-causes-column", $"{Words.Quote(total.Header)} was read as the total of all causes.");
        }

        return true;
    }

    public static InputException NoSuchColumn(string name, Draft draft) =>
        new($"--causes names {Words.Quote(name)}, but there is no such column.{Words.Suggest(name, draft.Typed.Select(column => column.Header))}", draft.Place);

    /// <summary>Puts together again a header that holds commas, at which the list was cut.</summary>
    private static IEnumerable<string> Names(IReadOnlyList<string> pieces, string[] headers)
    {
        for (int at = 0, length; at < pieces.Count; at += length)
        {
            string Joined(int count) => string.Join(", ", pieces.Skip(at).Take(count));
            length = Enumerable.Range(1, Math.Min(6, pieces.Count - at))
                .LastOrDefault(count => count == 1 || headers.Any(header => header.Contains(',') && Words.Fold(header) == Words.Fold(Joined(count))));
            yield return Joined(length);
        }
    }
}
