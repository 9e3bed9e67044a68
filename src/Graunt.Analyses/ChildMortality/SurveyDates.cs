namespace Graunt.Analyses;

/// <summary>The date of a census or survey, in years.</summary>
internal static class SurveyDates
{
    /// <summary>1975.7 as it stands, a day such as 1975-09-15, or the middle of a month such as 1975-09. Null for anything else.</summary>
    public static double? Parse(string text) =>
        (Option.ParseNumber(text.Replace(',', '.')) ?? FromCalendar(text)) is >= 1000 and < 3000 and double year ? year : null;

    /// <summary>Each distinct cell of a column of dates, or of DHS months counted from January 1900; null where it is not one.</summary>
    public static double?[] OfInterviews(Column column) =>
        column.Role == SurveyRoles.InterviewCode
            ? [.. column.Numbers!.Select(month => month > 0 ? 1900 + (month - 0.5) / 12 : (double?)null)]
            : column.ParseDistinct(Parse);

    /// <summary>The date that a group's own label gives: its survey date, or else the middle of its year.</summary>
    public static double? Of(GroupKeys keys, int group, List<Note> notes)
    {
        Column? With(Role role) => keys.Columns.FirstOrDefault(column => column.Role == role && !column.IsBlank(group));
        if (With(BrassRoles.SurveyDate) is Column dates)
        {
            return Parse(dates.Text(group))
                ?? throw new InputException(
                    $"the survey date {Words.Quote(dates.Text(group))} cannot be read. Write it as 1975.7 or 1975-09-15.", dates.PlaceOf(group));
        }

        if (With(Roles.Year) is not Column years || Option.ParseNumber(years.Text(group)) is not (>= 1000 and < 3000 and double year))
        {
            return null;
        }

        notes.Add(new(
            "date-from-year",
            $"Each survey was dated by {Words.Quote(years.Header)}, a whole year at its middle. "
            + "A survey_date column or --survey-date gives the exact date."));
        return double.IsInteger(year) ? year + 0.5 : year;
    }

    private static double? FromCalendar(string text)
    {
        try
        {
            return new DateReader().Read(Column.Constant("date", text, 1, new(text)))[0] is var (year, month, day)
                ? year + (new DateOnly(year, month, day ?? 15).DayOfYear - 1.0) / (DateTime.IsLeapYear(year) ? 366 : 365)
                : null;
        }
        catch (InputException)
        {
            // Each caller has its own place and remedy for a date that cannot be read.
            return null;
        }
    }
}
