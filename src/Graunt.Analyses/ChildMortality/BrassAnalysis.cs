namespace Graunt.Analyses;

/// <summary>One group's estimates.</summary>
/// <param name="Options">The figures that were used.</param>
/// <param name="Results">One for each family asked for.</param>
internal sealed record BrassGroup(BrassOptions Options, IReadOnlyList<BrassResult> Results);

internal sealed class BrassAnalysis : Analysis
{
    public override string Name => "brass";

    public override string Title => "Child mortality by Brass's method";

    public override string Summary => "Infant and child mortality, and its trend, from women's reports of children ever born and surviving.";

    public override IReadOnlyList<Role[]> Needs =>
    [
        [Roles.Age, Roles.Women, Roles.Born, Roles.Surviving],
        [Roles.Age, Roles.Women, Roles.Born, Roles.Dead],
        [Roles.Age, Roles.Born, Roles.Surviving],
        [Roles.Age, Roles.Parity, Roles.ProportionDead],
        [Roles.Age, Roles.ProportionDead],
        [BrassRoles.DhsAge, BrassRoles.DhsBorn, BrassRoles.DhsSurviving],
        [Roles.Age, BrassRoles.IpumsBorn, BrassRoles.IpumsSurviving],
    ];

    public override IReadOnlyList<Role> OptionalRoles =>
    [
        Roles.Sex, BrassRoles.SurveyDate, Roles.FirstParityRatio, Roles.SecondParityRatio, Roles.MeanAge, Roles.Fertility, Roles.Births, Roles.ExpectancyGain,
        BrassRoles.Tabulated, BrassRoles.AllWomen, BrassRoles.MeanSurviving,
        .. BrassRoles.Weights, BrassRoles.DhsAgeGroup, SurveyRoles.InterviewCode, BrassRoles.AllWomenFactor,
    ];

    public override IReadOnlyList<Option> Options => [.. BrassChoices.Options, WomenRecords.Ipums, WomenRecords.SkipImpossible];

    public override IReadOnlyList<TableSpec> Tables => [BrassViews.Estimates, BrassViews.Summary];

    public override Demonstration Demonstration => new("pakistan-children", ("where", "sex=both"));

    public override bool Accepts(Func<Role, bool> has) =>
        BrassRoles.Ages.Any(has) && (has(Roles.ProportionDead) || (BrassRoles.Born.Any(has) && BrassRoles.Fates.Any(has)));

    protected override Result Run(Request request)
    {
        BrassChoices choices = new(request);
        MothersData data = Read(request, choices);
        NoteOverrides(request, choices, data);
        Batch<BrassGroup> batch = Batch.Of(request, data.Keys, (index, notes) =>
        {
            try
            {
                return Estimate(data, index, choices, notes);
            }
            catch (MortalityDataException fault)
            {
                throw LibraryFaults.Explain(new(fault.Message + Remedy(fault, data)), data.PlaceOf(index, fault));
            }
        });

        bool corrects = choices.Given.ExpectancyGain is not null || data.Has(Roles.ExpectancyGain);
        BrassViews views = new(choices, request.Get(CommonOptions.Ages), corrects);
        return new(request, batch)
        {
            Tables = views.Tables(batch),
            Findings = selection => batch.First(selection, most: 6).Say(BrassViews.Headline),
            Charts = selection => new BrassCharts(choices, views).For(batch, selection),
            Methods = [.. BrassMethods.Describe(choices, corrects, data.IsOfRecords)],
        };
    }

    private static MothersData Read(Request request, BrassChoices choices)
    {
        // --ages chooses the rows shown; the multipliers of every age still need the parities at 15-29.
        ReadOptions options = request.ReadOptions with { Ages = null, AlsoBy = [BrassRoles.SurveyDate.Name] };
        if (WomenFiles.Suits(request, options))
        {
            return WomenRecords.Read(request, options with { AlsoBy = [] }, choices);
        }

        MothersData data = MothersTotals.Read(request, options, choices);
        if (request.Has(WomenRecords.Ipums) || request.Has(WomenRecords.SkipImpossible) || data.Has(BrassRoles.IpumsBorn))
        {
            throw new InputException(
                "this file has figures by age, but --ipums, --skip-impossible and CHBORN are for one row a woman. Give the women's own rows.",
                request.Files[0].Place);
        }

        return choices.Confidence is null || data.HasCounts ? data
            : throw new InputException(
                "intervals rest on the number of children, so --ci needs counts of women and children, or one row a woman.", request.Files[0].Place);
    }

    private static BrassGroup Estimate(MothersData data, int index, BrassChoices choices, List<Note> notes)
    {
        var (children, figures) = data.ReportsAt(index, notes);
        BrassOptions given = choices.Given, options = given with
        {
            Sex = figures.Sex,
            FirstParityRatio = given.FirstParityRatio ?? figures.FirstParityRatio,
            SecondParityRatio = given.SecondParityRatio ?? figures.SecondParityRatio,
            MeanAge = given.MeanAge ?? figures.MeanAge,
            SurveyDate = choices.GivesDates ? given.SurveyDate ?? figures.SurveyDate ?? SurveyDates.Of(data.Keys, index, notes) : null,
            ExpectancyGain = given.ExpectancyGain ?? figures.ExpectancyGain,
        };
        children = choices.Smooths ? children.Smooth() : children;
        BrassResult[] results = [.. choices.Families.Select(family => BrassResult.FromChildren(children, options with { Family = family }))];
        notes.AddRange(results.SelectMany(result => result.Notes).Select(note => note with { Text = note.Text + Remedy(note) }));
        return new(options, results);
    }

    private static void NoteOverrides(Request request, BrassChoices choices, MothersData data)
    {
        (double? Given, Role Role)[] figures =
        [
            (choices.Given.FirstParityRatio, Roles.FirstParityRatio), (choices.Given.SecondParityRatio, Roles.SecondParityRatio),
            (choices.Given.MeanAge, Roles.MeanAge),
            (choices.Given.ExpectancyGain, Roles.ExpectancyGain), (choices.Given.SurveyDate, BrassRoles.SurveyDate),
        ];
        foreach (var (_, role) in figures.Where(figure => figure.Given is not null && data.Has(figure.Role)))
        {
            request.Notes.Add(new($"overridden-{role}", $"The {role} column was not used, because an option gives that figure."));
        }

        if (choices.GivesDates && choices.Given.SurveyDate is double date && double.IsInteger(date))
        {
            request.Notes.Add(new("date-whole", $"The survey date {date} means the first day of that year; its middle is {date + 0.5}."));
        }

        if (choices.Confidence is not null && !data.IsOfRecords)
        {
            request.Notes.Add(new(
                "intervals-counts",
                "The intervals take the counts as numbers of children in the sample. If they are weighted up to the population, "
                + "the intervals are too narrow."));
        }
    }

    private static string Remedy(MortalityDataException fault, MothersData data) => fault.Quantity switch
    {
        "p1_p2" or "p2_p3" when !data.Has(Roles.SecondParityRatio) => " Add the missing parities, pool small groups, or give --p1-p2 and --p2-p3.",
        "mean_age" when !data.Has(Roles.MeanAge) => " Give --mean-age (27 is typical), or add a column of births or asfr.",
        "women" when data.IsOfRecords => " If the ages are coded 1 to 7, say so with --column v013=HEADER.",
        "parity" => " Add the parities, or leave out --smooth.",
        _ => "",
    };

    private static string Remedy(Note note) => note.Kind == "no-index-35-49" ? " Give --mean-age, or add a column of births or asfr." : "";
}
