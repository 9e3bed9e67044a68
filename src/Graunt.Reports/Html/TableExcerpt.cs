namespace Graunt.Reports;

/// <summary>As much of a table as a reader can use: whole groups from the start, and first those with marked cells.</summary>
internal sealed class TableExcerpt
{
    private const int EnoughRows = 100, MostRows = 600, MostGroupsBuilt = 2000;

    /// <param name="table">The table.</param>
    /// <param name="isBuilt">Whether all its rows are at hand. If not, and its groups are very many, only the first are computed.</param>
    public TableExcerpt(ResultTable table, bool isBuilt)
    {
        Table = table;
        bool partial = !isBuilt && table.Keys.Count > MostGroupsBuilt;
        IEnumerable<ResultRow> rows = partial ? table.RowsOf(new([.. Enumerable.Range(0, MostGroupsBuilt)])).ToArray() : table.Rows;
        KeyValuePair<int, int>[] sizes = [.. rows.CountBy(row => row.Group)];
        int total = sizes.Sum(group => group.Value), count = 0;
        HashSet<int> marked = [.. rows.Where(IsMarked).Select(row => row.Group)], groups = [];
        foreach (var (group, size) in sizes.OrderByDescending(group => marked.Contains(group.Key)))
        {
            bool wanted = count < EnoughRows || marked.Contains(group) || (!partial && total <= MostRows);
            if (groups.Count > 0 && !(wanted && count + size <= MostRows))
            {
                break;
            }

            groups.Add(group);
            count += size;
        }

        // Only a single, very long group is cut.
        Rows = [.. rows.Where(row => groups.Contains(row.Group)).Take(count).Index().OrderByDescending(row => count > MostRows && IsMarked(row.Item))
            .Take(MostRows).OrderBy(row => row.Index).Select(row => row.Item)];
        HasMarks = marked.Count > 0;
        string shown = partial ? $"{Words.Count(Rows.Count, "row")}, for {groups.Count:N0} of {table.Keys.Count:N0} groups"
            : $"{Rows.Count:N0} of {total:N0} rows{(sizes.Length > 1 && sizes.Length < total ? $", for {groups.Count:N0} of {sizes.Length:N0} groups" : "")}";
        string what = Rows.Count == 0 ? $"The first {MostGroupsBuilt:N0} of {table.Keys.Count:N0} groups have no rows here."
            : HasMarks ? $"This shows {shown}, choosing those with marks first." : $"This shows the first {shown}.";
        Omission = !partial && Rows.Count == total ? null : $"{what} For the whole table, run the command with --table {table.Name} --output {table.Name}.csv.";
    }

    public ResultTable Table { get; }

    public IReadOnlyList<ResultRow> Rows { get; }

    public bool HasMarks { get; }

    /// <summary>Says what was left out; null where nothing was.</summary>
    public string? Omission { get; }

    private static bool IsMarked(ResultRow row)
    {
        for (int column = 0; column < row.Table.Columns.Count; column++)
        {
            if (row.Remark(column) is not null)
            {
                return true;
            }
        }

        return false;
    }
}
