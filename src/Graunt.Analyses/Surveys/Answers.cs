using System.Globalization;

namespace Graunt.Analyses;

/// <summary>What a survey cell says. The default is a blank.</summary>
/// <param name="Value">A code, a number of months or a century month; null where the cell is blank or unknown.</param>
/// <param name="IsUnknown">Whether the question applied but has no usable answer.</param>
/// <param name="Day">The day of the month, for a calendar date.</param>
internal readonly record struct Answer(int? Value, bool IsUnknown = false, int? Day = null)
{
    public static Answer Unknown => new(null, IsUnknown: true);

    public bool IsBlank => Value is null && !IsUnknown;
}

/// <summary>A column of a batch, read as one kind of answer. Each distinct cell is parsed once, and only when a row needs it.</summary>
internal sealed class Answers(Column? column, Func<Column, int, Answer> parse)
{
    private readonly Answer?[] parsed = new Answer?[column?.Cells.Count ?? 0];

    public bool Exist => column is not null;

    /// <summary>Blank where the file has no such column.</summary>
    public Answer this[int row] => column is null ? default : parsed[column.Codes[row]] ??= parse(column, row);

    /// <summary>1 for alive and 0 for dead. Any other number or word is unknown.</summary>
    public static Answers Status(Column? column) => Coded(column, 0, 1, text => Words.Fold(text) switch
    {
        "alive" or "living" or "yes" or "y" or "true" or "oui" or "vivant" or "vivante" or "en vie" or "si" or "sim" or "vivo" or "viva" => 1,
        "dead" or "died" or "deceased" or "no" or "n" or "false" or "non" or "nao" or "decede" or "decedee" or "mort" or "morte" => 0,
        "muerto" or "muerta" or "morto" or "morta" or "fallecido" or "fallecida" or "falecido" or "falecida" => 0,
        _ => null,
    });

    /// <summary>1 for male and 2 for female. Any other number or word is unknown.</summary>
    public static Answers Sexes(Column? column) => Coded(column, 1, 2, text => Words.Fold(text) switch
    {
        "brother" => 1,
        "sister" => 2,
        _ => SexLabels.Parse(text) switch { Sex.Male => 1, Sex.Female => 2, _ => null },
    });

    /// <summary>Completed months of age.</summary>
    public static Answers Months(Column? column) => new(column, (cells, row) => NumberIn(cells, row) switch
    {
        997 or 998 or 999 or 9997 or 9998 or 9999 => Answer.Unknown,
        double months and >= 0 and < 997 => new((int)months),
        _ => NoAnswer(cells.Text(row)) ?? throw Fault(cells, row, "is not an age at death. Give completed months, and leave the cell empty for a living child."),
    });

    /// <summary>Century months, from their codes or from calendar dates.</summary>
    /// <param name="column">The cells.</param>
    /// <param name="dates">Shared by every date column of the run.</param>
    public static Answers Dates(Column? column, DateReader dates)
    {
        // Only the DHS roles are read as numbers. Elsewhere 2015 is more likely a year than the code of November 2067.
        bool holdsCodes = column?.Numbers is not null;
        bool MayShowOrder(int code) => column.Cells[code] is not ([] or [_, _, _, _, (byte)'-', ..]) && double.IsNaN(column.Numbers?[code] ?? double.NaN);
        if (column is not null && Enumerable.Range(0, column.Cells.Count).Any(MayShowOrder))
        {
            dates.Observe(column);
        }

        return new(column, (cells, row) => NumberIn(cells, row) switch
        {
            97 or 98 or 99 or 9997 or 9998 or 9999 => Answer.Unknown,
            double code and >= 1 and <= 2600 when double.IsInteger(code) && (holdsCodes || code < 1900) => new((int)code),
            < 15_000_000 =>
                throw Fault(cells, row, "is neither a date with its month, such as 2015-03-28, nor a century-month code, such as 1383. Correct it, or format it as a date."),
            _ => DateIn(cells, row, dates),
        });
    }

    public static InputException Fault(Column column, int row, string problem) =>
        new($"{(column.IsBlank(row) ? "an empty cell" : Words.Quote(column.Text(row)))} {problem}", column.PlaceOf(row));

    /// <summary>An error at a row's cell, which the problem follows as the rest of a sentence.</summary>
    public InputException Fault(int row, string problem) => Fault(column!, row, problem);

    public Place PlaceOf(int row) => column!.PlaceOf(row);

    private static Answers Coded(Column? column, int low, int high, Func<string, int?> word) => new(column, (cells, row) => NumberIn(cells, row) switch
    {
        double code when code == low || code == high => new((int)code),

        // Stata can export a label after its code: "1. yes".
        double.NaN when word(cells.Text(row).TrimStart('0', '1', '2', '[', ']', '.', ' ')) is int code => new(code),
        _ => NoAnswer(cells.Text(row)) ?? Answer.Unknown,
    });

    private static Answer DateIn(Column column, int row, DateReader dates)
    {
        string text = column.Text(row);
        if (DateOnly.TryParseExact(text, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out DateOnly iso) && iso.Year is >= 1850 and <= 2200)
        {
            return new(CenturyMonth.Of(iso.Year, iso.Month), Day: iso.Day);
        }

        // Read as a column of its own, so that a bad date fails only its group.
        return NoAnswer(text) ?? (dates.Read(Column.Constant(column.Header, text, 1, column.PlaceOf(row)))[0] is CalendarDate date
            ? new(date.CenturyMonth, Day: date.Day)
            : throw Fault(column, row, "is not a date. Write dates as year-month-day, such as 2015-03-28."));
    }

    /// <summary>The code behind a value label, or the number in the text; NaN where there is none.</summary>
    private static double NumberIn(Column column, int row)
    {
        ReadOnlySpan<byte> cell = column.Cells[column.Codes[row]];
        return column.Numbers is not null ? column.Number(row)
            : CellBytes.IsNumber(cell) ? CellBytes.Number(cell)
            : double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : double.NaN;
    }

    /// <summary>The marks that statistical packages and people write for "does not apply" and for "not known"; null for any other text.</summary>
    private static Answer? NoAnswer(string text) => Words.Fold(text) switch
    {
        "" or "na" or "n a" or "nan" or "null" or "none" or "not applicable" or "alive" or "living" => default(Answer),
        "unknown" or "don t know" or "dont know" or "dk" or "missing" or "inconsistent" or "inconnu" or "ne sait pas" or "no sabe" or "nao sabe" => Answer.Unknown,
        _ => text is ['.', >= 'a' and <= 'z'] ? Answer.Unknown : null,
    };
}
