namespace Graunt.Reports;

/// <summary>As much of a table as a reader can use: whole groups from the start, and first those with marked cells.</summary>
internal sealed class TableExcerpt
{
    private const int EnoughRows = 100, MostRows = 600, MostGroupsSearched = 2000;

    public TableExcerpt(ResultTable table)
    {
        Table = table;
        bool partial = table.Keys.Count > MostGroupsSearched;
        ResultRow[] rows = [.. table.RowsOf(partial ? new([.. Enumerable.Range(0, MostGroupsSearched)]) : Selection.All)];
        HashSet<int> marked = [.. rows.Where(IsMarked).Select(row => row.Group)];
        HashSet<int> groups = [];
        int count = 0;
        foreach (var (group, size) in rows.CountBy(row => row.Group).OrderByDescending(group => marked.Contains(group.Key)))
        {
            if (groups.Count == 0 || (count + size <= MostRows && (count < EnoughRows || (!partial && rows.Length <= MostRows) || marked.Contains(group))))
            {
                groups.Add(group);
                count += size;
            }
            else
            {
                break;
            }
        }

        // Only a single, very long group is cut.
        Rows = [.. rows.Index().Where(row => groups.Contains(row.Item.Group)).OrderByDescending(row => count > MostRows && IsMarked(row.Item))
            .Take(MostRows).OrderBy(row => row.Index).Select(row => row.Item)];
        HasMarks = marked.Count > 0;
        string shown = table.Keys.Count == 1 ? $"{Rows.Count:N0} of {rows.Length:N0} rows" : $"{Words.Count(Rows.Count, "row")}, for {groups.Count:N0} of {table.Keys.Count:N0} groups";
        Omission = !partial && Rows.Count == rows.Length ? null
            : $"This shows {(HasMarks ? $"{shown}, choosing those with marks first" : $"the first {shown}")}. For the whole table, run the command with --table {table.Name} --output {table.Name}.csv.";
    }

    public ResultTable Table { get; }

    public IReadOnlyList<ResultRow> Rows { get; }

    public bool HasMarks { get; }

    /// <summary>Says what was left out; null where nothing was.</summary>
    public string? Omission { get; }

    private static bool IsMarked(ResultRow row) => Enumerable.Range(0, row.Table.Columns.Count).Any(column => row.Remark(column) is not null);
}
