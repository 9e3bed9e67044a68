namespace Graunt.Data;

/// <summary>Numbers the groups of a stream, the same way in every batch.</summary>
internal sealed class GroupIndex(int width)
{
    private readonly TextPool[] labels = [.. Enumerable.Range(0, width).Select(_ => new TextPool())];
    private readonly List<int>[] codes = [.. Enumerable.Range(0, width).Select(_ => new List<int>())];
    private readonly TextPool combinations = new();

    public int[] Assign(IReadOnlyList<Column> columns, int rowCount)
    {
        var (groups, count) = Partition.Number(columns, rowCount);
        int[] known = new int[count];
        for (int row = 0; row < groups.Length; row++)
        {
            ref int group = ref known[groups[row]];
            groups[row] = (group == 0 ? group = GroupOf(columns, row) + 1 : group) - 1;
        }

        return groups;
    }

    public GroupKeys ToKeys(IReadOnlyList<Field> fields) => new(
        [.. fields.Select((field, i) => new Column(field.Header, [.. codes[i]], labels[i], _ => new(field.Header)) { Role = field.Role })],
        combinations.Count);

    private int GroupOf(IReadOnlyList<Column> columns, int row)
    {
        Span<int> key = stackalloc int[width];
        for (int i = 0; i < width; i++)
        {
            key[i] = labels[i].Intern(CellBytes.Shown(columns[i].Cells[columns[i].Codes[row]]));
        }

        int before = combinations.Count, group = combinations.Intern(System.Runtime.InteropServices.MemoryMarshal.AsBytes(key));
        for (int i = 0; group == before && i < width; i++)
        {
            codes[i].Add(key[i]);
        }

        return group;
    }
}
