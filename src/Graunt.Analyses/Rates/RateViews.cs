namespace Graunt.Analyses;

/// <summary>The findings and charts of <c>rates</c>.</summary>
internal sealed class RateViews(Batch<GroupRates> batch, BirthMeasure[] measures, bool hasAges, double confidence)
{
    public IReadOnlyList<string> Findings(Selection selection)
    {
        Sample<GroupRates> sample = batch.First(selection, most: 6);
        IEnumerable<string> ranges = sample.Caption is null ? []
            : Estimates.Range(batch, selection, "the crude death rate", rates => rates.Crude?.Value, 1000)
                .Concat(measures.Take(1)
                    .SelectMany(measure => Estimates.Range(batch, selection, measure.Name, rates => measure.For(rates, confidence)?.Value, measure.Per)));
        return [.. ranges, .. sample.Say(rates => string.Join(' ', Sentences(rates).DefaultIfEmpty("The counts give no rate.")))];
    }

    public IReadOnlyList<Chart> Charts(Selection selection)
    {
        Sample<GroupRates> sample = batch.First(selection);
        List<Chart> charts = [];
        bool hasCrude = sample.Items.Any(item => item.Value.Crude is not null);
        if (hasAges && hasCrude)
        {
            charts.Add(ByAge(sample));
        }

        if (sample.Items.Any(item => item.Value.Causes.Length > 0))
        {
            charts.Add(Estimates.ByCause(batch.First(selection, most: 4), "Causes of death", new("Per cent of all deaths") { IncludesZero = true },
                rates => rates.Causes.Select(cause => new Dot(cause.Cause, 100 * cause.Share)), caption: null));
        }

        if (hasCrude && (sample.Items.Count > 1 || !hasAges))
        {
            charts.Add(Estimates.ByGroup(batch, selection, "crude", "Crude death rate", new("Deaths per 1,000 person-years"), rates => rates.Crude, 1000, confidence));
        }

        Chart ByGroup(BirthMeasure measure) => Estimates.ByGroup(
            batch, selection, measure.ChartName, measure.Heading, new($"Per {measure.Per:N0} births"), rates => measure.For(rates, confidence), measure.Per, confidence);
        charts.AddRange(sample.Items is [var only] && measures.Length > 1 ? [AgainstBirths(only.Value)] : measures.Select(ByGroup));
        return charts;
    }

    private IEnumerable<string> Sentences(GroupRates rates)
    {
        string ages = GroupRates.SpanInWords(rates.Ages);
        if (rates.Crude is Estimate crude)
        {
            yield return $"The crude death rate{ages} is {Estimates.InWords(crude, 1000, "", confidence)}, from {rates.TotalDeaths:N0} deaths.";
        }

        foreach (BirthMeasure measure in measures)
        {
            if (measure.For(rates, confidence) is Estimate rate)
            {
                yield return $"{measure.Heading} is {Estimates.InWords(rate, measure.Per, " births", confidence)}.";
            }
        }

        if (rates.Causes.Length > 0 && rates.TotalDeaths > 0)
        {
            IEnumerable<string> leading = rates.Causes.OrderByDescending(cause => cause.Deaths).Take(3).Select(cause => $"{cause.Cause} ({cause.Share:0.0%})");
            yield return $"Of {rates.TotalDeaths:N0} deaths{ages}, the largest shares are those of {Words.List(leading)}.";
        }
    }

    private LineChart ByAge(Sample<GroupRates> sample)
    {
        // A rate or limit of 0 has no place on a log scale.
        static double[] Shown(IReadOnlyList<Estimate?> rates, Func<Estimate, double> part) =>
            [.. rates.Select(rate => rate is { Value: > 0 } known ? 1000 * part(known) : double.NaN)];
        IEnumerable<Curve> curves = sample.Items.Select(item => (item.Name, item.Value.Ages, Rates: item.Value.ByAge)).Select(each =>
            new Curve(each.Name, LifeTableCharts.Midpoints(each.Ages), Shown(each.Rates, rate => rate.Value), each.Ages.Count > 30 ? Mark.Line : Mark.LineAndPoints)
            {
                Lower = Shown(each.Rates, rate => rate.Lower),
                Upper = Shown(each.Rates, rate => rate.Upper),
            });
        string zeros = sample.Items.Any(item => item.Value.Deaths!.Contains(0)) ? "Ages with no deaths are not drawn. " : "";
        return LineChart.Of("rates", "Death rates by age", LifeTableCharts.Age, LifeTableCharts.DeathRate,
            curves) with
        { Caption = Estimates.Caption(confidence, zeros + sample.Caption) };
    }

    private DotChart AgainstBirths(GroupRates rates) =>
        DotChart.Of("births", "Mortality around birth", new("Per 1,000 births") { IncludesZero = true },
            measures.Select(measure => Estimates.Dot(measure.Heading, measure.For(rates, confidence), 1000))) with
        {
            Caption = Estimates.Caption(confidence),
        };
}
