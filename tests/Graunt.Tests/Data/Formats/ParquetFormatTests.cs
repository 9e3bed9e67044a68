using Parquet;
using Parquet.Schema;

namespace Graunt.Tests;

public class ParquetFormatTests
{
    [Theory]
    [InlineData(CompressionMethod.None), InlineData(CompressionMethod.Snappy), InlineData(CompressionMethod.Gzip), InlineData(CompressionMethod.Zstd)]
    public async Task Every_row_group_is_read_with_its_nulls(CompressionMethod compression) => Assert.Equal(
        ["code|count|rate|date", "|7||2010-01-01", "00007|8|0.1|1959-12-31", "|7||2010-01-01", "00007|8|0.1|1959-12-31"],
        Grids.Rows(await Write(compression)));

    [Fact]
    public async Task A_damaged_file_is_read_or_refused() => Grids.Damaged(await Write(CompressionMethod.None)).Check(Grids.AssertReadOrRefused);

    [Fact]
    public async Task A_footer_that_never_ends_is_refused()
    {
        byte[] bytes = await Write(CompressionMethod.Snappy);

        // The byte that closes the footer now opens a field of each kind.
        Assert.All(Enumerable.Range(1, 255), last => Assert.Contains("damaged", Grids.Refusal([.. bytes[..^9], (byte)last, .. bytes[^8..]])));
    }

    private static async Task<byte[]> Write(CompressionMethod compression)
    {
        DataField[] fields = [new DataField<string>("code"), new DataField<long>("count"), new DataField<float?>("rate"), new DateTimeDataField("date", DateTimeFormat.Date)];
        MemoryStream stream = new();
        await using (ParquetWriter writer = await ParquetWriter.CreateAsync(new(fields), stream, new() { CompressionMethod = compression }))
        {
            for (int i = 0; i < 2; i++)
            {
                using ParquetRowGroupWriter group = writer.CreateRowGroup();
                await group.WriteAsync(fields[0], new[] { null, "00007" });
                await group.WriteAsync<long>(fields[1], new long[] { 7, 8 }.AsMemory());
                await group.WriteAsync<float>(fields[2], new float?[] { null, 0.1f }.AsMemory());
                await group.WriteAsync<DateTime>(fields[3], new DateTime[] { new(2010, 1, 1), new(1959, 12, 31) }.AsMemory());
            }
        }

        return stream.ToArray();
    }
}
