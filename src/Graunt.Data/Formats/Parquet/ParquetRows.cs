using Parquet;
using Parquet.Schema;

namespace Graunt.Data;

/// <summary>Reads a Parquet file a row group at a time. A column is decoded only when one of its cells is asked for.</summary>
internal sealed class ParquetRows(Stream stream, ParquetReader file, DataField[] fields,
    Place place) : RecordReader([.. fields.Select(field => string.Join('.', field.Path.ToList()))], place)
{
    private const string Format = "Parquet file";
    private const int MostRowsInGroup = 1 << 27;

    private readonly ParquetColumn?[] columns = new ParquetColumn?[fields.Length];
    private readonly Place place = place;
    private int group = -1, index, count;

    public override double Progress => (Math.Max(0, group) + (double)index / Math.Max(1, count)) / Math.Max(1, file.RowGroupCount);

    public static Sheet Open(InputFile file) => new(file.Place, () => OpenRows(file)) { StartsWithHeaders = true };

    public override void Dispose() => stream.Dispose();

    protected override bool Load()
    {
        for (index++; index >= count;)
        {
            if (++group >= file.RowGroupCount)
            {
                return false;
            }

            Array.Clear(columns);
            (index, count) = (0, Damage.Guard(Format, place, CountRows));
        }

        return true;
    }

    protected override ReadOnlySpan<byte> Cell(int column) => (columns[column] ??= Decode(column))(index, Cells);

    private static ParquetRows OpenRows(InputFile file)
    {
        Stream stream = file.Open();
        try
        {
            return Damage.Guard(Format, file.Place, () =>
            {
                ParquetFooter.Check(stream);
                ParquetReader reader = Synchronous.Run(() =>
                    ParquetReader.CreateAsync(new Synchronous(stream), new() { TreatByteArrayAsString = true }), () => NotInBrowser(file.Place));

                // Lists have no place in a table.
                DataField[] fields = [.. reader.Schema.GetDataFields().Where(field => field.MaxRepetitionLevel == 0)];
                Limits.CheckColumns(fields.Length, file.Place);
                return fields.Length > 0 ? new ParquetRows(stream, reader, fields, file.Place)
                    : throw new InputException("this Parquet file has no columns of plain values. Save it with one value in each cell.", file.Place);
            });
        }
        catch (InputException)
        {
            stream.Dispose();
            throw;
        }
    }

    /// <summary>The library reads uncompressed and gzip pages on the thread pool.</summary>
    private static InputException NotInBrowser(Place place) =>
        new("the web page reads only Parquet that is compressed with Snappy or Zstandard. Save it so, or use the graunt command.", place);

    private int CountRows()
    {
        ParquetRowGroupReader rows = file.OpenRowGroupReader(group);
        return rows.RowCount < 0 || fields.Any(field => rows.GetMetadata(field)?.MetaData?.NumValues != rows.RowCount) ? throw Damage.In(Format, place)
            : rows.RowCount <= MostRowsInGroup ? (int)rows.RowCount
            : throw new InputException($"a row group has more than {MostRowsInGroup:N0} rows, which is the limit. Save it with smaller row groups.", place);
    }

    private ParquetColumn Decode(int column) =>
        Damage.Guard(Format, place, () => Synchronous.Run(() => ParquetColumns.Read(file.OpenRowGroupReader(group), fields[column], place), () => NotInBrowser(place)));
}
