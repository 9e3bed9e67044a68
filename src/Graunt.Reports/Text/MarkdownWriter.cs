namespace Graunt.Reports;

/// <summary>A pipe table, rounded for people.</summary>
internal static class MarkdownWriter
{
    public static void Write(ResultTable table, Stream stream)
    {
        using StreamWriter writer = new(stream, leaveOpen: true) { NewLine = "\n" };
        TextGrid grid = new(table, Escape, narrowest: 3);
        void WriteRow(string[] cells) => writer.WriteLine($"| {string.Join(" | ", grid.Pad(cells))} |");
        WriteRow(grid.Headers);
        WriteRow([.. grid.Widths.Select((width, i) => new string('-', width - 1) + (grid.IsNumber[i] ? ':' : '-'))]);
        foreach (ResultRow row in table.Rows)
        {
            WriteRow(grid.Cells(row));
        }
    }

    /// <summary>An underscore inside a word is no emphasis, so names such as q0_1 stay as they are.</summary>
    private static string Escape(string text) => string.Concat(TextGrid.OnOneLine(text).Select((letter, i) =>
        "\\|<>&*`[]~".Contains(letter) || (letter == '_' && (i == 0 || !char.IsLetterOrDigit(text[i - 1]))) ? $"\\{letter}" : $"{letter}"));
}
