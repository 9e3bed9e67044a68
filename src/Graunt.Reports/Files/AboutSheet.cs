using SpreadCheetah;
using SpreadCheetah.Worksheets;

namespace Graunt.Reports;

/// <summary>A workbook's last sheet: what was found, what was assumed, how it was computed, and how to compute it again.</summary>
internal static class AboutSheet
{
    private const int MostFailures = 10_000;
    private const int ProseWidth = 110;

    public static async Task Write(Spreadsheet book, WorkbookStyles styles, Result result, IReadOnlyList<ResultTable> tables)
    {
        WorksheetOptions options = new() { ShowGridlines = false };
        (options.Column(1).Width, options.Column(2).Width) = (22, ProseWidth);
        await book.StartWorksheetAsync(ExcelSheets.AboutSheet, options);
        foreach (var (heading, lines) in Sections(result, tables).Where(section => section.Lines.Any()))
        {
            foreach (var (index, line) in lines.Index())
            {
                await book.AddRowAsync(new[] { WorkbookStyles.Text(index == 0 ? heading : null, styles.Heading), WorkbookStyles.Text(line, styles.Prose) }, RoomFor(line));
            }

            await book.AddRowAsync(Array.Empty<StyledCell>());
        }
    }

    /// <summary>Not every spreadsheet fits a row to its wrapped text on opening. Heights are in points, and Excel allows 409.</summary>
    private static RowOptions RoomFor(string line) => new() { Height = Math.Min(409, 15 * Math.Ceiling(Math.Max(1, line.Length * 1.05 / ProseWidth))) };

    private static (string Heading, IEnumerable<string> Lines)[] Sections(Result result, IReadOnlyList<ResultTable> tables)
    {
        // Findings can run calculations that add notes and failures, so they come first.
        IReadOnlyList<string> findings = result.Findings(Selection.All);
        (IReadOnlyList<Note> notes, IReadOnlyList<Failure> failures) = (result.Notes, result.Failures);
        return
        [
            ("Title", [result.Title]),
            ("Findings", findings),
            ("Not computed", [.. failures.Take(MostFailures).Select(failure => failure.ToString()), .. failures.Count > MostFailures
                ? [$"And {failures.Count - MostFailures:N0} more."] : (string[])[]]),
            ("Warnings", notes.Where(note => note.IsWarning).Select(note => note.Text)),
            ("Notes", notes.Where(note => !note.IsWarning).Select(note => note.Text)),
            .. tables.Select(table => ($"Sheet {table.Name}", table.Columns.Select(column => $"{column.Name}: {column.Meaning}").Prepend(table.Title))),
            ("Methods", result.Methods.Select(Citations.Cited)),
            ("Sources", result.Methods.SelectMany(method => method.Sources).Distinct().Order(StringComparer.OrdinalIgnoreCase)),
            ("Command", [result.Request.CommandLine]),
            ("Version", [$"Graunt {Product.Version}"]),
            ("Input", [.. Provenance.Inputs(result.Request).Select(input => $"{input.Name} (SHA-256 {input.Checksum})")]),
        ];
    }
}
