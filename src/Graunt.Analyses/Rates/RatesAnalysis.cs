namespace Graunt.Analyses;

internal sealed class RatesAnalysis : Analysis
{
    private static readonly Option<bool> Intervals = CommonOptions.Intervals with { Help = "Add confidence intervals to the summary; the other tables always have them." };

    public override string Name => "rates";

    public override string Title => "Death rates";

    public override string Summary => "Crude, age-specific, infant, perinatal and maternal death rates with exact limits, and the share of each cause.";

    public override IReadOnlyList<Role[]> Needs =>
        [[Roles.Deaths, Roles.Population], [Roles.Cause, Roles.Deaths], [Roles.Age, Roles.Deaths, Roles.Births],
            .. BirthColumns.DeathRoles.Select(role => (Role[])[Roles.Births, role])];

    public override IReadOnlyList<Role> OptionalRoles => [Roles.Age, Roles.Sex];

    public override IReadOnlyList<Option> Options => [Intervals, CommonOptions.Confidence, Populations.CauseColumns];

    public override IReadOnlyList<TableSpec> Tables => [RateTables.ByAge, RateTables.Summary, RateTables.Causes];

    public override Demonstration Demonstration => new("sweden-1992");

    protected override Result Run(Request request)
    {
        Populations populations = new(request, causesWanted: RateTables.Causes.IsNamed(request.Get(CommonOptions.Table) ?? ""));
        Dataset data = populations.Data;
        double confidence = request.Confidence;
        Batch<GroupRates> batch = populations.Compute((group, _, cause) => new GroupRates(group, cause, populations.DeathsByCause(group), confidence));

        BirthMeasure[] measures = BirthMeasure.For(data);
        bool hasRate = data.Has(Roles.Deaths) && data.Has(Roles.Population), hasAges = hasRate && data.Has(Roles.Age);
        List<ResultTable> tables = hasAges ? [batch.Table(RateTables.ByAge, RateTables.AddAges)] : [];
        tables.Add(batch.Table(RateTables.SummaryFor(data, request.Get(Intervals) || request.Has(CommonOptions.Confidence)),
            (rates, rows) => RateTables.AddSummary(rates, rows, confidence)));
        if (populations.HoldsCauses)
        {
            // With nothing to divide by, the summary is a bare total, and the causes come first.
            int position = hasRate || measures.Length > 0 ? tables.Count : 0;
            tables.Insert(position, batch.Table(RateTables.Causes.Showing(hasRate, "rate", "rate_lower", "rate_upper"), RateTables.AddCauses));
        }

        if (!data.Has(Roles.Births) && BirthColumns.DeathRoles.Where(data.Has).ToArray() is { Length: > 0 } unused)
        {
            request.Notes.Add(new("no-births",
                $"There is no column of births, so {Words.List(unused.Select(role => role.Name))} gave no rate. Name one with --column births=HEADER."));
        }

        RateViews views = new(batch, measures, hasAges, confidence);
        return new(request, batch)
        {
            Tables = tables,
            Findings = views.Findings,
            Charts = views.Charts,
            Methods = [.. Methods(hasRate, populations.HoldsCauses, measures, confidence)],
        };
    }

    private static IEnumerable<Method> Methods(bool hasRate, bool hasCauses, BirthMeasure[] measures, double confidence)
    {
        if (hasRate)
        {
            yield return new("Death rates are deaths over person-years, for which a mid-year population stands.", Textbooks.Preston);
        }

        foreach (BirthMeasure measure in measures)
        {
            yield return new($"{measure.Heading} is {measure.Meaning.Replace(",", "")}.");
        }

        if (hasCauses)
        {
            yield return new("A cause's share is its deaths over those from all causes.");
        }

        if (hasRate || measures.Length > 0)
        {
            yield return new($"The {confidence:0.#%} intervals are exact limits for a Poisson count of deaths.", Estimates.PoissonSource);
        }
    }
}
