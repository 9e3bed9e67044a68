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
    public string Name(int group) =>
        string.Join(", ", Naming.Select(column => column.Text(group) is string text && (text.Length == 0 || (text.Length < 4 && text.All(char.IsAsciiDigit)))
        ? $"{column.Header} {(text.Length == 0 ? "(blank)" : text)}" : column.Text(group)));

    /// <summary>The position of the column with this header or role, or -1.</summary>
    public int IndexOf(string name) => new Table(new(name), columns, count).Find(name) is Column found ? columns.ToList().IndexOf(found) : -1;

    /// <summary>Brings together the groups that differ only in one column, or in those that match it one to one.</summary>
    /// <returns>The wider groups, and for each the positions of its members.</returns>
    public (GroupKeys Keys, int[][] Members) Without(int column)
    {
        bool varies = !columns[column].IsConstant();
        Column[] kept = [.. columns.Where(other => other != columns[column] && !(varies && AreTwins(other, columns[column])))];
        Partition partition = Partition.Of(kept, count);
        return (partition.KeysOf(kept), [.. Enumerable.Range(0, partition.Count).Select(part => partition.RowsOf(part).ToArray())]);
    }

    private IReadOnlyList<Column> Naming => field ??= FindNaming();

    /// <summary>Of a name and its code, the name is enough.</summary>
    private List<Column> FindNaming()
    {
        List<Column> naming = count == 1 ? [.. columns] : [.. columns.Where(column => !column.IsConstant())];
        foreach (Column column in naming.OrderBy(column => Enumerable.Range(0, Math.Min(count, 20)).Sum(group => column.Text(group).Count(char.IsLower))).ToArray())
        {
            if (count > 1 && naming.Any(other => other != column && AreTwins(column, other) && (column.Role is null || other.Role is not null)))
            {
                naming.Remove(column);
            }
        }

        return naming;
    }

    private bool AreTwins(Column a, Column b) => Partition.Of([a], count).Determines(b) && Partition.Of([b], count).Determines(a);
}
