namespace Graunt.Analyses;

/// <summary>The options of <c>brass</c>, checked against one another.</summary>
internal sealed class BrassChoices
{
    public static readonly Option<BrassVariant> VariantOption =
        Option.Choice("variant", "The set of multipliers.", [.. BrassVariant.All.Select(variant => (variant.Name, variant))]) with { Default = "trussell" };

    public static readonly Option<ModelFamily?> Family =
        ModelWords.FamilyOption("The pattern of mortality, or all to compare those that the variant has. The default is west, or general for palloni-heligman.");

    public static readonly Option<double?> SurveyDate = new(
        "survey-date", OptionKind.Text, "DATE", "When the census or survey was taken: 1975.7 or 1975-09-15.",
        text => SurveyDates.Parse(text) ?? throw Option.Refusal("survey-date", text, "a date such as 1975.7 or 1975-09-15"));

    public static readonly Option<double?> MeanAge = Option.Number(
        "mean-age", "M", "The mean age at childbirth, for the brass and palloni-heligman variants.",
        age => age is >= 18 and <= 40, "an age from 18 to 40, such as 27.3");

    public static readonly Option<double?> FirstRatio = Ratio("p1-p2", "The parity at 15-19 over that at 20-24, in place of the data's.");
    public static readonly Option<double?> SecondRatio = Ratio("p2-p3", "The parity at 20-24 over that at 25-29, in place of the data's.");

    public static readonly Option<double?> Gain = Option.Number(
        "e0-gain", "G", "Correct for falling mortality (Kraly-Norris): the yearly rise in life expectancy.",
        gain => Math.Abs(gain) <= 2, "years per year, from -2 to 2, such as 0.3") with
    { IsRare = true };

    public static readonly Option<double?> Trend = new(
        "e0-trend", OptionKind.Text, "Y1=E1,Y2=E2", "The same correction, from life expectancy at two dates.", text => ParseTrend(text))
    { IsRare = true };

    public static readonly Option<bool> Smooth =
        Option.Flag("smooth", "Take three-group moving averages of the children born and dead per woman.") with { IsRare = true };

    public BrassChoices(Request request)
    {
        Variant = request.Get(VariantOption);
        Families = !request.Has(Family) ? [Variant.Families[0]] : request.Get(Family) is ModelFamily one ? [one] : Variant.Families;
        Confidence = Estimates.LevelAsked(request);
        Smooths = request.Get(Smooth);
        Given = new()
        {
            Variant = Variant,
            FirstParityRatio = request.Get(FirstRatio),
            SecondParityRatio = request.Get(SecondRatio),
            MeanAge = UsesMeanAge ? request.Get(MeanAge) : null,
            SurveyDate = request.Get(SurveyDate),
            ExpectancyGain = request.Get(Gain) ?? request.Get(Trend),
        };
        RefuseConflicts(request);
        NoteIdleOptions(request);
    }

    public static IReadOnlyList<Option> Options { get; } =
        [VariantOption, Family, SurveyDate, MeanAge, FirstRatio, SecondRatio, Gain, Trend, Smooth, CommonOptions.Intervals, CommonOptions.Confidence];

    public static AgeGroups MothersAges => AgeGroups.FromStarts([15, 20, 25, 30, 35, 40, 45], 50);

    public BrassVariant Variant { get; }

    public IReadOnlyList<ModelFamily> Families { get; }

    /// <summary>The figures given as options, which override those of the data.</summary>
    public BrassOptions Given { get; }

    public double? Confidence { get; }

    public bool Smooths { get; }

    public bool UsesMeanAge => Variant == BrassVariant.Brass || Variant == BrassVariant.PalloniHeligman;

    public bool GivesDates => Variant == BrassVariant.Trussell || Variant == BrassVariant.PalloniHeligman;

    private static Option<double?> Ratio(string name, string help) =>
        Option.Number(name, "R", help, ratio => ratio is > 0 and < 1, "a ratio between 0 and 1") with { IsRare = true };

    private static double ParseTrend(string text)
    {
        (double? Date, double? Years)[] points = [.. text.Split(',').Select(point =>
            point.Split('=', StringSplitOptions.TrimEntries) is [string date, string years] ? (SurveyDates.Parse(date), Option.ParseNumber(years)) : (null, null))];
        return points is [(double first, double from and >= 15 and <= 95), (double second, double to and >= 15 and <= 95)]
            && (to - from) / (second - first) is >= -2 and <= 2 and var gain
            ? gain
            : throw Option.Refusal("e0-trend", text, "life expectancy at two dates, changing by at most 2 years a year, such as 1962=45.1,1970=47.3");
    }

    private void RefuseConflicts(Request request)
    {
        if (!Variant.Families.Contains(Families[0]))
        {
            string others = Words.List(BrassVariant.All.Where(variant => variant.Families.Contains(Families[0])).Select(variant => variant.Name).Reverse(), "or");
            throw new InputException(
                $"{Variant.Description} are for the families {Words.List(Variant.Families.Select(family => family.Name))}. For {Families[0]}, use --variant {others}.");
        }

        if (request.Has(Gain) && request.Has(Trend))
        {
            throw new InputException("--e0-gain and --e0-trend both give the rise in life expectancy. Keep one.");
        }

        if (request.Get(CommonOptions.Ages) is AgeGroup ages && !MothersAges.Any(ages.Contains))
        {
            throw new InputException($"--ages {ages} holds none of the five-year groups of mothers from 15-19 to 45-49. Give a span such as 20-34.");
        }

        if (Smooths && Confidence is not null)
        {
            throw new InputException("smoothed proportions borrow from their neighbours, so they have no intervals. Leave out --smooth or --ci.");
        }
    }

    private void NoteIdleOptions(Request request)
    {
        (Option Option, bool IsUsed, string Why)[] uses =
        [
            (MeanAge, UsesMeanAge, "do not depend on it"),
            (SurveyDate, GivesDates, "give no dates"),
            (FirstRatio, Variant != BrassVariant.Sullivan, "do not depend on it"),
        ];
        foreach (var (option, _, why) in uses.Where(use => !use.IsUsed && request.Has(use.Option)))
        {
            request.Notes.Add(new($"unused-{option.Name}", $"--{option.Name} was not used: {Variant.Description} {why}."));
        }
    }
}
