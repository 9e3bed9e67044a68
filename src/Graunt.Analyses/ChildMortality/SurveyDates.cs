using System.Globalization;

namespace Graunt.Analyses;

/// <summary>The date of a census or survey, in years.</summary>
internal static class SurveyDates
{
    /// <summary>1975.7 as it stands; 1975-09-15 and 1975-09 at their middle. Null for anything else.</summary>
    public static double? Parse(string text)
    {
        string[] formats = ["yyyy-M-d", "yyyy/M/d", "yyyy-MM-dd HH:mm:ss", "yyyy-MM-ddTHH:mm:ss"];
        double? year = Option.ParseNumber(text.Replace(',', '.'))
            ?? (DateTime.TryParseExact([.. text, .. text.Length == 7 ? "-15" : ""], formats, CultureInfo.InvariantCulture, DateTimeStyles.None, out DateTime day)
                ? day.Year + (day.DayOfYear - 0.5) / (DateTime.IsLeapYear(day.Year) ? 366 : 365)
                : null);
        return year is >= 1000 and < 3000 ? year : null;
    }

    /// <summary>Each distinct cell of a column of dates, or of DHS months counted from January 1900; null where it is not one.</summary>
    public static double?[] OfInterviews(Column column) =>
        column.Role == BrassRoles.DhsInterview ? [.. column.Numbers!.Select(month => month > 0 ? 1900 + (month - 0.5) / 12 : (double?)null)] : column.ParseDistinct(Parse);

    /// <summary>The date that a group's own label gives: its survey date, or else the middle of its year.</summary>
    public static double? Of(GroupKeys keys, int group, List<Note> notes)
    {
        Column? With(Role role) => keys.Columns.FirstOrDefault(column => column.Role == role && !column.IsBlank(group));
        if (With(BrassRoles.SurveyDate) is Column dates)
        {
            return Parse(dates.Text(group))
                ?? throw new InputException($"the survey date {Words.Quote(dates.Text(group))} cannot be read. Write it as 1975.7 or 1975-09-15.", dates.PlaceOf(group));
        }

        if (With(Roles.Year) is not Column years || Option.ParseNumber(years.Text(group)) is not (>= 1000 and < 3000 and double year))
        {
            return null;
        }

        notes.Add(new("date-from-year", $"Each survey was dated by {Words.Quote(years.Header)}, a whole year at its middle. A survey_date column or --survey-date gives the exact date."));
        return double.IsInteger(year) ? year + 0.5 : year;
    }
}
