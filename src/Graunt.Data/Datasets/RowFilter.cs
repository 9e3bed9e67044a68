namespace Graunt.Data;

/// <summary>--where column=a,b.</summary>
/// <param name="Column">The column's name.</param>
/// <param name="Values">The text after the equals sign: one value, which may hold commas, or several parted by them.</param>
internal sealed record RowFilter(string Column, string Values)
{
    public static Table Apply(Table table, IReadOnlyList<RowFilter> filters)
    {
        foreach (RowFilter filter in filters)
        {
            Column column = table.Require(filter.Column, "--where");
            Table kept = filter.Apply(table, column);
            table = kept.RowCount > 0 ? kept : throw filter.NoMatch(table.Place, column.Codes.Distinct().Select(column.TextOfCode));
        }

        return table;
    }

    public Table Apply(Table table, Column column)
    {
        bool[] keeps = column.ParseDistinct(text => Keeps(text, column.Role));
        return table.Take([.. Enumerable.Range(0, table.RowCount).Where(row => keeps[column.Codes[row]])]);
    }

    public InputException NoMatch(Place place, IEnumerable<string> present) =>
        new($"no row has {Column}={Values}, so --where leaves nothing.{Words.Suggest(Values, present)}", place);

    private bool Keeps(string text, Role? role) => Values.Split(',', StringSplitOptions.TrimEntries).Prepend(Values).Any(value =>
        string.Equals(value, text, StringComparison.OrdinalIgnoreCase) || (role == Roles.Sex && SexLabels.Parse(value) is Sex sex && sex == SexLabels.Parse(text)));
}
