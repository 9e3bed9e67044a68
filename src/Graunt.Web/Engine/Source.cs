namespace Graunt.Web;

/// <summary>One file, read as far as it can be: even a file with a fault has columns to show and to correct.</summary>
internal sealed class Source
{
    private const int RowsShown = 60, HeadRows = 1000, MostLabels = 300, MostColumns = 120, RowsAround = 2;
    private const long LargeFile = 1_000_000;

    private readonly ReadOptions options;
    private readonly FoundTable? found;
    private readonly Table? table;
    private readonly bool isWhole;
    private readonly IReadOnlyList<Sheet> sheets;

    public Source(InputFile file, Request request)
    {
        (Name, options) = (file.Name, request.ReadOptions);
        sheets = Try(() => SheetFormats.Open(file, [])) ?? [];
        found = Try(() => TableFinder.Find(file, options, []));
        Table? head = Try(() => found?.Batches([.. Enumerable.Range(0, found.Headers.Count)], HeadRows).First());
        table = head is null ? null : Try(() => RoleFinder.Assign(head, options, [])) ?? head;

        // Records are streamed by their analyses, and a large file of them would not fit in memory whole.
        using Stream content = file.Open();
        bool isStreamed = request.Analysis.ReadsRecords || Catalog.Analyses.Any(analysis => analysis.ReadsRecords && !analysis.TakesAnyTable() && analysis.Accepts(RolesFor(analysis).Contains));
        Table? whole = isStreamed && content.Length > LargeFile ? null : Try(() => TableReader.Read(file, options, []));
        (table, isWhole) = (whole ?? table ?? Try(FirstCells), whole is not null || head?.RowCount < HeadRows);
    }

    public string Name { get; }

    /// <summary>The roles that an analysis would find: those already found, and its own among the other columns.</summary>
    public Role[] RolesFor(Analysis analysis)
    {
        if (table is null)
        {
            return [];
        }

        Role[] roles = [.. table.Columns.Select(column => column.Role).OfType<Role>()];
        if (analysis.AllRoles.All(Roles.All.Contains))
        {
            return roles;
        }

        Table head = table.Take([.. Enumerable.Range(0, Math.Min(table.RowCount, RowsShown))]);
        Table? again = Try(() => RoleFinder.Assign(head with { Columns = [.. head.Columns.Select(column => column with { Role = null })] }, new() { Wanted = analysis.AllRoles }, []));
        return [.. roles, .. again?.Columns.Select(column => column.Role).OfType<Role>().Except(Roles.All) ?? []];
    }

    public FileView View()
    {
        Column[] columns = [.. table?.Columns ?? []];
        columns = [.. columns.Intersect(columns.OrderBy(column => column.Role is null).Take(MostColumns))];
        Column? numbered = columns.FirstOrDefault(column => column.Role?.IsNumber == true) ?? columns.LastOrDefault();
        return new(
            Name,
            (found?.Sheet ?? ChosenSheet)?.Place.Sheet,
            [.. sheets.Select(sheet => sheet.Place.Sheet).OfType<string>()],
            [.. columns.Select(column => new Heading(column.Header, column.Role?.Name, column.Role?.IsNumber == true, Labels(column)))],
            [.. Enumerable.Range(0, Math.Min(table?.RowCount ?? 0, RowsShown)).Select(row => new GridRow(numbered?.PlaceOf(row).Row, [.. columns.Select(column => column.Text(row))]))],
            isWhole ? table?.RowCount : null);
    }

    /// <summary>The file's own cells round a fault; null where the fault is not in one row.</summary>
    public Excerpt? Around(Place place) => Try(() =>
    {
        if (place.Row is not long row || (sheets.FirstOrDefault(sheet => sheet.Place.Sheet == place.Sheet) ?? found?.Sheet) is not Sheet sheet)
        {
            return null;
        }

        GridRow[] rows = [.. RowsOf(sheet, row - RowsAround, row + RowsAround)];
        string[] headers = [.. found?.Headers ?? []];
        int column = headers.Count(header => header == place.Column) == 1 ? Array.IndexOf(headers, place.Column) : -1;
        int width = rows.Select(each => each.Cells.Length).Append(headers.Length).Max();

        // In a wide sheet, the first column names the row and the rest are the fault's neighbours.
        int[] shown = [.. Enumerable.Range(0, width).Where(index => index == 0 || (column < 0 ? index < MostColumns : width <= 8 || Math.Abs(index - column) <= 3))];
        string[] Shown(string[] cells) => [.. shown.Select(index => cells.ElementAtOrDefault(index) ?? "")];
        return new Excerpt(Shown(headers), [.. rows.Select(each => each with { Cells = Shown(each.Cells) })], row, Array.IndexOf(shown, column));
    });

    private Sheet? ChosenSheet => sheets.FirstOrDefault(sheet => sheet.Place.Sheet == options.Sheet) ?? (sheets.Count > 0 ? sheets[0] : null);

    /// <summary>A fault here is met again by the run itself, which reports it.</summary>
    private static T? Try<T>(Func<T?> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            return null;
        }
    }

    private static string[] Labels(Column column) => column.Role?.IsNumber == true || column.Role == Roles.Age ? [] : [.. column.Codes.Distinct().Take(MostLabels).Select(column.TextOfCode)];

    private static IEnumerable<GridRow> RowsOf(Sheet sheet, long first, long last)
    {
        using RowReader reader = sheet.OpenRows();
        while (reader.Next() && reader.Row <= last)
        {
            if (reader.Row >= first)
            {
                yield return new(reader.Row, [.. Enumerable.Range(0, reader.Width).Select(column => CellBytes.Text(reader[column]))]);
            }
        }
    }

    /// <summary>Where no table was found, the first cells as they stand, under no headers.</summary>
    private Table? FirstCells()
    {
        GridRow[] rows = ChosenSheet is Sheet sheet ? [.. RowsOf(sheet, 1, RowsShown)] : [];
        Column ColumnAt(int index)
        {
            TextPool cells = new();
            return new("", [.. rows.Select(row => cells.Intern(row.Cells.ElementAtOrDefault(index) ?? ""))], cells, row => new(Name, Row: rows[row].Number));
        }

        return rows.Length == 0 ? null : new(new(Name), [.. Enumerable.Range(0, rows.Max(row => row.Cells.Length)).Select(ColumnAt)], rows.Length);
    }
}
