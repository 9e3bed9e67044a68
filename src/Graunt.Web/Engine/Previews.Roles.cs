namespace Graunt.Web;

// A table's columns with what each was read as. Roles are corrected on the file's own columns, since those are what --column names.
internal static partial class Previews
{
    private const int MostLabels = 300, RowsTraced = 3000, BatchRows = 1 << 14;

    public static FileView Of(InspectedFile file, ReadOptions options, bool isRecords, string[] pinned)
    {
        Table head = file.Head!, own = file.HeadFor(options) ?? head, read = isRecords ? own : file.Table ?? own;
        bool isReshaped = read.Columns.Any(column => head.Columns.All(typed => typed.Header != column.Header));
        ILookup<string?, Role> traced = Trace(read);
        Heading[] headings = Try(() => Headings.Of(head, options with { Columns = [] }, new(options)).Select(column => column.Heading).ToArray())
            ?? [.. head.Columns.Select(_ => Heading.Nothing)];

        // Columns such as Male and Female, or one for each year, say nothing of what they hold, and --values says it for them all.
        static bool IsBare(Heading heading) => heading.Role is null && (heading.HasFacet || heading.IsTotal);
        bool sharesValues = headings.Count(IsBare) > 1 && headings.All(heading => heading.Role?.IsNumber != true);

        GridColumn Typed(Column column, int index)
        {
            Role[] roles = [.. traced[column.Header].Distinct().OrderBy(role => !role.IsNumber)];
            Role? role = roles.FirstOrDefault() ?? (Roles.All.Contains(own.Columns[index].Role) ? null : own.Columns[index].Role);
            Heading heading = headings[index];
            string?[] facets = isReshaped && role?.IsNumber != false ? [heading.Other, heading.Sex?.Name(), heading.Year, heading.Age] : [];
            string meaning = string.Join(", ", roles.Where(other => other.IsNumber == role!.IsNumber).DefaultIfEmpty(role).Select(other => other?.Name).Concat(facets).OfType<string>());
            Column? whole = read.Columns.FirstOrDefault(other => other.Header == column.Header);
            return new(column.Header, role?.Name, meaning, role?.IsNumber ?? column.HoldsFigures(), isRecords && IsMeasurement(column) ? [] : Labels(whole))
            {
                SharesValues = sharesValues && IsBare(heading),
            };
        }

        Grid grid = GridOf(head, Typed, file.RowCount, pinned);
        return new(
            file.Name,
            head.Place.Sheet,
            [],
            isRecords && file.RowCount > head.RowCount ? Try(() => WithEveryLabel(grid, file.Found!, options)) ?? grid : grid,
            isReshaped ? GridOf(read, (column, _) => Long(column), read.RowCount, []) : null);
    }

    /// <summary>Records come sorted, so their first rows may all be of one region. The labels to choose from take a pass over the whole file.</summary>
    private static Grid WithEveryLabel(Grid grid, FoundTable found, ReadOptions options)
    {
        var labels = grid.Columns.Where(column => column.Labels.Length > 0).DistinctBy(column => column.Header).ToDictionary(column => column.Header, _ => new List<string>());
        int[] positions = [.. labels.Keys.Select(header => found.Headers.ToList().IndexOf(header))];
        foreach (Column column in positions.Length == 0 ? [] : found.Batches(positions, BatchRows, options.Progress).SelectMany(batch => batch.Columns))
        {
            labels[column.Header] = [.. labels[column.Header].Union(Labels(column)).Take(MostLabels)];
        }

        return grid with { Columns = [.. grid.Columns.Select(column => column with { Labels = [.. labels.GetValueOrDefault(column.Header) ?? []] })] };
    }

    private static GridColumn Long(Column column)
    {
        string? role = column.Role == Roles.Unused ? null : column.Role?.Name;
        return new(column.Header, role, role ?? "", column.Role?.IsNumber == true, Labels(column));
    }

    /// <summary>The roles that each of the file's columns gave cells to, however the table was reshaped.</summary>
    private static ILookup<string?, Role> Trace(Table read) => read.Columns.Where(column => column.Role is not null && column.Role != Roles.Unused)
        .SelectMany(column =>
            Enumerable.Range(0, Math.Min(read.RowCount, RowsTraced / read.Columns.Count + 1)).Select(row => (column.PlaceOf(row).Column, Role: column.Role!)).Distinct())
        .ToLookup(each => each.Column, each => each.Role);

    /// <summary>Of very many columns, those that the user asked for and those with roles are shown.</summary>
    private static Grid GridOf(Table table, Func<Column, int, GridColumn> describe, long rowCount, string[] pinned)
    {
        var columns = table.Columns.Select((column, index) => (Cells: column, Index: index, View: describe(column, index)))
            .OrderBy(each => !pinned.Contains(each.View.Header)).ThenBy(each => each.View.Role is null).Take(MostColumns)
            .OrderBy(each => pinned.Contains(each.View.Header) ? -1 : each.Index).ToArray();
        return new(
            [.. columns.Select(each => each.View)],
            [.. Enumerable.Range(0, Math.Min(table.RowCount, RowsShown)).Select(row =>
                new GridRow(table.Columns[^1].PlaceOf(row).Row, [.. columns.Select(each => each.Cells.Text(row))]))],
            rowCount)
        {
            Hidden = [.. table.Columns.Select(column => column.Header).Except(columns.Select(each => each.View.Header))],
        };
    }

    private static bool IsMeasurement(Column column) => column.Cells.Count > RowsShown && column.HoldsFigures();

    private static string[] Labels(Column? column) =>
        column is null || column.Role?.IsNumber == true || column.Role == Roles.Age ? [] : [.. column.Codes.Distinct().Take(MostLabels).Select(column.TextOfCode)];
}
