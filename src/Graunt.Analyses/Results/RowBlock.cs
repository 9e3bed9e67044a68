using System.Runtime.InteropServices;

namespace Graunt.Analyses;

/// <summary>The rows that some consecutive groups gave. Blocks are filled, and written, on any thread.</summary>
internal sealed class RowBlock(TableSpec spec)
{
    private readonly int[] shown = [.. spec.Columns.Index().Where(column => !spec.Hidden.Contains(column.Item.Name)).Select(column => column.Index)];
    private readonly List<double> numbers = [];
    private readonly List<int> groups = [];
    private Dictionary<int, string>? texts, remarks;

    public int Count => groups.Count;

    /// <summary>The group to which added rows belong.</summary>
    public int CurrentGroup { get; set; }

    /// <summary>Adds a row, with a cell for every declared column.</summary>
    public void Add(params ReadOnlySpan<Cell> cells)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(cells.Length, spec.Columns.Count);
        groups.Add(CurrentGroup);
        int first = numbers.Count;
        CollectionsMarshal.SetCount(numbers, first + shown.Length);
        Span<double> row = CollectionsMarshal.AsSpan(numbers)[first..];
        for (int i = 0; i < row.Length; i++)
        {
            ref readonly Cell cell = ref cells[shown[i]];
            if (cell.Text is not null)
            {
                (texts ??= [])[first + i] = cell.Text;
            }

            if (cell.Remark is not null)
            {
                (remarks ??= [])[first + i] = cell.Remark;
            }

            // Adding 0 turns -0 into 0.
            row[i] = double.IsFinite(cell.Number) ? cell.Number + 0 : double.NaN;
        }
    }

    /// <summary>Makes room for as many rows again from each of the other groups.</summary>
    public void Expect(int groupCount)
    {
        numbers.EnsureCapacity(numbers.Count * groupCount);
        groups.EnsureCapacity(groups.Count * groupCount);
    }

    public int GroupOf(int row) => groups[row];

    public double Number(int row, int column) => numbers[row * shown.Length + column];

    public ReadOnlySpan<double> Numbers(int row) => CollectionsMarshal.AsSpan(numbers).Slice(row * shown.Length, shown.Length);

    public string? Text(int row, int column) => texts?.GetValueOrDefault(row * shown.Length + column);

    public string? Remark(int row, int column) => remarks?.GetValueOrDefault(row * shown.Length + column);
}
