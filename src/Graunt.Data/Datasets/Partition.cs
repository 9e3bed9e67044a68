using System.Runtime.InteropServices;

namespace Graunt.Data;

/// <summary>Rows sorted into parts by their cells in some columns. Parts, and the rows in each, keep the order of the file.</summary>
internal sealed class Partition
{
    private readonly int[] rows;
    private readonly int[] starts;

    private Partition(int[] parts, int count)
    {
        (rows, starts) = (new int[parts.Length], new int[count + 1]);
        foreach (int part in parts)
        {
            starts[part + 1]++;
        }

        for (int part = 0; part < count; part++)
        {
            starts[part + 1] += starts[part];
        }

        int[] next = starts[..count];
        for (int row = 0; row < parts.Length; row++)
        {
            rows[next[parts[row]]++] = row;
        }
    }

    public int Count => starts.Length - 1;

    public static Partition Of(IReadOnlyList<Column> columns, int rowCount)
    {
        int[] parts = new int[rowCount];
        int count = Math.Min(1, rowCount);
        foreach (Column column in columns)
        {
            Dictionary<long, int> known = [];
            long previous = -1;
            for (int row = 0, part = 0; row < rowCount; row++)
            {
                long key = (long)parts[row] * column.Cells.Count + column.Codes[row];
                if (key != previous)
                {
                    ref int slot = ref CollectionsMarshal.GetValueRefOrAddDefault(known, previous = key, out bool exists);
                    part = exists ? slot : slot = known.Count - 1;
                }

                parts[row] = part;
            }

            count = known.Count;
        }

        return new(parts, count);
    }

    public ArraySegment<int> RowsOf(int part) => new(rows, starts[part], starts[part + 1] - starts[part]);

    public int[] FirstRows() => Array.ConvertAll(starts[..Count], start => rows[start]);

    public GroupKeys KeysOf(IEnumerable<Column> columns)
    {
        int[] first = FirstRows();
        return new([.. columns.Select(column => column.Take(first))], Count);
    }

    /// <summary>Whether the column has one value in each part.</summary>
    public bool Determines(Column column)
    {
        for (int part = 0; part < Count; part++)
        {
            for (int i = starts[part] + 1; i < starts[part + 1]; i++)
            {
                if (column.Codes[rows[i]] != column.Codes[rows[i - 1]])
                {
                    return false;
                }
            }
        }

        return true;
    }
}
