namespace Graunt.Reports;

/// <summary>A result for a person at a terminal: the table, then the headline and the method, which so stay in view.</summary>
/// <param name="writer">Where it goes.</param>
/// <param name="screenWidth">The characters that fit on a line; null where there is no screen.</param>
/// <param name="styled">Whether bold and dim type may be used.</param>
internal sealed class TerminalWriter(TextWriter writer, int? screenWidth, bool styled)
{
    private const int MostRepeatedHeaders = 50;
    private const string Gap = "  ";

    public void Write(Result result, int proseWidth)
    {
        ResultTable table = result.Table;
        TextGrid grid = new(table, TextGrid.OnOneLine);
        writer.WriteLine(Bold(TextGrid.OnOneLine(result.Title.EndsWith(table.Title, StringComparison.OrdinalIgnoreCase) ? result.Title : $"{result.Title}: {table.Title}")));

        // Long tables for a few groups read better, and are narrower, with each group under its own heading.
        if (table.Keys.Columns.Count > 0 && table.Keys.Count <= MostRepeatedHeaders && table.RowCount >= 5 * table.Keys.Count)
        {
            foreach (IGrouping<int, ResultRow> group in table.Rows.GroupBy(row => row.Group))
            {
                writer.Write($"\n{TextGrid.OnOneLine(table.Keys.Describe(group.Key))}");
                WriteRows(grid, group, Panes(table, grid, first: table.Keys.Columns.Count));
            }
        }
        else
        {
            WriteRows(grid, table.Rows, Panes(table, grid, first: 0));
        }

        writer.WriteLine();
        foreach (string finding in result.Findings(Selection.All))
        {
            writer.WriteLine(Bold(Paragraphs.Wrap(finding, proseWidth)));
        }

        if (result.Methods.Count > 0)
        {
            writer.WriteLine("\n" + Dim(Paragraphs.Wrap(string.Join(' ', result.Methods.Select(method => method.Text)), proseWidth, "Method: ")));
        }
    }

    private string Bold(string text) => styled ? $"\e[1m{text}\e[0m" : text;

    private string Dim(string text) => styled ? $"\e[2m{text}\e[0m" : text;

    /// <summary>Columns that do not fit on the screen go on below, beside the columns that say which row is which.</summary>
    private List<List<int>> Panes(ResultTable table, TextGrid grid, int first)
    {
        int labels = table.Keys.Columns.Count + table.Columns.TakeWhile(column => column.Display.IsText || column.Name == ResultColumn.Age.Name).Count();
        int[] leading = [.. Enumerable.Range(first, labels - first)];
        int WidthOf(IEnumerable<int> columns) => columns.Sum(column => grid.Widths[column] + Gap.Length) - Gap.Length;
        List<List<int>> panes = [[.. leading]];
        for (int column = labels; column < grid.Widths.Length; column++)
        {
            if (WidthOf([.. panes[^1], column]) > screenWidth && panes[^1].Count > leading.Length && WidthOf(leading) < screenWidth * 2 / 3)
            {
                panes.Add([.. leading]);
            }

            panes[^1].Add(column);
        }

        return panes;
    }

    private void WriteRows(TextGrid grid, IEnumerable<ResultRow> rows, List<List<int>> panes)
    {
        foreach (List<int> pane in panes)
        {
            string Line(string[] cells) => string.Join(Gap, grid.Pad(cells).Where((_, column) => pane.Contains(column))).TrimEnd();
            writer.WriteLine($"\n{Bold(Line(grid.Headers))}\n{Dim(Line(Array.ConvertAll(grid.Widths, length => new string('─', length))))}");
            foreach (ResultRow row in rows)
            {
                writer.WriteLine(Line(grid.Cells(row)));
            }
        }
    }
}
