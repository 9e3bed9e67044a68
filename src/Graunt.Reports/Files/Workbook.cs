using SpreadCheetah;

namespace Graunt.Reports;

/// <summary>An Excel workbook: each table on a sheet, the chosen one first, and then a sheet that explains them.</summary>
internal static class Workbook
{
    /// <summary>What Excel allows under a row of headers.</summary>
    private const int MostRows = (1 << 20) - 1;

    public static void Write(Result result, Stream stream)
    {
        ResultTable chosen = result.Table;
        if (chosen.RowCount > MostRows)
        {
            throw new InputException($"{TooLong(chosen)} Write it as .csv or .parquet, or keep fewer rows with --where or --table.");
        }

        ResultTable[] tables = [.. result.Tables.OrderBy(table => table != chosen)];
        result.Request.Notes.AddRange(tables.Where(table => table.RowCount > MostRows)
            .Select(table => Note.Warning("excel-rows", $"The workbook leaves out a table: {TooLong(table)} Write it as .csv or .parquet, with --table {table.Name}.")));
        Synchronous.Run(
            () => WriteAsync(result, [.. tables.Where(table => table.RowCount <= MostRows)], new Synchronous(stream)),
            () => new("a workbook could not be written in this browser. Choose CSV."));
    }

    private static string TooLong(ResultTable table) =>
        $"the table {Words.Quote(table.Name)} has {table.RowCount:N0} rows, and Excel's limit for a sheet is 1,048,576 rows with the headers.";

    private static async Task WriteAsync(Result result, ResultTable[] tables, Stream stream)
    {
        SpreadCheetahOptions options = new() { DocumentProperties = new() { Title = result.Title }, WriteCellReferenceAttributes = true };
        await using Spreadsheet book = await Spreadsheet.CreateNewAsync(stream, options);
        WorkbookStyles styles = new(book);
        foreach (ResultTable table in tables)
        {
            await TableSheet.Write(book, styles, table);
        }

        await AboutSheet.Write(book, styles, result, tables);
        await book.FinishAsync();
    }
}
