using System.Globalization;
using Parquet;
using Parquet.Schema;

namespace Graunt.Reports;

/// <summary>One table as Parquet: labels as strings, figures as doubles, and null for a value that does not exist.</summary>
internal static class ParquetFile
{
    private const int RowsInGroup = 1 << 17;

    public static void Write(ResultTable table, Stream stream) =>
        Synchronous.Run(() => WriteAsync(table, new Synchronous(stream)), () => new("Parquet could not be written in this browser. Choose CSV or Excel."));

    private static async Task WriteAsync(ResultTable table, Stream stream)
    {
        DataField[] labels = [.. table.GroupHeaders.Select(header => new DataField<string>(header, nullable: true))];
        DataField[] figures = [.. table.Columns.Select(FieldOf)];
        await using ParquetWriter writer = await ParquetWriter.CreateAsync(new([.. labels, .. figures]), stream, new() { CompressionMethod = CompressionMethod.Snappy });
        foreach (ResultRow[] rows in table.Rows.Chunk(RowsInGroup))
        {
            using ParquetRowGroupWriter group = writer.CreateRowGroup();
            foreach (var (column, field) in labels.Index())
            {
                await group.WriteAsync(field, Array.ConvertAll(rows, row => row.GroupLabel(column)));
            }

            foreach (var (column, field) in figures.Index())
            {
                await WriteColumn(group, field, rows, column);
            }
        }
    }

    private static DataField FieldOf(ResultColumn column) => column.Display == Display.Boolean ? new DataField<bool?>(column.Name)
        : column.Display.IsText ? new DataField<string>(column.Name, nullable: true)
        : new DataField<double?>(column.Name);

    private static async Task WriteColumn(ParquetRowGroupWriter group, DataField field, ResultRow[] rows, int column)
    {
        if (field.ClrType == typeof(double))
        {
            await group.WriteAsync<double>(field, Array.ConvertAll(rows, row => row.Number(column) is double number and not double.NaN ? number : (double?)null).AsMemory());
        }
        else if (field.ClrType == typeof(bool))
        {
            await group.WriteAsync<bool>(field, Array.ConvertAll(rows, row => row.Text(column) is string truth ? truth == "true" : (bool?)null).AsMemory());
        }
        else
        {
            await group.WriteAsync(field,
                Array.ConvertAll(rows, row => double.IsNaN(row.Number(column)) ? row.Text(column) : row.Number(column).ToString(CultureInfo.InvariantCulture)));
        }
    }
}
