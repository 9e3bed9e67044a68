using static Graunt.Analyses.Display;
using static Graunt.Analyses.SurveyRoles;

namespace Graunt.Analyses;

internal sealed class SiblingsAnalysis : Analysis
{
    private static readonly Option<SurveyWindow[]?> Years = SurveyOptions.Years(byDefault: "0-6");

    private static readonly ResultColumn SexColumn = new("sex", Text, "male or female");

    private static readonly TableSpec RateTable = new("rates", "Death rates by age",
    [
        SurveyOptions.WindowColumn,
        SexColumn,
        ResultColumn.Age,
        ResultColumn.Width,
        new("deaths", Count with { Decimals = 1 }, "weighted deaths"),
        new("exposure", Count, "weighted person-years"),
        new("nmx", Rate, "deaths per person-year"),
        new("nmx_se", Rate, "jackknife standard error of nmx (with --ci)"),
        new("nmx_lower", Rate, "lower limit of nmx (with --ci)"),
        new("nmx_upper", Rate, "upper limit of nmx (with --ci)"),
    ]);

    private static readonly TableSpec SummaryTable = new(
        "summary", "Summary",
        [SurveyOptions.WindowColumn, SexColumn, new("q15_50", Probability, "probability of dying between ages 15 and 50"), .. SurveyOptions.IntervalColumns]);

    public override string Name => "siblings";

    public override string Title => "Adult mortality from sibling histories";

    public override string Summary => "Death rates at ages 15-49 and the probability of dying between 15 and 50, from a survey's sibling histories.";

    public override IReadOnlyList<Role[]> Needs =>
        [[InterviewCode, SiblingSex, SiblingAlive, SiblingBorn, SiblingDied], [InterviewDate, Roles.Sex, BirthDate, DeathDate]];

    public override IReadOnlyList<Role> OptionalRoles => [.. Design, Alive];

    public override bool ReadsRecords => true;

    public override IReadOnlyList<Option> Options => SurveyOptions.With(Years);

    public override IEnumerable<Option> ReadingOptions => SurveyOptions.Reading;

    public override IReadOnlyList<TableSpec> Tables => [RateTable, SummaryTable];

    public override Demonstration Demonstration => new("simulated-siblings", ("ci", ""));

    public override bool Accepts(Func<Role, bool> has) =>
        (has(InterviewCode) || has(InterviewDate)) && (has(SiblingSex) || has(Roles.Sex)) && (has(SiblingBorn) || has(BirthDate))
        && (has(SiblingDied) ? has(SiblingAlive) || has(Alive) : has(DeathDate));

    protected override Result Run(Request request)
    {
        SurveyOptions options = new(request, Years);
        SiblingPass pass = new(request, request.ReadRecords(), options);
        Batch<SurveyReport<SiblingHistoryRates[]>> batch = pass.Run();
        return new(request, batch)
        {
            Tables =
            [
                batch.Table(options.Showing(RateTable).Showing(options.Confidence is not null, "nmx_se", "nmx_lower", "nmx_upper"), AddRates),
                batch.Table(options.Showing(SummaryTable), AddSummary),
            ],
            Findings = selection => batch.First(selection, most: 6).Say(report => Headline(report, options)),
            Charts = selection => Charts(batch, selection, options),
            Methods = options.Methods(
                "Adult mortality was estimated from sibling histories by the DHS direct method, without the respondent or a correction for sibship size",
                pass.IsWeighted),
        };
    }

    private static IEnumerable<(SurveyWindow Window, SiblingHistoryRates Rates)> Each(SurveyReport<SiblingHistoryRates[]> report) =>
        report.Windows.SelectMany(each => each.Rates, (each, rates) => (each.Window, rates));

    private static void AddRates(SurveyReport<SiblingHistoryRates[]> report, RowBlock rows)
    {
        foreach (var (window, rates) in Each(report))
        {
            foreach (var (i, rate) in rates.Rates.Index())
            {
                rows.Add(
                    SurveyOptions.Label(window), rates.Sex.Name(), rates.Ages[i].Start, rates.Ages[i].Width, rates.Deaths[i], rates.PersonYears[i],
                    rate?.Value, rate?.StandardError, rate?.Lower, rate?.Upper);
            }
        }
    }

    private static void AddSummary(SurveyReport<SiblingHistoryRates[]> report, RowBlock rows)
    {
        foreach (var (window, rates) in Each(report))
        {
            Estimate? dying = rates.ProbabilityOfDying;
            rows.Add(SurveyOptions.Label(window), rates.Sex.Name(), dying?.Value, dying?.StandardError, dying?.Lower, dying?.Upper);
        }
    }

    private static string Headline(SurveyReport<SiblingHistoryRates[]> report, SurveyOptions options)
    {
        string Risk(SiblingHistoryRates rates, string who) =>
            rates.ProbabilityOfDying is Estimate dying ? options.PerThousand(dying, $"per 1,000 {who}", "F0") : $"unknown for {who}";
        IEnumerable<string> windows = report.Windows.Select(each =>
            $"{SurveyOptions.During(each.Window)}, the probability of dying between ages 15 and 50 was {Risk(each.Rates[0], "men")} and {Risk(each.Rates[1], "women")}.");
        long leftOut = report.People.LeftOut;
        return $"{string.Join(' ', windows)} Of {Words.Count(report.People.Used + leftOut, "sibling")} reported, {(leftOut == 0 ? "none" : $"{leftOut:N0}")} had to be left out.";
    }

    private static Chart[] Charts(Batch<SurveyReport<SiblingHistoryRates[]>> batch, Selection selection, SurveyOptions options)
    {
        Sample<SurveyReport<SiblingHistoryRates[]>> sample = batch.First(selection);
        string Series(SurveyWindow window, SiblingHistoryRates rates) =>
            $"{(rates.Sex == Sex.Male ? "Men" : "Women")}, {options.SeriesOf(window)}".TrimEnd(',', ' ');
        Curve CurveOf(string name, SiblingHistoryRates rates)
        {
            double[] PerThousand(Func<Estimate, double> part) => [.. rates.Rates.Select(rate => rate is Estimate known ? 1000 * part(known) : double.NaN)];
            Curve curve = new(name, LifeTableCharts.Midpoints(rates.Ages), PerThousand(rate => rate.Value), Mark.LineAndPoints);
            return options.Confidence is null ? curve : curve with { Lower = PerThousand(rate => rate.Lower), Upper = PerThousand(rate => rate.Upper) };
        }

        Panel<Curve>[] panels = [.. sample.Items.Select(
            item => new Panel<Curve>(item.Name, [.. Each(item.Value).Select(each => CurveOf(Series(each.Window, each.Rates), each.Rates))]))];
        IEnumerable<Dot> dots = batch.Each(selection).SelectMany(item => Each(item.Value).Select(each => sample.Items.Count > 1
            ? Estimates.Dot(item.Name, each.Rates.ProbabilityOfDying, per: 1000, Series(each.Window, each.Rates))
            : Estimates.Dot(Series(each.Window, each.Rates), each.Rates.ProbabilityOfDying, per: 1000, "")));
        return
        [
            new LineChart("rates", options.TitleOf("Adult death rates"), LifeTableCharts.Age, new("Deaths per 1,000 person-years") { IncludesZero = true }, panels)
            {
                Caption = options.CaptionOf(sample.Caption),
            },
            DotChart.Of("summary", options.TitleOf("Dying between ages 15 and 50"), new("Deaths per 1,000 aged 15") { IncludesZero = true }, dots)
                with { IsRanked = sample.Items.Count > 1, Caption = options.CaptionOf(null) },
        ];
    }
}
