using System.Globalization;

namespace Graunt.Data;

/// <summary>Reads one file's numbers. The decimal mark is settled for the whole file, never cell by cell.</summary>
internal sealed class NumberReader(char decimalMark)
{
    public char DecimalMark => decimalMark;

    /// <summary>Settles the decimal mark from these columns.</summary>
    public static NumberReader For(IEnumerable<Column> columns, ReadOptions options, List<Note> notes)
    {
        char mark = options.DecimalMark ?? '.';
        if (mark == ',' && columns.Any())
        {
            notes.Add(new("decimal-comma", "Commas in numbers were read as decimal marks."));
        }

        return new(mark);
    }

    /// <summary>The column with its <see cref="Column.Numbers"/>.</summary>
    public Column Read(Column column)
    {
        double[] numbers = new double[column.Cells.Count];
        for (int code = 0; code < numbers.Length; code++)
        {
            numbers[code] = Parse(column.Cells[code]);
        }

        return column with { Numbers = numbers };
    }

    /// <summary>NaN where the cell is not a number.</summary>
    public double Parse(ReadOnlySpan<byte> cell) => CellBytes.IsNumber(cell) ? CellBytes.Number(cell)
        : double.TryParse(CellBytes.Text(cell).Replace(decimalMark, '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value) ? value : double.NaN;
}
