namespace Graunt.Data;

/// <summary>Restores labels such as 1-4, 5-9 and 10-14, which spreadsheets turn into dates.</summary>
internal static class DatedAges
{
    private const int FirstSerialDay = 32874, LastSerialDay = 55153;

    public static AgeLabel? Restore(int[] numbers, string[] words) => (numbers, words) switch
    {
        ([int serial and >= FirstSerialDay and <= LastSerialDay], []) when DateOnly.FromDateTime(DateTime.FromOADate(serial)) is var date => FromDate(date.Year, date.Month, date.Day),
        ([int year and > 1900, int month, int day, .. var time], [] or ["t"]) when time.All(part => part == 0) => FromDate(year, month, day),
        ([int a, int b, int year, .. var time], []) when time.All(part => part == 0) => FromDate(year, a, b) ?? FromDate(year, b, a),
        ([int number], [string name]) when DateReader.MonthOf(name) is int month => FromPair(month, number is > 2000 and < 2100 ? number - 2000 : number),
        ([int day, int year], [string name]) when DateReader.MonthOf(name) is int month => FromDate(year, month, day),
        _ => null,
    };

    /// <summary>"10-14" may have become 14 October of the year of typing, or 1 October 2014.</summary>
    private static AgeLabel? FromDate(int year, int month, int day) =>
        (day == 1 && year % 100 < 15 ? FromPair(month, year % 100) : null) ?? FromPair(month, day) ?? (day == 1 ? FromPair(month, year % 100) : null);

    private static AgeLabel? FromPair(int a, int b) => (Math.Min(a, b), Math.Max(a, b)) is var (first, last)
        && (first, last) is (1, 4 or 5 or 9 or 14) or (2, 4) or (5, 9 or 10 or 14 or 15) or (10, 14 or 15 or 19 or 20)
            ? new(AgeLabelKind.Closed, first, last) { WasDate = true }
            : null;
}
