using static Graunt.Analyses.Display;

namespace Graunt.Analyses;

internal static class RateTables
{
    private const string WithIntervals = " (with --ci)";

    public static ResultColumn Deaths { get; } = new("deaths", Count, "deaths counted");

    public static ResultColumn Population { get; } = new("population", Count, "mid-year population or person-years");

    public static ResultColumn Cause { get; } = new("cause", Text, "cause of death");

    public static TableSpec ByAge { get; } = new(
        "rates", "Death rates by age", [ResultColumn.Age, ResultColumn.Width, Deaths, Population, .. Estimates.Columns("nmx", Rate, "deaths per person-year")]);

    public static TableSpec Summary { get; } = new("summary", "Summary",
    [
        Deaths,
        Population,
        .. Estimates.Columns("crude_rate", Rate, "all deaths per person-year", WithIntervals),
        new("births", Count, "live births"),
        .. BirthMeasure.All.SelectMany(measure => Estimates.Columns(measure.Column, Rate, measure.Meaning, WithIntervals)),
    ]);

    public static TableSpec Causes { get; } = new("causes", "Causes of death",
        [Cause, Deaths, new("share", new(4), "share of all deaths"), .. Estimates.Columns("rate", Rate, "deaths from the cause per person-year")]);

    /// <summary>The summary with only the columns that the data allows.</summary>
    public static TableSpec SummaryFor(Dataset data, bool limits)
    {
        TableSpec Show(TableSpec spec, bool shown, string column) => spec.Showing(shown, column).Showing(shown && limits, $"{column}_lower", $"{column}_upper");
        bool hasRate = data.Has(Roles.Deaths) && data.Has(Roles.Population);
        BirthMeasure[] measures = BirthMeasure.For(data);
        TableSpec counts = Summary.Showing(data.Has(Roles.Deaths), "deaths").Showing(hasRate, "population").Showing(measures.Length > 0, "births");
        return BirthMeasure.All.Aggregate(Show(counts, hasRate, "crude_rate"), (spec, measure) => Show(spec, measures.Contains(measure), measure.Column));
    }

    public static void AddAges(GroupRates rates, RowBlock rows)
    {
        IReadOnlyList<Estimate?> byAge = rates.ByAge;
        for (int i = 0; i < byAge.Count; i++)
        {
            Estimate? rate = byAge[i];
            rows.Add(rates.Ages[i].Start, rates.Ages[i].Width, rates.Deaths![i], rates.Population![i], rate?.Value, rate?.Lower, rate?.Upper);
        }
    }

    public static void AddSummary(GroupRates rates, RowBlock rows, double confidence)
    {
        static Cell[] Cells(Estimate? rate) => [rate?.Value, rate?.Lower, rate?.Upper];
        rows.Add([rates.TotalDeaths, rates.TotalPopulation, .. Cells(rates.Crude), rates.Births?.Births,
            .. BirthMeasure.All.SelectMany(measure => Cells(measure.For(rates, confidence)))]);
    }

    public static void AddCauses(GroupRates rates, RowBlock rows)
    {
        foreach (var (cause, deaths, share, rate) in rates.Causes)
        {
            rows.Add(cause, deaths, share, rate?.Value, rate?.Lower, rate?.Upper);
        }
    }
}
