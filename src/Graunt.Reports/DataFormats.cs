namespace Graunt.Reports;

/// <summary>Files of figures, which Graunt can read back.</summary>
internal static class DataFormats
{
    public static IReadOnlyList<OutputFormat> All { get; } =
    [
        new(".csv", "one table", "text/csv", (result, stream) => CsvWriter.Write(result.Table, stream)),
        new(".json", "one table", "application/json", (result, stream) => JsonWriter.Write(result.Table, stream)),
        new(".parquet", "one table", "application/vnd.apache.parquet", (result, stream) => ParquetFile.Write(result.Table, stream)),
        new(".xlsx", "every table, with notes and methods", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", Workbook.Write),
    ];
}
