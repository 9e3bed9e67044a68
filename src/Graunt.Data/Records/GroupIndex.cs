namespace Graunt.Data;

/// <summary>Numbers the groups of a stream, the same way in every batch.</summary>
internal sealed class GroupIndex(int width)
{
    private readonly TextPool[] labels = [.. Enumerable.Range(0, width).Select(_ => new TextPool())];
    private readonly List<int>[] codes = [.. Enumerable.Range(0, width).Select(_ => new List<int>())];
    private readonly TextPool combinations = new();

    public int[] Assign(IReadOnlyList<Column> columns, int rowCount)
    {
        int[] groups = new int[rowCount];
        Partition partition = Partition.Of(columns, rowCount);
        Span<int> key = stackalloc int[width];
        for (int part = 0; part < partition.Count; part++)
        {
            ArraySegment<int> rows = partition.RowsOf(part);
            for (int i = 0; i < width; i++)
            {
                key[i] = labels[i].Intern(CellBytes.Shown(columns[i].Cells[columns[i].Codes[rows[0]]]));
            }

            int known = combinations.Count, group = combinations.Intern(System.Runtime.InteropServices.MemoryMarshal.AsBytes(key));
            for (int i = 0; group == known && i < width; i++)
            {
                codes[i].Add(key[i]);
            }

            foreach (int row in rows.AsSpan())
            {
                groups[row] = group;
            }
        }

        return groups;
    }

    public GroupKeys ToKeys(IReadOnlyList<Field> fields) => new(
        [.. fields.Select((field, i) => new Column(field.Header, [.. codes[i]], labels[i], _ => new(field.Header)) { Role = field.Role })],
        combinations.Count);
}
