namespace Graunt.Data;

/// <summary>One file's table on its way to long form. Each step of <see cref="TableReader"/> changes it in place.</summary>
internal sealed class Draft
{
    public Draft(InputFile file, ReadOptions options, List<Note> notes)
    {
        (Options, Notes, Reader) = (options, notes, new(options));
        Found = TableFinder.Find(file, options, notes);
        (Table table, Skipped) = Found.ReadWithSkipped(options.Progress);
        if (table.RowCount == 0)
        {
            throw new InputException("there are headers but no rows of figures. Check that the file was saved whole.", table.Place);
        }

        table = Eurostat.SplitKeys(table);
        Titles = [.. table.Titles, .. Skipped.Where(row => row.Position == 0).Select(row => row.Text)];
        Columns = Headings.Of(table, options, Reader);
        Typed = [.. Columns];
        Choices = [.. options.Columns.Where(choice => ColumnChoices.Matching([.. table.Columns.Select(column => column.Header)], choice.Header) is [_, ..])];
    }

    public ReadOptions Options { get; }

    public List<Note> Notes { get; }

    public HeadingReader Reader { get; }

    public FoundTable Found { get; }

    public IReadOnlyList<SkippedRow> Skipped { get; }

    /// <summary>The columns as they stood in the file.</summary>
    public IReadOnlyList<HeadedColumn> Typed { get; }

    public List<HeadedColumn> Columns { get; set; }

    /// <summary>The lines that speak of the whole table.</summary>
    public List<string> Titles { get; }

    /// <summary>The headers of columns that were dropped on the way.</summary>
    public List<string> LeftOut { get; } = [];

    /// <summary>The choices of --column that found their column in this file.</summary>
    public HashSet<(string Role, string Header)> Choices { get; }

    public Place Place => Found.Sheet.Place;

    public int RowCount => Columns.Count > 0 ? Columns[0].Column.RowCount : 0;

    /// <summary>The column of figures of which nothing has yet said what they are.</summary>
    public HeadedColumn? Unnamed => Columns.Find(column => column.Role is null && column.Heading.IsValue);

    /// <summary>The columns that tell rows apart, without those of figures that might do so by chance.</summary>
    public IEnumerable<HeadedColumn> Keys =>
        Columns.Where((column, i) => column.IsLabel && (column.Role is not null || !column.Heading.HasFacet && !column.Heading.IsTotal)
        && (column.Role is not null || column.Heading.Fit == Fit.Given || !column.Column.HoldsFigures()
        || !Columns.Take(i).Any(earlier => earlier.IsMeasured || earlier.Role == Roles.Age)));

    public HeadedColumn? this[Role role] => Columns.Find(column => column.Role == role);

    public void Say(string kind, string text) => Notes.Add(new(kind, $"{Place}: {text}"));

    public void Change(Func<HeadedColumn, bool> which, Func<Heading, Heading> change) =>
        Columns = Columns.ConvertAll(column => which(column) ? column with { Heading = change(column.Heading) } : column);

    public void Replace(HeadedColumn old, HeadedColumn replacement) => Columns[Columns.FindIndex(column => ReferenceEquals(column, old))] = replacement;

    public void SetAside(Func<HeadedColumn, bool> which) => Change(which, _ => new() { IsAside = true });

    /// <summary>Drops the columns that were set aside, before a reshaping would have to carry them.</summary>
    public void DropAsides()
    {
        bool Goes(HeadedColumn column) => column.Heading.IsAside && !ColumnChoices.IsAskedFor(column.Column, Options);
        LeftOut.AddRange(Columns.Where(column => Goes(column) && !column.Column.IsEmpty()).Select(column => column.Header).Where(header => header.Length > 0));
        Columns.RemoveAll(Goes);
    }

    public void KeepRows(Func<int, bool> keeps)
    {
        int[] rows = [.. Enumerable.Range(0, RowCount).Where(keeps)];
        Columns = rows.Length == RowCount ? Columns : Columns.ConvertAll(column => column.Take(rows));
    }

    /// <summary>Adds a label that holds for every row.</summary>
    public void AddConstant(Role role, string label) =>
        Columns.Insert(0, new(Column.Constant(role.Name, label, RowCount, Place), new() { Role = role, Fit = Fit.Words }));

    /// <summary>The number of rows whose labels another row has already had.</summary>
    public int Repeats(IEnumerable<HeadedColumn> labels) => RowCount - Partition.Number([.. labels.Select(column => column.Column)], RowCount).Count;
}
