namespace Graunt.Analyses;

/// <summary>One group's estimates, and its counts in the form that a life table takes.</summary>
internal sealed record CompletenessReport(CompletenessResult[] Estimates, AgeGroups Ages, double[] YearlyDeaths, double[] Population)
{
    /// <summary>The method asked for, or of the three the combined one.</summary>
    public CompletenessResult Preferred => Estimates[^1];
}

internal sealed class CompletenessAnalysis : Analysis
{
    private const string DatesRule = "the dates of the two censuses, earlier first, such as 1997.6,2007.6 or 1997-08-01,2007-08-01";

    private static readonly Option<(double First, double Second)?> Dates = new(
        "dates", OptionKind.Text, "D1,D2", "The dates of the two censuses, as decimal years or year-month-day. Required.", text => ParseDates(text));

    private static readonly Option<CompletenessMethod?> Method =
        Option.Choice<CompletenessMethod?>(
            "method", "One method only. The default is all three.", [.. CompletenessMethod.All.Select(method => (method.Name, method))]);

    private static readonly Option<AgeGroup?> Ages = Option.Span("ages", "The five-year groups to fit.") with { Default = "15-59" };

    private static readonly Option<double?> OpenExpectancy = Option.Number(
        "open-ex", "E", "Life expectancy in the open age group, in place of the West model's.",
        years => years is > 0 and <= 100, "a number of years above 0, such as 5.2") with
    { IsRare = true };

    private static readonly Option<bool> DeathsTotal = Option.Flag("deaths-total", "The deaths cover the whole time between the censuses, not one year.");

    public override string Name => "completeness";

    public override string Title => "Completeness of death registration";

    public override string Summary => "The share of adult deaths that were recorded, from two censuses and the deaths between them.";

    public override IReadOnlyList<Role[]> Needs => [[Roles.Age, Roles.FirstCensus, Roles.SecondCensus, Roles.Deaths]];

    public override IReadOnlyList<Role> OptionalRoles => [Roles.Sex];

    public override IReadOnlyList<Option> Options => [Dates, Method, Ages, OpenExpectancy, DeathsTotal];

    public override IReadOnlyList<TableSpec> Tables => [CompletenessViews.Summary, CompletenessViews.Points, CompletenessViews.Counts];

    public override Demonstration Demonstration => new("simulated-two-censuses", ("dates", "2010,2020"));

    protected override Result Run(Request request)
    {
        Dataset data = request.ReadDataset();
        var (first, second) = request.Get(Dates) ?? throw new InputException($"completeness needs --dates: {DatesRule}.");
        CompletenessMethod[] methods = request.Get(Method) is CompletenessMethod only ? [only] : [.. CompletenessMethod.All];
        CompletenessOptions options = new() { AgeSpan = request.Get(Ages).GetValueOrDefault(), OpenExpectancy = request.Get(OpenExpectancy) };
        bool needsOpenExpectancy = methods[^1] != CompletenessMethod.GrowthBalance, total = request.Get(DeathsTotal);
        if (options.OpenExpectancy is not null && !needsOpenExpectancy)
        {
            throw new InputException("growth balance does not use --open-ex. Leave it out, or choose --method seg or ggb-seg.");
        }

        double years = second - first;
        if (years is < 2 or > 20)
        {
            request.Notes.Add(Note.Warning("interval", $"The censuses are {years:0.##} years apart, and these methods suit about 5 to 15. Check --dates."));
        }

        Batch<CompletenessReport> batch = Batch.Of(request, data, group =>
        {
            if (group.Sex == Sex.Both && needsOpenExpectancy && options.OpenExpectancy is null)
            {
                group.Notes.Add(new(
                    "both-sexes", "Life expectancy in the open group is the mean of the male and female models. If the data is for one sex, say so with --sex."));
            }

            return Estimate(group, methods, options with { Sex = group.Sex }, years, total);
        });

        return new(request, batch)
        {
            Tables = CompletenessViews.Tables(batch),
            Findings = selection => batch.First(selection, most: 6).Say(CompletenessViews.Headline),
            Charts = selection => CompletenessCharts.For(batch, selection),
            Methods = [.. Describe(methods, options, years, total)],
        };
    }

    private static CompletenessReport Estimate(Group group, CompletenessMethod[] methods, CompletenessOptions options, double years, bool total)
    {
        double[] first = group.Values(Roles.FirstCensus), second = group.Values(Roles.SecondCensus),
            deaths = [.. group.Values(Roles.Deaths).Select(count => total ? count / years : count)];
        CompletenessResult[] estimates;
        try
        {
            CensusPair censuses = new(group.Ages, first, second, deaths, years);
            estimates = Array.ConvertAll(methods, method => censuses.Completeness(method, options));
        }
        catch (MortalityDataException fault) when (fault.Quantity is "fitted_ages" or "open_expectancy")
        {
            string remedy = fault.Quantity == "fitted_ages" ? "Choose them with --ages." : "Give it with --open-ex, or use --method ggb.";
            throw new InputException($"{LibraryFaults.Explain(fault, place: null).Problem} {remedy}", group.PlaceOf());
        }

        group.Notes.AddRange(estimates.SelectMany(estimate => estimate.Notes));
        if (!total && estimates.All(estimate => estimate.Completeness > 1.5))
        {
            group.Notes.Add(new("deaths-total", "If the deaths cover the whole time between the censuses, add --deaths-total."));
        }

        return new(estimates, group.Ages, deaths, [.. first.Zip(second, (a, b) => Math.Sqrt(a * b))]);
    }

    private static IEnumerable<Method> Describe(CompletenessMethod[] methods, CompletenessOptions options, double years, bool total)
    {
        string names = methods is [CompletenessMethod only] ? only.Description
            : string.Join("; ", methods.Select((method, i) => $"{(i == 0 ? "" : i == 1 ? "by " : "and by ")}{method.Description} ({method})"));
        yield return new(
            $"The completeness of deaths{(total ? ", taken as a yearly average," : "")} was estimated at ages {options.AgeSpan}, from censuses {years:0.##} years apart, by {names}. "
            + "This assumes no migration, and errors of coverage that are the same at every adult age.",
            [.. methods.SelectMany(method => method.Sources).Distinct()]);
        if (methods[^1] != CompletenessMethod.GrowthBalance)
        {
            yield return options.OpenExpectancy is double given
                ? new($"Life expectancy in the open age group was taken as {given} years.")
                : new("Life expectancy in the open age group is that of the Coale-Demeny West table with the same ratio of deaths at 10-39 to deaths at 40-59.",
                    ModelFamily.West.Sources);
        }
    }

    private static (double, double) ParseDates(string text) =>
        text.Split(',', StringSplitOptions.TrimEntries).Select(SurveyDates.Parse).ToArray() is [double first, double second] && first < second
            ? (first, second)
            : throw Option.Refusal("dates", text, DatesRule);
}
