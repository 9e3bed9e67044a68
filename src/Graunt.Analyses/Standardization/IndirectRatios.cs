using static Graunt.Analyses.Display;

namespace Graunt.Analyses;

/// <summary>The result of indirect standardization.</summary>
internal sealed class IndirectRatios(Request request, Populations populations, ReferenceLookup reference, string referenceName)
{
    private static readonly ResultColumn Observed = new("observed", Count, "deaths counted");
    private static readonly ResultColumn Expected = new("expected", new(1, Grouped: true), "deaths at the reference's rates");

    private readonly double confidence = request.Confidence;
    private readonly bool hasCauses = populations.Data.Has(Roles.Cause);
    private readonly bool deathsHaveNoAges = populations.Data.Tables.Any(table => table[Roles.Deaths] is not null && table[Roles.Age] is null);

    public static TableSpec Table { get; } = new("indirect", "Standardized mortality ratios",
    [
        Observed,
        Expected,
        .. Estimates.Columns("smr", Ratio, "observed over expected; 1 is the reference's level"),
        .. Estimates.Columns("rate", Rate, "smr times the reference's crude rate"),
    ]);

    public static TableSpec Ages { get; } = new("expected", "Observed and expected deaths by age",
        [ResultColumn.Age, ResultColumn.Width, Observed, Expected, new("ratio", Ratio, "observed over expected at this age")]);

    public Result ToResult()
    {
        Batch<Outcome> batch = populations.Compute(Compute);
        return new(request, batch)
        {
            Tables = [batch.Table(Table, AddRow), batch.Table(Ages, AddAges)],
            Findings = selection => Findings(batch, selection),
            Charts = selection => Charts(batch, selection),
            Methods =
            [
                new($"Deaths were standardized indirectly: those expected are the population by age times the death rates of {referenceName}, and the standardized mortality ratio is observed over expected.",
                    Textbooks.Preston),
                new($"The {confidence:0.#%} intervals are exact Poisson limits for the observed deaths, and take the reference's rates to be free of error.",
                    Estimates.PoissonSource),
            ],
        };
    }

    private static void AddAges(Outcome outcome, RowBlock rows)
    {
        var (ratio, deaths, _) = outcome;
        for (int i = 0; i < ratio.Ages.Count; i++)
        {
            rows.Add(ratio.Ages[i].Start, ratio.Ages[i].Width, deaths[i], ratio.ExpectedDeathsByAge[i], deaths[i] / ratio.ExpectedDeathsByAge[i]);
        }
    }

    private static void AddRow(Outcome outcome, RowBlock rows)
    {
        var (ratio, _, limits) = outcome;
        double? crude = ratio.ReferenceCrudeRate;
        rows.Add(ratio.ObservedDeaths, ratio.ExpectedDeaths, limits.Value, limits.Lower, limits.Upper, ratio.Rate, limits.Lower * crude, limits.Upper * crude);
    }

    private Outcome Compute(Group group, int index, string? cause)
    {
        double? total = TotalOnly(group);
        double[] population = group.Values(Roles.Population), deaths = total is null ? group.Values(Roles.Deaths, cause)
            : Array.ConvertAll(population, _ => double.NaN);
        IndirectStandardization ratio = IndirectStandardization.FromCounts(group.Ages, total ?? deaths.Sum(), population, reference.For(group, index, cause));
        group.Notes.AddRange(ratio.Notes.AsSpan());
        GroupRates.CheckScale(group.Ages, deaths, population, group.Notes);
        return new(ratio, group.Ages.Sum(deaths, ratio.Ages), ratio.RatioInterval(confidence));
    }

    /// <summary>The method needs no ages at death, so a total will do: in a file of its own, or alone in its column on the row for all ages.</summary>
    private double? TotalOnly(Group group)
    {
        if (hasCauses || !(deathsHaveNoAges || group.OptionalValues(Roles.Deaths).All(double.IsNaN)))
        {
            return null;
        }

        return populations.Options.Ages is null ? group.Single(Roles.Deaths)
            : throw new InputException(
                "the deaths are not given by age, so --ages cannot choose among them. Give deaths by age, or leave --ages out.", group.PlaceOf(Roles.Deaths));
    }

    private string[] Findings(Batch<Outcome> batch, Selection selection)
    {
        Sample<Outcome> sample = batch.First(selection, most: 6);
        return [.. sample.Caption is null ? [] : Overview(batch, selection), .. sample.Say(Sentence)];
    }

    private IEnumerable<string> Overview(Batch<Outcome> batch, Selection selection)
    {
        Estimate[] all = [.. batch.Each(selection).Select(item => item.Value.Limits)];
        return Estimates.Range(batch, selection, "the standardized mortality ratio", outcome => outcome.Limits.Value, 1).Select(range =>
            $"{range} Its interval lies above 1 in {all.Count(limits => limits.Lower > 1):N0} and below 1 in {all.Count(limits => limits.Upper < 1):N0}; "
            + $"chance alone would put up to {(1 - confidence) / 2:0.##%} of groups on each side.");
    }

    private string Sentence(Outcome outcome)
    {
        var (ratio, _, limits) = outcome;
        string verdict = limits.Lower > 1 ? $"{limits.Value - 1:#,0%} above the reference" : limits.Upper < 1 ? $"{1 - limits.Value:0%} below the reference"
            : "not clearly different from the reference";
        return $"There were {ratio.ObservedDeaths:N0} deaths{GroupRates.SpanInWords(ratio.Ages)} where {ratio.ExpectedDeaths:N1} were expected. "
            + $"The standardized mortality ratio is {Estimates.InWords(limits, 1, "", confidence)}: mortality is {verdict}.";
    }

    private Chart[] Charts(Batch<Outcome> batch, Selection selection)
    {
        Sample<Outcome> sample = batch.First(selection, most: 6);
        Panel<Curve> PanelOf(Computed<Outcome> item)
        {
            double[] ages = LifeTableCharts.Midpoints(item.Value.Ratio.Ages);
            return new(item.Name, [new("Observed", ages, item.Value.Deaths, Mark.Points), new("Expected", ages, item.Value.Ratio.ExpectedDeathsByAge)]);
        }

        return
        [
            Estimates.ByGroup(batch, selection, "ratios", "Standardized mortality ratio", new("Observed over expected deaths") { Reference = 1 },
                outcome => outcome.Limits, 1, confidence),
            new LineChart("expected", "Observed and expected deaths by age", LifeTableCharts.Age, new("Deaths in the age group") { IncludesZero = true },
                [.. sample.Items.Select(PanelOf)]) { Caption = sample.Caption },
        ];
    }

    private sealed record Outcome(IndirectStandardization Ratio, IReadOnlyList<double> Deaths, Estimate Limits);
}
