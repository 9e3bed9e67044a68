using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace Graunt.Reports;

/// <summary>One table on a worksheet, laid out as its CSV is, so that any program can read it.</summary>
internal static class TableSheet
{
    private const int RowsMeasured = 2000;

    /// <summary>Past this many, cells are still highlighted, but Excel would be slow to open their comments.</summary>
    private const int MostComments = 2000;

    public static async Task Write(Spreadsheet book, WorkbookStyles styles, ResultTable table)
    {
        int labels = table.GroupHeaders.Count, comments = 0;
        await book.StartWorksheetAsync(table.Name, Options(table));
        StyledCell[] cells =
        [
            .. table.GroupHeaders.Select(header => WorkbookStyles.Text(header, styles.LeftHeader)),
            .. table.Columns.Select(column => WorkbookStyles.Text(column.Name, column.Display.IsText ? styles.LeftHeader : styles.RightHeader)),
        ];
        await book.AddRowAsync(cells);
        (StyleId Whole, StyleId Fractional)[] plain = [.. table.Columns.Select(column => styles.Figures(column.Display, marked: false))];
        foreach (ResultRow row in table.Rows)
        {
            for (int column = 0; column < labels; column++)
            {
                cells[column] = WorkbookStyles.Text(row.GroupLabel(column), styles.Label());
            }

            for (int column = 0; column < plain.Length; column++)
            {
                string? remark = row.Remark(column);
                cells[labels + column] = CellOf(row, column, remark is null ? plain[column] : styles.Figures(table.Columns[column].Display, marked: true), styles);
                if (remark is not null && comments++ < MostComments)
                {
                    book.AddNote($"{SpreadsheetUtility.GetColumnName(labels + column + 1)}{book.NextRowNumber}", remark[..Math.Min(remark.Length, 2000)]);
                }
            }

            await book.AddRowAsync(cells);
        }
    }

    private static StyledCell CellOf(ResultRow row, int column, (StyleId Whole, StyleId Fractional) figures, WorkbookStyles styles) =>
        row.Number(column) is double number and not double.NaN ? new(number, double.IsInteger(number) ? figures.Whole : figures.Fractional)
        : row.Text(column) is not string text ? new((double?)null, figures.Whole)
        : row.Table.Columns[column].Display == Display.Boolean ? new(text == "true", figures.Whole)
        : WorkbookStyles.Text(text, styles.Label(marked: row.Remark(column) is not null));

    private static WorksheetOptions Options(ResultTable table)
    {
        int labels = table.GroupHeaders.Count;
        ResultRow[] sample = [.. table.Rows.Take(RowsMeasured)];
        double[] widths =
        [
            .. table.GroupHeaders.Select((header, column) => Width(sample.Select(row => row.GroupLabel(column)).Append(header))),
            .. table.Columns.Select((spec, column) => Width(sample.Select(row => row.Shown(column)).Append(spec.Name).Concat(Extremes(table, column)))),
        ];
        WorksheetOptions options = new() { FrozenRows = 1, FrozenColumns = labels > 0 && widths[..labels].Sum() <= 60 ? labels : null };
        foreach (var (column, width) in widths.Index())
        {
            options.Column(column + 1).Width = width;
        }

        return options;
    }

    /// <summary>A number too wide for its column shows as ####, so the largest is measured wherever it lies.</summary>
    private static IEnumerable<string> Extremes(ResultTable table, int column) =>
        table.Rows.Select(row => Math.Abs(row.Number(column))).Where(double.IsFinite).OrderDescending().Take(1).Select(largest =>
            largest.ToString(table.Columns[column].Display.Pattern));

    private static double Width(IEnumerable<string> texts) => Math.Clamp(texts.Max(text => text.Sum(letter => letter >= '\u2E80' ? 2 : 1)) * 1.1 + 2, 7, 70);
}
