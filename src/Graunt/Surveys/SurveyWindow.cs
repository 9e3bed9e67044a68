namespace Graunt;

/// <summary>The time to which survey rates refer. It never holds the month of interview, or any later one.</summary>
public sealed record SurveyWindow
{
    private SurveyWindow(int first, int last, bool isCalendar)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(first);
        ArgumentOutOfRangeException.ThrowIfLessThan(last, first);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(last, 9999);
        (First, Last, IsCalendar) = (first, last, isCalendar);
    }

    /// <summary>The lower of the two years that name the window.</summary>
    public int First { get; }

    /// <summary>The higher of them, which is included.</summary>
    public int Last { get; }

    /// <summary>Whether they are calendar years, rather than completed years before each interview.</summary>
    public bool IsCalendar { get; }

    /// <summary>Completed years before each respondent's interview: 0 to 4 is the last 60 whole months.</summary>
    public static SurveyWindow YearsBefore(int first, int last) => new(first, last, isCalendar: false);

    /// <summary>January of the first year to December of the last, cut short at the interview if that comes sooner.</summary>
    public static SurveyWindow CalendarYears(int first, int last) => new(first, last, isCalendar: true);

    /// <summary><c>0-4 years before the survey</c> or <c>2010-2014</c>.</summary>
    public override string ToString() => (First, IsCalendar) switch
    {
        (_, true) when First == Last => Invariant($"{First}"),
        (_, true) => Invariant($"{First}-{Last}"),
        _ => Invariant($"{First}-{Last} years before the survey"),
    };

    /// <summary>The months from Start up to, but not including, End. End can lie before Start.</summary>
    internal (int Start, int End) MonthsAt(int interview) => IsCalendar
        ? (CenturyMonth.Of(First, 1), Math.Min(interview, CenturyMonth.Of(Last + 1, 1)))
        : (interview - 12 * (Last + 1), interview - 12 * First);

    /// <summary>What a reader should know about the window, given the month of the earliest interview.</summary>
    internal IEnumerable<Note> Cautions(int firstInterview)
    {
        if (IsCalendar && firstInterview < CenturyMonth.Of(Last + 1, 1))
        {
            yield return Note.Warning(
                "window-cut", $"The period {this} runs past some interviews. It was cut at each interview, so the rates describe only its earlier part.");
        }

        if (firstInterview - MonthsAt(firstInterview).Start > 12 * 16)
        {
            yield return Note.Warning("window-distant",
                "The window reaches back more than 15 years. Recall fades, and a survey of women under 50 misses the older mothers and siblings of that time.");
        }
    }
}
