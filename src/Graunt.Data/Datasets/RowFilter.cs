namespace Graunt.Data;

/// <summary>--where column=a,b.</summary>
/// <param name="Column">The column's name.</param>
/// <param name="Values">The text after the equals sign: one value, which may hold commas, or several parted by them.</param>
internal sealed record RowFilter(string Column, string Values)
{
    private string[] Listed => Values.Split(',', StringSplitOptions.TrimEntries);

    /// <summary>Filters each table that has the column.</summary>
    public static Table[] Apply(Table[] tables, IReadOnlyList<RowFilter> filters, List<Note> notes)
    {
        foreach (RowFilter filter in filters)
        {
            Column model = (Array.Find(tables, table => table.Find(filter.Column) is not null) ?? tables[0]).Require(filter.Column, "--where");
            tables = Array.ConvertAll(tables, table => (table.Find(filter.Column) ?? table.Counterpart(model)) is var column
                && column is null && model.Role == Roles.Cause && table[Roles.Deaths] is null ? table : filter.Apply(table, column, notes));
        }

        return tables;
    }

    public Table Apply(Table table, Column column)
    {
        string[] wanted = [Values, .. Listed];
        bool[] keeps = [.. Enumerable.Range(0, column.Cells.Count).Select(code => wanted.Any(value => Matches(value, column, code)))];
        return table.Take([.. Enumerable.Range(0, table.RowCount).Where(row => keeps[column.Codes[row]])]);
    }

    public InputException NoMatch(Place place, IEnumerable<string> present) =>
        new($"no row has {Column}={Values}, so --where leaves nothing.{Words.Suggest(Values, present)}", place);

    /// <summary>A labelled number matches by its label or by its code.</summary>
    private static bool Matches(string value, Column column, int code) => column.TextOfCode(code) is var text && (
        string.Equals(value, text, StringComparison.OrdinalIgnoreCase)
        || (column.Role == Roles.Sex && SexLabels.Parse(value) is Sex sex && sex == SexLabels.Parse(text))
        || (column.Role == Roles.Year && text.StartsWith(value + " (", StringComparison.Ordinal))
        || (CellBytes.IsNumber(column.Cells[code]) && value == $"{CellBytes.Number(column.Cells[code])}"));

    private Table Apply(Table table, Column? column, List<Note> notes)
    {
        if (column is null)
        {
            notes.Add(Note.Warning("where-absent", $"{table.Place} has no column {Words.Quote(Column)}, so all its rows were kept. Check that it describes only {Column}={Values}."));
            return table;
        }

        int[] present = [.. column.Codes.Distinct()];
        bool Occurs(string value) => present.Any(code => Matches(value, column, code));
        string[] absent = Occurs(Values) ? [] : [.. Listed.Where(value => !Occurs(value))];
        if (absent.Length == Listed.Length)
        {
            throw NoMatch(table.Place, present.Select(column.TextOfCode));
        }

        notes.AddRange(absent.Select(value => Note.Warning("where-unmatched", $"{table.Place}: no row has {Column}={value}.{Words.Suggest(value, present.Select(column.TextOfCode))}")));
        return table[Roles.Age] is not null && table[Roles.Cause] is Column causes
            && (column.Role == Roles.Cause || (column.Role is null && present.Length > 1 && column.IsTwinOf(causes)))
            ? LeaveOutCauses(table, column, causes) : Apply(table, column);
    }

    /// <summary>A cause with no row at an age has no deaths there, so the rows of the others must stay to show that the age exists.</summary>
    private Table LeaveOutCauses(Table table, Column column, Column causes)
    {
        int[] kept = Apply(table with { Columns = [causes] }, column).Columns[0].Codes;
        return table with { CausesLeftOut = [.. table.CausesLeftOut.Union(causes.Codes.Except(kept))] };
    }
}
