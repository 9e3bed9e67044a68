using System.Globalization;

namespace Graunt.Analyses;

/// <summary>The windows and intervals that a run of birth-history or siblings asks for.</summary>
internal sealed class SurveyOptions
{
    private const string Guide = "Croft, T. N., Marshall, A. M. J., Allen, C. K. and others (2018). Guide to DHS Statistics. ICF.";

    private static readonly Option<SurveyWindow[]?> Period = new(
        "period", OptionKind.Text, "Y1-Y2", "Calendar years, in place of --years. Part several periods with commas.",
        text => ParseWindows("period", text, 1900, 2200, SurveyWindow.CalendarYears, "calendar years such as 2010-2014, or several periods parted by commas"));

    public SurveyOptions(Request request, Option<SurveyWindow[]?> years)
    {
        if (request.Has(years) && request.Has(Period))
        {
            throw new InputException("--years and --period are two ways to set the window. Give one of them.");
        }

        Windows = request.Get(Period) ?? request.Get(years)!;
        Confidence = Estimates.LevelAsked(request);
    }

    public static ResultColumn WindowColumn { get; } = new("window", Display.Text, "the years to which the row refers (with several windows)");

    public static ResultColumn[] IntervalColumns =>
    [
        new("se", Display.Probability, "jackknife standard error (with --ci)"),
        new("lower", Display.Probability, "lower confidence limit (with --ci)"),
        new("upper", Display.Probability, "upper confidence limit (with --ci)"),
    ];

    public SurveyWindow[] Windows { get; }

    public double? Confidence { get; }

    public static Option<SurveyWindow[]?> Years(string byDefault) => new(
        "years", OptionKind.Text, "A-B", "Completed years before the survey. Part several windows with commas: 0-4,5-9.",
        text => ParseWindows("years", text, 0, 50, SurveyWindow.YearsBefore, "years before the survey such as 0-4 or 0-4,5-9 (for calendar years, use --period)"))
    {
        Default = byDefault,
    };

    /// <summary>A history has no age group to keep or spread, no cells to name, and its own column for sex.</summary>
    public static IEnumerable<Option> Reading =>
        CommonOptions.Reading.Except([CommonOptions.Ages, CommonOptions.Sex, CommonOptions.Values, CommonOptions.DropUnknownAge]);

    public static Option[] With(Option years) => [years, Period, CommonOptions.Intervals, CommonOptions.Confidence];

    /// <summary>"0 to 4", because a spreadsheet would turn 5-9 into a date.</summary>
    public static string Label(SurveyWindow window) => window.IsCalendar ? $"{window}" : $"{window.First} to {window.Last} years before";

    public static string During(SurveyWindow window) => window.IsCalendar ? $"In {window}" : $"In the {window}";

    /// <summary>A lone window is named in a chart's title, and several in its legend.</summary>
    public string TitleOf(string subject) => Windows is [SurveyWindow only] ? $"{subject}, {only}" : subject;

    public string SeriesOf(SurveyWindow window) => Windows.Length > 1 ? Label(window) : "";

    public string? CaptionOf(string? leftOut) => Confidence is double level ? Estimates.Caption(level, leftOut) : leftOut;

    /// <summary>The table, with its window column only where there are several.</summary>
    public TableSpec Showing(TableSpec spec) => spec.Showing(Windows.Length > 1, WindowColumn.Name);

    /// <summary>"150.1 per 1,000 (95% interval 137.0 to 163.1)".</summary>
    public string PerThousand(Estimate estimate, string unit, string format) => $"{(1000 * estimate.Value).ToString(format)} {unit}"
        + (!estimate.HasLimits ? ""
            : $" ({Confidence:0.#%} interval {(1000 * estimate.Lower).ToString(format)} to {(1000 * estimate.Upper).ToString(format)})");

    /// <summary>The methods paragraph, which begins with what was estimated and how.</summary>
    public Method[] Methods(string estimated, bool weighted)
    {
        Method main = new(
            $"{estimated}, for {Words.List(Windows.Select(window => $"{window}"))}, {(weighted ? "with" : "without")} sample weights. The month of interview is left out.",
            Guide);
        return Confidence is null ? [main]
            : [main, new(
                $"Standard errors come from a jackknife that drops one cluster at a time and ignores the strata, as in DHS reports; the {Confidence:0.#%} intervals are normal limits.",
                Guide)];
    }

    private static SurveyWindow[] ParseWindows(string name, string text, int lowest, int highest, Func<int, int, SurveyWindow> make, string rule)
    {
        int? Year(string digits) =>
            int.TryParse(digits.Trim(), NumberStyles.None, CultureInfo.InvariantCulture, out int year) && year >= lowest && year <= highest ? year : null;
        return [.. text.Split(',').Select(span => span.Split('-', '–').Select(Year).ToArray() switch
        {
            [int only] => make(only, only),
            [int first, int last] when first <= last => make(first, last),
            _ => throw Option.Refusal(name, text, rule),
        }).Distinct()];
    }
}
