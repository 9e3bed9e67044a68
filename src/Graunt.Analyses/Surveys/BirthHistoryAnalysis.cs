using static Graunt.Analyses.Display;
using static Graunt.Analyses.SurveyRoles;

namespace Graunt.Analyses;

internal sealed class BirthHistoryAnalysis : Analysis
{
    private static readonly Option<SurveyWindow[]?> Years = SurveyOptions.Years(byDefault: "0-4");

    private static readonly TableSpec RateTable = new("rates", "Probabilities of dying",
    [
        SurveyOptions.WindowColumn,
        new("indicator", Text, "neonatal, postneonatal, infant, child (ages 1-4) or under_five"),
        new("estimate", Probability, "probability of dying, per child"),
        .. SurveyOptions.IntervalColumns,
    ]);

    private static readonly TableSpec SegmentTable = new("segments", "Age segments",
    [
        SurveyOptions.WindowColumn,
        new("from_month", Whole, "first age of the segment, in months"),
        new("to_month", Whole, "first age of the next segment"),
        new("deaths", Count with { Decimals = 1 }, "weighted deaths"),
        new("at_risk", Count with { Decimals = 1 }, "weighted children at risk"),
        new("at_risk_unweighted", Count with { Decimals = 1 }, "children at risk in the sample"),
        new("q", Probability, "probability of dying in the segment"),
    ]);

    public override string Name => "birth-history";

    public override string Title => "Child mortality from birth histories";

    public override string Summary => "Neonatal, infant, child and under-five mortality from a survey's births, as DHS reports give them.";

    public override IReadOnlyList<Role[]> Needs =>
        [[InterviewCode, ChildBorn, ChildAgeAtDeath], [InterviewDate, BirthDate, DeathDate], [InterviewDate, BirthDate, AgeAtDeath]];

    public override IReadOnlyList<Role> OptionalRoles => [.. Design, ChildAlive, Alive];

    public override bool ReadsRecords => true;

    public override IReadOnlyList<Option> Options => SurveyOptions.With(Years);

    public override IEnumerable<Option> ReadingOptions => SurveyOptions.Reading;

    public override IReadOnlyList<TableSpec> Tables => [RateTable, SegmentTable];

    public override Demonstration Demonstration => new("simulated-births", ("ci", ""));

    public override bool Accepts(Func<Role, bool> has) =>
        (has(InterviewCode) || has(InterviewDate)) && (has(ChildBorn) || has(BirthDate)) && (has(ChildAgeAtDeath) || has(AgeAtDeath) || has(DeathDate));

    protected override Result Run(Request request)
    {
        SurveyOptions options = new(request, Years);
        BirthPass pass = new(request, request.ReadRecords(), options);
        Batch<SurveyReport<BirthHistoryRates>> batch = pass.Run();
        return new(request, batch)
        {
            Tables = [batch.Table(options.Showing(RateTable), AddRates), batch.Table(options.Showing(SegmentTable), AddSegments)],
            Findings = selection =>
                batch.First(selection, most: 6).Say(report => string.Join(' ', report.Windows.Select(each => Headline(each.Window, each.Rates, options)))),
            Charts = selection => Charts(batch, selection, options),
            Methods = options.Methods("Child mortality was estimated from birth histories by the DHS synthetic cohort method, in eight age segments", pass.IsWeighted),
        };
    }

    private static (string Name, string Label, Estimate? Estimate)[] Indicators(BirthHistoryRates rates) =>
    [
        ("neonatal", "Neonatal", rates.NeonatalMortality),
        ("postneonatal", "Post-neonatal", rates.PostneonatalMortality),
        ("infant", "Infant", rates.InfantMortality),
        ("child", "Child (1-4)", rates.ChildMortality),
        ("under_five", "Under five", rates.UnderFiveMortality),
    ];

    private static void AddRates(SurveyReport<BirthHistoryRates> report, RowBlock rows)
    {
        foreach (var (window, rates) in report.Windows)
        {
            foreach (var (name, _, estimate) in Indicators(rates))
            {
                rows.Add(SurveyOptions.Label(window), name, estimate?.Value, estimate?.StandardError, estimate?.Lower, estimate?.Upper);
            }
        }
    }

    private static void AddSegments(SurveyReport<BirthHistoryRates> report, RowBlock rows)
    {
        foreach (var (window, segment) in report.Windows.SelectMany(each => each.Rates.Segments, (each, segment) => (each.Window, segment)))
        {
            rows.Add(SurveyOptions.Label(window), segment.StartMonth, segment.EndMonth, segment.Deaths, segment.AtRisk, segment.UnweightedAtRisk, segment.Probability);
        }
    }

    private static string Headline(SurveyWindow window, BirthHistoryRates rates, SurveyOptions options)
    {
        (string Name, Estimate? Estimate)[] all = [("under-five", rates.UnderFiveMortality), ("infant", rates.InfantMortality), ("neonatal", rates.NeonatalMortality)];
        string[] parts = [.. all.Where(each => each.Estimate is not null).Select((each, i) =>
            i == 0 ? $"{each.Name} mortality was {options.PerThousand(each.Estimate!.Value, "per 1,000 births", "F1")}"
                : $"{each.Name} mortality {1000 * each.Estimate!.Value.Value:F1}")];
        return $"{SurveyOptions.During(window)}, {(parts.Length > 0 ? Words.List(parts) : "no newborn was at risk")}.";
    }

    private static List<Chart> Charts(Batch<SurveyReport<BirthHistoryRates>> batch, Selection selection, SurveyOptions options)
    {
        Sample<SurveyReport<BirthHistoryRates>> sample = batch.First(selection);
        Axis axis = new("Deaths per 1,000") { IncludesZero = true };
        IEnumerable<Dot> Dots(SurveyReport<BirthHistoryRates> report, Func<BirthHistoryRates, IEnumerable<(string Label, Estimate? Estimate)>> rows) =>
            report.Windows.SelectMany(each => rows(each.Rates).Select(row => Estimates.Dot(row.Label, row.Estimate, per: 1000, options.SeriesOf(each.Window))));

        Panel<Dot>[] panels =
            [.. sample.Items.Select(item => new Panel<Dot>(item.Name, [.. Dots(item.Value, rates => Indicators(rates).Select(row => (row.Label, row.Estimate)))]))];
        List<Chart> charts =
            [new DotChart("rates", options.TitleOf("Child mortality"), axis, panels) { IsRanked = false, Caption = options.CaptionOf(sample.Caption) }];
        if (sample.Items.Count > 1)
        {
            IEnumerable<Dot> dots = batch.Each(selection).SelectMany(item => Dots(item.Value, rates => [(item.Name, rates.UnderFiveMortality)]));
            charts.Add(DotChart.Of("groups", options.TitleOf("Under-five mortality"), axis with { Title = "Deaths per 1,000 births" }, dots)
                with
            { Caption = options.CaptionOf(null) });
        }

        return charts;
    }
}
