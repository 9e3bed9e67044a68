using System.Globalization;

namespace Graunt.Data;

/// <summary>A calendar date, whose day may not be known.</summary>
internal readonly record struct CalendarDate(int Year, int Month, int? Day)
{
    /// <summary>The century-month code of DHS surveys: January 1900 is 1.</summary>
    public int CenturyMonth => Graunt.CenturyMonth.Of(Year, Month);

    /// <summary>Completed months from an earlier date. Where either day is unknown, calendar months are counted.</summary>
    public int MonthsSince(CalendarDate earlier) => CenturyMonth - earlier.CenturyMonth - (Day < earlier.Day ? 1 : 0);
}

/// <summary>Reads one file's dates. Whether day or month comes first is settled for all of them, never cell by cell.</summary>
internal sealed class DateReader(bool? dayFirst = null)
{
    private static readonly string[] MonthStems =
        ["jan ene", "feb fev", "mar", "apr avr abr", "may mai maj", "jun juin", "jul juil", "aug aou ago", "sep set", "oct out okt", "nov", "dec dic dez"];

    /// <summary>The month that a folded word names, in English, French, Spanish or Portuguese.</summary>
    public static int? MonthOf(string word) =>
        Array.FindIndex(MonthStems, stems => stems.Split(' ').Any(stem => word.StartsWith(stem, StringComparison.Ordinal))) is int index and >= 0
            && word.Length <= 10 ? index + 1 : null;

    /// <summary>Learns the order of day and month from any cell that shows it. Call it on every date column before reading any.</summary>
    public void Observe(Column column)
    {
        for (int code = 0; dayFirst is null && code < column.Cells.Count; code++)
        {
            if (Parts(column.TextOfCode(code)) is [> 0 and <= 31 and int a, > 0 and <= 31 and int b, > 999, ..] && (a > 12) != (b > 12))
            {
                dayFirst = a > 12;
            }
        }
    }

    /// <summary>The date in each distinct cell, by its code; null for a blank or a mark of a missing value.</summary>
    public CalendarDate?[] Read(Column column)
    {
        Observe(column);
        var dates = new CalendarDate?[column.Cells.Count];
        bool[] seen = new bool[dates.Length];
        for (int row = 0; row < column.RowCount; row++)
        {
            int code = column.Codes[row];
            if (!seen[code])
            {
                (seen[code], dates[code]) = (true, Read(column, row));
            }
        }

        return dates;
    }

    /// <summary>The numbers in a date, with a month's name as its negative.</summary>
    private static int[] Parts(string text)
    {
        string folded = Words.Fold(text);
        string spaced = string.Concat(folded.Select((letter, i) => i > 0 && char.IsAsciiDigit(letter) != char.IsAsciiDigit(folded[i - 1]) ? $" {letter}" : $"{letter}"));
        return [.. spaced.Split(' ').Select(token => int.TryParse(token, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : -MonthOf(token)).OfType<int>()];
    }

    private static CalendarDate? Valid(int year, int month, int? day) =>
        year is >= 1500 and <= 2200 && month is >= 1 and <= 12 && (day is null || (day >= 1 && day <= DateTime.DaysInMonth(year, month))) ? new(year, month, day) : null;

    private CalendarDate? Read(Column column, int row)
    {
        string text = column.Text(row);
        if (!text.Any(char.IsDigit))
        {
            return null;
        }

        InputException Fault(string problem) => new($"{Words.Quote(text)} {problem} Write dates as year-month-day, such as 2015-03-28.", column.PlaceOf(row));
        return Parts(text) switch
        {
            [int packed and > 15000000] => Valid(packed / 10000, packed / 100 % 100, packed % 100),
            [int year and > 999, int month] when !text.Contains('.') => Valid(year, Math.Abs(month), null),
            [int year and > 999, int month, int day, ..] => Valid(year, Math.Abs(month), day),
            [int month, int year and > 999] => Valid(year, Math.Abs(month), null),
            [int day, int month and < 0, int year and > 999, ..] => Valid(year, -month, day),
            [int month and < 0, int day, int year and > 999, ..] => Valid(year, -month, day),
            [int a, int b, int year and > 999, ..] => (a == b ? true : dayFirst) switch
            {
                true => Valid(year, b, a) ?? throw Fault("is not a date with the day first, as the others are."),
                false => Valid(year, a, b) ?? throw Fault("is not a date with the month first, as the others are."),
                null => throw Fault("could have the day or the month first, and no other date shows which."),
            },
            [_, _, _] => throw Fault("does not give the year in full."),
            _ => null,
        } ?? throw Fault("is not a date.");
    }
}
