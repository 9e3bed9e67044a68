namespace Graunt.Data;

/// <summary>Finds the columns that tell repeated ages apart.</summary>
internal static class GroupFinder
{
    /// <param name="table">The rows.</param>
    /// <param name="within">The columns that tell rows apart inside a series: the age and the cause.</param>
    /// <param name="required">Columns that part the series whether or not they are needed.</param>
    public static Column[] Dimensions(Table table, Column[] within, IReadOnlyList<Column> required)
    {
        List<Column> candidates = [.. table.Columns.Where(column => required.Contains(column) || (column.Role?.IsNumber != true && !within.Contains(column)))];
        int Distinct(IEnumerable<Column> columns) => Partition.Of([.. columns, .. within], table.RowCount).Count;
        List<Column> needed = [.. candidates];
        int most = Distinct(needed);

        // A column of figures or flags also tells rows apart, by chance. It has many values, so those are tried first.
        foreach (Column column in candidates.Except(required).OrderBy(column => column.Role is not null).ThenByDescending(column => column.Cells.Count))
        {
            if (Distinct(needed.Where(other => other != column)) == most)
            {
                needed.Remove(column);
            }
        }

        Partition series = Partition.Of(needed, table.RowCount);
        bool Describes(Column column) => (column.Role is not null || column.Codes.AsSpan().ContainsAnyExcept(column.Codes[0])) && series.Determines(column);
        return [.. candidates.Where(column => needed.Contains(column) || Describes(column))];
    }
}
