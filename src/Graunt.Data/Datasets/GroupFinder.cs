namespace Graunt.Data;

/// <summary>Finds the columns that tell repeated ages apart.</summary>
internal static class GroupFinder
{
    /// <param name="table">The rows.</param>
    /// <param name="within">The columns that tell rows apart inside a series: the age and the cause.</param>
    /// <param name="required">Columns that part the series whether or not they are needed.</param>
    /// <returns>The series, the columns that part them, and those with the columns that merely describe them.</returns>
    public static (Partition Series, Column[] Parting, Column[] All) Find(Table table, Column[] within, IReadOnlyList<Column> required)
    {
        Column[] candidates = [.. table.Columns.Where(column => required.Contains(column) || (column.Role?.IsNumber != true && !within.Contains(column)))];
        var (cells, cellCount) = within is [Column only] ? (only.Codes, only.Cells.Count) : Partition.Number(within, table.RowCount);
        List<Column> needed = [.. candidates.Where(column => required.Contains(column) || !column.IsConstant())];
        Partition series = Partition.Of(needed, table.RowCount);
        int repeats = series.CountRepeats(cells, cellCount);

        // A column of figures or flags also tells rows apart, by chance. It has many values, so those are tried first.
        foreach (Column column in needed.Except(required).OrderBy(column => column.Role is not null).ThenByDescending(column => column.Cells.Count).ToArray())
        {
            Column[] rest = [.. needed.Where(other => other != column)];
            bool couldSuffice = rest.Aggregate((double)cellCount, (product, other) => product * other.Cells.Count) >= table.RowCount - repeats;
            if (couldSuffice && Partition.Of(rest, table.RowCount) is var wider && wider.CountRepeats(cells, cellCount) == repeats)
            {
                (needed, series) = ([.. rest], wider);
            }
        }

        Column[] all = [.. candidates.Where(column => needed.Contains(column) || ((column.Role is not null || !column.IsConstant()) && series.Determines(column)))];
        return (series, [.. all.Where(column => needed.Contains(column) || column.Role is not null)], all);
    }
}
