using System.Globalization;
using System.Numerics;
using Parquet;
using Parquet.Schema;

namespace Graunt.Data;

/// <summary>Spells the cell at a position in a row group.</summary>
internal delegate ReadOnlySpan<byte> ParquetColumn(int row, CellBuffer cells);

/// <summary>Decodes one column of a row group. Each type is named here, because the library's own dispatch needs reflection.</summary>
internal static class ParquetColumns
{
    private delegate ReadOnlySpan<byte> Speller<T>(T value, CellBuffer cells);

    public static async Task<ParquetColumn> Read(ParquetRowGroupReader group, DataField field, Place place)
    {
        try
        {
            return await Decode(group, field);
        }
        catch (NotSupportedException)
        {
            throw new InputException(
                "Graunt does not read this column's type or encoding. Save the file without the column, as Parquet version 1, or as CSV.", place with { Column = field.Name });
        }
    }

    private static Task<ParquetColumn> Decode(ParquetRowGroupReader group, DataField field) => Type.GetTypeCode(field.ClrType) switch
    {
        TypeCode.Double => Numbers<double>(group, field),
        TypeCode.Single => Numbers<float>(group, field),
        TypeCode.Decimal => Numbers<decimal>(group, field),
        TypeCode.SByte => Numbers<sbyte>(group, field),
        TypeCode.Byte => Numbers<byte>(group, field),
        TypeCode.Int16 => Numbers<short>(group, field),
        TypeCode.UInt16 => Numbers<ushort>(group, field),
        TypeCode.Int32 => Numbers<int>(group, field),
        TypeCode.UInt32 => Numbers<uint>(group, field),
        TypeCode.Int64 => Numbers<long>(group, field),
        TypeCode.UInt64 => Numbers<ulong>(group, field),
        TypeCode.Boolean => Values<bool>(group, field, (value, cells) => cells.Truth(value)),
        TypeCode.DateTime => Values<DateTime>(group, field, (value, cells) => cells.Date(value)),
        _ when field.ClrType == typeof(string) || field.ClrType == typeof(ReadOnlyMemory<char>) => Values<ReadOnlyMemory<char>>(group, field, (value, cells) => cells.Text(value.Span)),
        _ when field.ClrType == typeof(DateOnly) => Values<DateOnly>(group, field, (value, cells) => cells.Date(value.ToDateTime(default))),
        _ when field.ClrType == typeof(ReadOnlyMemory<byte>) => Values<ReadOnlyMemory<byte>>(group, field, (value, cells) => cells.Text(Convert.ToHexString(value.Span))),
        _ when field.ClrType == typeof(Guid) => Values<Guid>(group, field, (value, cells) => cells.Text(value.ToString("D", CultureInfo.InvariantCulture))),
        _ => throw new NotSupportedException(),
    };

    private static Task<ParquetColumn> Numbers<T>(ParquetRowGroupReader group, DataField field)
        where T : struct, INumberBase<T> => Values<T>(group, field, (value, cells) => cells.Number(value));

    private static async Task<ParquetColumn> Values<T>(ParquetRowGroupReader group, DataField field, Speller<T> spell)
        where T : struct
    {
        T[] values = new T[group.RowCount];
        if (field.MaxDefinitionLevel == 0)
        {
            await group.ReadRawAsync<T>(field, values, null, null);
            return (row, cells) => spell(values[row], cells);
        }

        // Only the values that exist are stored. Each row's level becomes the position of its value, or -1.
        int[] positions = new int[group.RowCount];
        await group.ReadRawAsync<T>(field, values, positions.AsMemory(), null);
        for (int row = 0, next = 0; row < positions.Length; row++)
        {
            positions[row] = positions[row] == field.MaxDefinitionLevel ? next++ : -1;
        }

        return (row, cells) => positions[row] < 0 ? default : spell(values[positions[row]], cells);
    }
}
