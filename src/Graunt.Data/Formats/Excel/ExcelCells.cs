using System.Globalization;
using System.Text;
using ExcelDataReader;

namespace Graunt.Data;

/// <summary>Spells a worksheet's cell as <see cref="CellBytes"/> describes.</summary>
internal static class ExcelCells
{
    public static ReadOnlySpan<byte> Read(IExcelDataReader reader, int column, CellBuffer cells) =>
        reader.GetCellError(column) is CellError error ? Error(error) : reader.GetValue(column) switch
        {
            null => default,
            double number => Number(number, reader.GetNumberFormatString(column), cells),
            int number => Number(number, reader.GetNumberFormatString(column), cells),
            bool truth => cells.Truth(truth),
            DateTime date => cells.Date(date),
            DateTimeOffset date => cells.Date(date.DateTime),
            object other => cells.Text(Convert.ToString(other, CultureInfo.InvariantCulture)),
        };

    /// <summary>A code such as 00007 is a number under the format 00000.</summary>
    private static ReadOnlySpan<byte> Number(double number, string? format, CellBuffer cells) =>
        format is { Length: > 1 and < 20 } && !format.AsSpan().ContainsAnyExcept('0') && number >= 0 && double.IsInteger(number)
            ? cells.Number(number, Encoding.UTF8.GetBytes(number.ToString(format, CultureInfo.InvariantCulture)))
            : cells.Number(number);

    private static ReadOnlySpan<byte> Error(CellError error) => error switch
    {
        CellError.NULL => "#NULL!"u8,
        CellError.DIV0 => "#DIV/0!"u8,
        CellError.REF => "#REF!"u8,
        CellError.NAME => "#NAME?"u8,
        CellError.NUM => "#NUM!"u8,
        CellError.NA => "#N/A"u8,
        _ => "#VALUE!"u8,
    };
}
