namespace Graunt.Analyses;

/// <summary>What has been summed so far of one group's women.</summary>
internal sealed class WomenGroup
{
    /// <summary>Above this share of unknown answers, leaving them out may bias the result.</summary>
    private const double WorryingShare = 0.02;

    private readonly double[] women = new double[7], births = new double[7];
    private double weights, interviewDates;

    public WomenTally Tally { get; } = new();

    /// <summary>Rows of women aged 15-49 that were used.</summary>
    public long Counted { get; set; }

    public long UnknownChildren { get; set; }

    public long UnknownAge { get; set; }

    public long OtherAges { get; set; }

    public long Men { get; set; }

    public long Impossible { get; set; }

    /// <summary>The first row that could not be used, which stops this group and no other.</summary>
    public InputException? Fault { get; set; }

    public void AddBirths(int age, double weight, int count)
    {
        women[(age - 15) / 5] += weight;
        births[(age - 15) / 5] += weight * count;
    }

    public void AddInterview(double date, double weight) => (weights, interviewDates) = (weights + weight, interviewDates + weight * date);

    public MothersReports Reports(BrassChoices choices, Sex children, List<Note> notes)
    {
        if (Fault is not null)
        {
            throw Fault;
        }

        notes.AddRange(RowsLeftOut());
        double? date = weights > 0 ? interviewDates / weights : null;
        if (date is not null)
        {
            notes.Add(new(
                "date-from-interviews",
                $"The survey was dated {date:F1}, the mean of its interviews. If its calendar is not the Western one, "
                + "give --survey-date."));
        }

        double? meanAge = births.Sum() > 0 ? MeanAges.From(BrassChoices.MothersAges, births, areRates: false, women, choices.Variant, notes) : null;
        return new(Tally.ToChildrenEverBorn(), new() { Sex = children, SurveyDate = date, MeanAge = meanAge });
    }

    private IEnumerable<Note> RowsLeftOut()
    {
        static string Women(long count) => Words.Count(count, "woman", "women");
        double aged = Counted + UnknownChildren + Impossible, share = UnknownChildren / aged;
        (long Count, Note Note)[] reasons =
        [
            (UnknownChildren, new(
                "unknown-children",
                $"Left out: {Women(UnknownChildren)} ({share:0.0#%} of those aged 15-49) whose children born or surviving are unknown."
                + (share > WorryingShare ? " If many of them are in truth childless, parities are too high; recode those to 0." : ""),
                IsWarning: share > WorryingShare)),
            (Impossible, Note.Warning(
                "impossible-answers",
                $"Left out: {Women(Impossible)} ({Impossible / aged:0.0#%} of those aged 15-49) with more children surviving or dead than born.")),
            (UnknownAge, new("unknown-age", $"Left out: {Women(UnknownAge)} of unknown age.")),
            (OtherAges, new("other-ages", $"Left out: {Words.Count(OtherAges, "row")} for ages under 15 or over 49.")),
            (Men, new("men", $"Left out: {Words.Count(Men, "row")} for men. In one row a person, the sex column is the respondent's, not the children's.")),
        ];
        return reasons.Where(reason => reason.Count > 0).Select(reason => reason.Note);
    }
}
