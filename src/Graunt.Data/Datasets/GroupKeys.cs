namespace Graunt.Data;

/// <summary>The groups of a dataset or result: one row of labels each, as typed.</summary>
internal sealed class GroupKeys(IReadOnlyList<Column> columns, int count)
{
    /// <summary>One group, with no labels.</summary>
    public static GroupKeys Whole { get; } = new([], 1);

    /// <summary>The group columns, with one row for each group.</summary>
    public IReadOnlyList<Column> Columns => columns;

    public int Count => count;

    public static GroupKeys FromLabels(IReadOnlyList<string> headers, IReadOnlyList<IReadOnlyList<string>> groups) => new(
        [.. headers.Select((header, index) =>
        {
            TextPool cells = new();
            return new Column(header, [.. groups.Select(labels => cells.Intern(labels[index]))], cells, _ => new(header));
        })],
        groups.Count);

    public string Label(int group, int column) => columns[column].Text(group);

    /// <summary>"area=North, sex=male", for messages; empty where there are no group columns.</summary>
    public string Describe(int group) => string.Join(", ", columns.Select(column => $"{column.Header}={column.Text(group)}"));

    /// <summary>"North, male", for titles and legends. Columns that never vary are left out, and a bare code keeps its header.</summary>
    public string Name(int group) => string.Join(", ", Varying.Select(column => column.Text(group) is string text && (text.Length == 0 || (text.Length < 4 && text.All(char.IsAsciiDigit)))
        ? $"{column.Header} {(text.Length == 0 ? "(blank)" : text)}" : column.Text(group)));

    /// <summary>The position of the column with this header or role, or -1.</summary>
    public int IndexOf(string name) => new Table(new(name), columns, count).Find(name) is Column found ? columns.ToList().IndexOf(found) : -1;

    /// <summary>Brings together the groups that differ only in one column, or in those that match it one to one.</summary>
    /// <returns>The wider groups, and for each the positions of its members.</returns>
    public (GroupKeys Keys, int[][] Members) Without(int column)
    {
        Partition own = Partition.Of([columns[column]], count);
        bool IsTwin(Column other) => other == columns[column] || (own.Count > 1 && own.Determines(other) && Partition.Of([other], count).Count == own.Count);
        Column[] kept = [.. columns.Where(other => !IsTwin(other))];
        Partition partition = Partition.Of(kept, count);
        return (partition.KeysOf(kept), [.. Enumerable.Range(0, partition.Count).Select(part => partition.RowsOf(part).ToArray())]);
    }

    private IReadOnlyList<Column> Varying => field ??= count == 1 ? columns : [.. columns.Where(column => column.Codes.AsSpan().ContainsAnyExcept(column.Codes[0]))];
}
