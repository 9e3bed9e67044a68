using System.Globalization;

namespace Graunt.Analyses;

/// <summary>A table of a result. Its rows are built when they are first asked for.</summary>
internal sealed class ResultTable(TableSpec spec, GroupKeys keys, Func<Selection, IReadOnlyList<RowBlock>> build)
{
    public string Name => spec.Name;

    public string Title => spec.Title;

    /// <summary>The group columns, which come first.</summary>
    public GroupKeys Keys => keys;

    /// <summary>The group columns' own headers, made distinct from one another and from the result's.</summary>
    public IReadOnlyList<string> GroupHeaders => field ??= DistinctHeaders();

    public IReadOnlyList<ResultColumn> Columns { get; } = [.. spec.Columns.Where(column => !spec.Hidden.Contains(column.Name))];

    public IReadOnlyList<RowBlock> Blocks => field ??= build(Selection.All);

    public int RowCount => Blocks.Sum(block => block.Count);

    public IEnumerable<ResultRow> Rows => RowsOf(Selection.All);

    /// <summary>A table with no group columns.</summary>
    public static ResultTable Of(TableSpec spec, Action<RowBlock> fill) => new(spec, GroupKeys.Whole, _ =>
    {
        RowBlock rows = new(spec);
        fill(rows);
        return [rows];
    });

    /// <summary>The rows of some of this table's own groups. The other groups' rows are not built.</summary>
    public IEnumerable<ResultRow> RowsOf(Selection selection) =>
        (selection.Groups is null ? Blocks : build(selection)).SelectMany(block => Enumerable.Range(0, block.Count).Select(row => new ResultRow(this, block, row)));

    private string[] DistinctHeaders()
    {
        HashSet<string> taken = [.. Columns.Select(column => column.Name)];
        return [.. keys.Columns.Select(column =>
        {
            string header = column.Header.Length > 0 ? column.Header : "group";
            while (!taken.Add(header))
            {
                header += "_group";
            }

            return header;
        })];
    }
}

internal readonly record struct ResultRow(ResultTable Table, RowBlock Block, int Index)
{
    public int Group => Block.GroupOf(Index);

    public string GroupLabel(int column) => Table.Keys.Label(Group, column);

    /// <summary>NaN where the cell is empty or text.</summary>
    public double Number(int column) => Block.Number(Index, column);

    public string? Text(int column) => Block.Text(Index, column);

    public string? Remark(int column) => Block.Remark(Index, column);

    /// <summary>The cell rounded for people.</summary>
    public string Shown(int column)
    {
        if (Text(column) is not null || double.IsNaN(Number(column)))
        {
            return Text(column) ?? "";
        }

        string text = Number(column).ToString(Table.Columns[column].Display.Pattern, CultureInfo.InvariantCulture);
        return text.AsSpan().ContainsAnyInRange('1', '9') ? text : text.TrimStart('-');
    }
}
