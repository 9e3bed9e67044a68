namespace Graunt.Data;

/// <summary>Says which rows under the headers were not read as data, and why.</summary>
internal static class SkippedRowNotes
{
    public static IEnumerable<Note> For(IReadOnlyList<SkippedRow> rows, Place place)
    {
        if (rows.Where(row => row.IsHeader).ToArray() is [_, ..] headers)
        {
            yield return new("skipped-headers", $"{place}: skipped the repeated headers in {Ranges(headers)}.");
        }

        if (rows.Where(row => !row.IsHeader && !row.HasFigures).ToArray() is [SkippedRow first, ..] texts)
        {
            yield return new("skipped-text", $"{place}: skipped the text in {Ranges(texts)} ({Words.Quote(first.Text)}{(texts.Length > 1 ? " and so on" : "")}).");
        }

        if (rows.Where(row => row.HasFigures).ToArray() is [_, ..] figures)
        {
            yield return Note.Warning("skipped-table",
                $"{place}: skipped the figures in {Ranges(figures)}, which stand under other headers. To read them, save them in a file of their own.");
        }
    }

    /// <summary>"row 4" or "rows 4, 9-12 and 15".</summary>
    private static string Ranges(SkippedRow[] rows) => (rows.Length == 1 ? "row " : "rows ") + Words.List(
        rows.Select((row, i) => (row.Row, Run: row.Row - i)).GroupBy(each => each.Run, each => each.Row)
            .Select(run => run.Count() == 1 ? $"{run.First()}" : $"{run.First()}-{run.Last()}"), most: 8);
}
