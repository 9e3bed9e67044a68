namespace Graunt.Data;

/// <summary>Reads one file's numbers. The decimal mark is settled for the whole file, never cell by cell.</summary>
internal sealed class NumberReader
{
    private readonly List<Note> notes;
    private readonly HashSet<string> noted = [];
    private readonly Lock gate = new();

    // Null until a cell with a point or a comma is met, which in a streamed file may be long after the start.
    private DecimalChoice? choice;

    private NumberReader(DecimalChoice? choice, List<Note> notes) => (this.choice, this.notes) = (choice, notes);

    public char DecimalMark => choice?.Mark ?? '.';

    /// <summary>Settles the decimal mark from these columns.</summary>
    public static NumberReader For(IEnumerable<Column> columns, ReadOptions options, List<Note> notes) =>
        new(options.DecimalMark is char mark ? new(mark, Witness: null) : DecimalChoice.From(columns, notes), notes);

    /// <summary>The column with its <see cref="Column.Numbers"/>. A cell that is a number only under the other decimal mark is an error.</summary>
    public Column Read(Column column)
    {
        double[] numbers = new double[column.Cells.Count];
        byte mark = (byte)(choice?.Mark ?? 0);
        bool[]? occurs = null;
        for (int code = 0; code < numbers.Length; code++)
        {
            ReadOnlySpan<byte> cell = column.Cells[code];
            bool isTyped = CellBytes.IsNumber(cell);
            numbers[code] = isTyped ? CellBytes.Number(cell) : PlainNumber.Parse(cell, mark);
            if (double.IsNaN(numbers[code]) && !isTyped && WrittenNumber.Of(cell) is WrittenNumber written && (occurs ??= MarkEvidence.Occurring(column))[code])
            {
                numbers[code] = Read(written, new(column, code));
                mark = (byte)(choice?.Mark ?? 0);
            }
        }

        return column with { Numbers = numbers };
    }

    /// <summary>NaN where the cell is not a number.</summary>
    public double Parse(ReadOnlySpan<byte> cell) => CellBytes.IsNumber(cell) ? CellBytes.Number(cell)
        : PlainNumber.Parse(cell, (byte)DecimalMark) is double plain and not double.NaN ? plain
        : WrittenNumber.Of(cell)?.Value(DecimalMark) ?? double.NaN;

    private double Read(WrittenNumber written, Witness cell)
    {
        lock (gate)
        {
            if (choice is null && written.Body.AsSpan().ContainsAny('.', ',') && !written.Value('.').Equals(written.Value(',')))
            {
                choice = DecimalChoice.From([cell.Column], notes);
            }

            double value = written.Value(DecimalMark);
            if (double.IsNaN(value))
            {
                return double.IsNaN(written.Value(DecimalChoice.Other(DecimalMark))) ? value : throw Contradiction(cell);
            }

            if (written.Flag.Length > 0 && noted.Add("flags"))
            {
                notes.Add(new("number-flags", $"{cell.Place.File}: flags and footnote marks after numbers were ignored, as in {cell}."));
            }

            if (written.Share.Length > 0 && noted.Add("shares"))
            {
                notes.Add(new("percent-sign", $"{cell.Place.File}: {cell.Quoted} was read as {value}, and the other cells with {written.Share} likewise."));
            }

            return value;
        }
    }

    private InputException Contradiction(Witness cell)
    {
        (string settled, string other) = (DecimalChoice.Name(DecimalMark), DecimalChoice.Name(DecimalChoice.Other(DecimalMark)));
        return new(
            $"{cell.Quoted} is a number only if the decimal mark is a {other}, but " + (choice?.Witness is Witness witness
                ? $"{witness} makes it a {settled}. Write every number with the same mark; where they already are, name it with --decimal {other}."
                : $"--decimal says {settled}. Correct the cell, or use --decimal {other}."),
            cell.Place);
    }
}
