using static Graunt.Analyses.Display;

namespace Graunt.Analyses;

/// <summary>The result of direct standardization.</summary>
internal sealed class DirectRates(Request request, Populations populations, StandardPopulation standard, IntervalMethod method, bool isPooled)
{
    private const double Per = 100_000;
    private const int FewestDeaths = 10;

    private static readonly Axis RateAxis = new("Deaths per 100,000 person-years");

    private readonly double confidence = request.Confidence;

    public static TableSpec Table { get; } = new("direct", "Directly standardized rates",
    [
        new("crude_rate", Rate, "all deaths per person-year"),
        .. Estimates.Columns("rate", Rate, "deaths per person-year, had the ages been the standard's"),
        RateTables.Deaths,
        RateTables.Population,
    ]);

    public static TableSpec Causes { get; } = new("causes", "Standardized rates by cause", [RateTables.Cause, .. Table.Columns]);

    public static TableSpec Ages { get; } = new("weights", "Rates and weights by age",
    [
        ResultColumn.Age,
        ResultColumn.Width,
        RateTables.Deaths,
        RateTables.Population,
        new("nmx", Rate, "deaths per person-year"),
        new("weight", Probability, "the standard's share of the ages used"),
        new("contribution", Rate, "nmx times weight; these sum to the standardized rate"),
    ]);

    private string StandardName => isPooled ? "the population of all groups together" : standard.Description;

    public Result ToResult()
    {
        Batch<Outcome> batch = populations.Compute((group, _, cause) => Compute(group, cause));
        ResultTable[] byCause = populations.HoldsCauses
            ? [batch.Table(Causes, (outcome, rows) => Array.ForEach(outcome.Causes, each => rows.Add([each.Cause, .. Cells(each.Rate)])))] : [];
        return new(request, batch)
        {
            Tables = [batch.Table(Table, (outcome, rows) => rows.Add(Cells(outcome.All))), .. byCause,
                batch.Table(Ages, (outcome, rows) => AddAges(outcome.All, rows))],
            Findings = selection => Findings(batch, selection),
            Charts = selection => [.. Charts(batch, selection)],
            Methods = [new($"Death rates were standardized directly to {StandardName}, with its weights summed to the data's age groups and rescaled to the ages used.",
                standard.Sources), DescribeLimits()],
        };
    }

    private static void AddAges(DirectStandardization rate, RowBlock rows)
    {
        for (int i = 0; i < rate.Ages.Count; i++)
        {
            double nmx = rate.Deaths[i] / rate.Population[i];
            rows.Add(rate.Ages[i].Start, rate.Ages[i].Width, rate.Deaths[i], rate.Population[i], nmx, rate.Weights[i], nmx * rate.Weights[i]);
        }
    }

    private Outcome Compute(Group group, string? cause)
    {
        double[] deaths = group.Values(Roles.Deaths, cause), population = group.Values(Roles.Population);
        DirectStandardization Standardize(double[] counts) => DirectStandardization.FromCounts(group.Ages, counts, population, standard);
        DirectStandardization all = Standardize(deaths);
        group.Notes.AddRange(all.Notes.AsSpan());
        GroupRates.CheckScale(all.Ages, all.Deaths, all.Population, group.Notes);
        Outcome outcome = new(all, Array.ConvertAll(populations.DeathsByCause(group), each => (each.Cause, Standardize(each.Deaths))));
        if (deaths.Sum() < FewestDeaths)
        {
            group.Notes.Add(Note.Warning("few-deaths", method == IntervalMethod.Gamma
                ? "There are fewer than 10 deaths, so the standardized rate is unsteady. Pool years or areas, or standardize indirectly with --reference."
                : "There are fewer than 10 deaths, too few for Dobson's limits; where there are none, the gamma limits stand in. Use --interval gamma."));
        }

        return outcome;
    }

    private Estimate Limits(DirectStandardization rate) => rate.RateInterval(confidence, method);

    private Cell[] Cells(DirectStandardization rate)
    {
        Estimate limits = Limits(rate);
        return [rate.CrudeRate, limits.Value, limits.Lower, limits.Upper, rate.Deaths.Sum(), rate.Population.Sum()];
    }

    private string[] Findings(Batch<Outcome> batch, Selection selection)
    {
        Sample<Outcome> sample = batch.First(selection, most: 6);
        return
        [
            .. sample.Caption is null ? [] : Estimates.Range(batch, selection, "the standardized death rate", outcome => outcome.All.Rate, Per),
            .. sample.Say(outcome =>
                $"The age-standardized death rate{GroupRates.SpanInWords(outcome.All.Ages)} is {Estimates.InWords(Limits(outcome.All), Per, "", confidence)}, "
                + $"against a crude rate of {Per * outcome.All.CrudeRate:N1}."),
            $"The standard is {StandardName}; only rates with the same standard and ages can be compared.",
        ];
    }

    private IEnumerable<Chart> Charts(Batch<Outcome> batch, Selection selection)
    {
        Sample<Outcome> sample = batch.First(selection);
        string caption = Estimates.Caption(confidence, $"Standardized to {StandardName}.");
        if (sample.Items.Count > 1)
        {
            yield return Estimates.ByGroup(batch, selection, "rates", "Age-standardized death rate", RateAxis, outcome => Limits(outcome.All), Per,
                confidence) with
            { Caption = caption };
        }

        IEnumerable<Dot> Pair(Computed<Outcome> item) => sample.Items.Count > 1
            ? [Estimates.Dot(item.Name, Limits(item.Value.All), Per, "Standardized"), Estimates.Dot(item.Name, Crude(item.Value.All), Per, "Crude")]
            : [Estimates.Dot("Standardized", Limits(item.Value.All), Per), Estimates.Dot("Crude", Crude(item.Value.All), Per)];
        yield return DotChart.Of("crude", "Standardized and crude death rates", RateAxis with { IncludesZero = sample.Items.Count == 1 },
            sample.Items.SelectMany(Pair)) with
        {
            Caption = $"{caption} {sample.Caption}".TrimEnd(),
        };
        if (populations.HoldsCauses)
        {
            yield return Estimates.ByCause(batch.First(selection, most: 4), "Age-standardized death rates by cause", RateAxis with { IncludesZero = true },
                outcome => outcome.Causes.Select(each => Estimates.Dot(each.Cause, Limits(each.Rate), Per)), caption);
        }
    }

    private Estimate Crude(DirectStandardization rate) => DeathRates.Of(rate.Deaths.Sum(), rate.Population.Sum(), confidence);

    private Method DescribeLimits() => method == IntervalMethod.Gamma
        ? new($"The {confidence:0.#%} intervals are Fay and Feuer's gamma limits.",
            "Fay, M. P. and Feuer, E. J. (1997). Confidence intervals for directly standardized rates: a method based on the gamma distribution. Statistics in Medicine 16(7).")
        : new($"The {confidence:0.#%} intervals are Dobson's, from exact Poisson limits for the total of deaths.",
            "Dobson, A. J., Kuulasmaa, K., Eberle, E. and Scherer, J. (1991). Confidence intervals for weighted sums of Poisson parameters. Statistics in Medicine 10(3).");

    private sealed record Outcome(DirectStandardization All, (string Cause, DirectStandardization Rate)[] Causes);
}
