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
        var (parts, count) = Number(columns, rowCount);
        return new(parts, count);
    }

    /// <summary>Gives each row the number of its part.</summary>
    public static (int[] Parts, int Count) Number(IReadOnlyList<Column> columns, int rowCount)
    {
        int[] parts = new int[rowCount];
        int count = Math.Min(1, rowCount);
        foreach (Column column in columns)
        {
            long combinations = (long)count * column.Cells.Count;
            count = combinations <= rowCount + 1024 ? SplitByTable(parts, column, new int[combinations]) : SplitByHash(parts, column);
        }

        return (parts, count);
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

    /// <summary>The number of rows whose code, from 0 to <paramref name="codeCount"/>, has already occurred in their part.</summary>
    public int CountRepeats(int[] codes, int codeCount)
    {
        int[] lastSeen = new int[codeCount];
        int repeats = 0;
        for (int part = 1; part <= Count; part++)
        {
            foreach (int row in RowsOf(part - 1).AsSpan())
            {
                ref int seen = ref lastSeen[codes[row]];
                (repeats, seen) = (repeats + (seen == part ? 1 : 0), part);
            }
        }

        return repeats;
    }

    private static int SplitByTable(int[] parts, Column column, int[] known)
    {
        (int[] codes, int width, int count) = (column.Codes, column.Cells.Count, 0);
        for (int row = 0; row < parts.Length; row++)
        {
            ref int slot = ref known[parts[row] * width + codes[row]];
            parts[row] = (slot == 0 ? slot = ++count : slot) - 1;
        }

        return count;
    }

    private static int SplitByHash(int[] parts, Column column)
    {
        Dictionary<long, int> known = [];
        long previous = -1;
        for (int row = 0, part = 0; row < parts.Length; row++)
        {
            long key = (long)parts[row] * column.Cells.Count + column.Codes[row];
            if (key != previous)
            {
                ref int slot = ref CollectionsMarshal.GetValueRefOrAddDefault(known, previous = key, out bool exists);
                part = exists ? slot : slot = known.Count - 1;
            }

            parts[row] = part;
        }

        return known.Count;
    }
}
