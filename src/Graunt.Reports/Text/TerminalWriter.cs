namespace Graunt.Reports;

/// <summary>A result for a person at a terminal: the table, then the headline and the method, which so stay in view.</summary>
internal static class TerminalWriter
{
    private const int MostRepeatedHeaders = 50;

    public static void Write(Result result, Stream stream, int width, bool styled)
    {
        using StreamWriter writer = new(stream, leaveOpen: true) { NewLine = "\n" };
        string Bold(string text) => styled ? $"\e[1m{text}\e[0m" : text;
        string Dim(string text) => styled ? $"\e[2m{text}\e[0m" : text;

        ResultTable table = result.Table;
        TextGrid grid = new(table, TextGrid.OnOneLine);

        // Long tables for a few groups read better, and are narrower, with each group under its own heading.
        bool headed = table.Keys.Columns.Count > 0 && table.Keys.Count <= MostRepeatedHeaders && table.RowCount >= 5 * table.Keys.Count;
        int skipped = headed ? table.Keys.Columns.Count : 0;
        string Line(string[] cells) => string.Join("  ", grid.Pad(cells).Skip(skipped)).TrimEnd();
        string header = $"{Bold(Line(grid.Headers))}\n{Dim(Line(Array.ConvertAll(grid.Widths, length => new string('─', length))))}";

        writer.WriteLine(Bold(TextGrid.OnOneLine(result.Title.EndsWith(table.Title, StringComparison.OrdinalIgnoreCase) ? result.Title : $"{result.Title}: {table.Title}")));
        writer.Write(headed ? "" : $"\n{header}\n");
        int group = -1;
        foreach (ResultRow row in table.Rows)
        {
            if (headed && row.Group != group)
            {
                writer.WriteLine($"\n{TextGrid.OnOneLine(table.Keys.Describe(group = row.Group))}\n{header}");
            }

            writer.WriteLine(Line(grid.Cells(row)));
        }

        writer.WriteLine();
        foreach (string finding in result.Findings(Selection.All))
        {
            writer.WriteLine(Bold(Paragraphs.Wrap(finding, width)));
        }

        if (result.Methods.Count > 0)
        {
            writer.WriteLine("\n" + Dim(Paragraphs.Wrap(string.Join(' ', result.Methods.Select(method => method.Text)), width, "Method: ")));
        }
    }
}
