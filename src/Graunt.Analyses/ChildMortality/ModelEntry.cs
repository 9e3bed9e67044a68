namespace Graunt.Analyses;

/// <summary>The options that choose a model table: a family, a sex and one figure, or two in the log-quadratic model.</summary>
internal sealed class ModelEntry
{
    public static readonly Option<ModelFamily?> Family =
        ModelWords.FamilyOption("The pattern of mortality, or all to compare them. The default is west; with a file, the one that fits best.");

    private static readonly Option<double?> Level =
        Option.Number("level", "L", "The Coale-Demeny level, from 1 to 25.", level => level is >= 1 and <= 25, "a level from 1 to 25");

    private static readonly Option<double?> Expectancy = Option.Number("e0", "YEARS", "Life expectancy at birth.", years => years > 0, "years of life, such as 55");
    private static readonly Option<double?> Infant = Probability("q0-1", "The probability of dying before age 1.");
    private static readonly Option<double?> UnderFive = Probability("q0-5", "The probability of dying before age 5.");
    private static readonly Option<double?> Adult = Probability(
        "q15-60", "The probability of dying between 15 and 60. The log-quadratic model can take it, or --e0, beside --q0-5.");

    private readonly Request request;
    private readonly Option<double?>[] given;
    private readonly Sex sex;

    public ModelEntry(Request request)
    {
        (this.request, given, sex) = (request, [.. Figures.Where(request.Has)], request.Get(CommonOptions.Sex));
        Families = !request.Has(Family) ? [ModelFamily.West]
            : request.Get(Family) is ModelFamily one ? [one]
            : [.. ModelFamily.All.Where(family => family is CoaleDemenyFamily || !request.Has(Level))];
        if (given.Length == 0)
        {
            throw new InputException(
                "model needs one of --level, --e0, --q0-1, --q0-5 and --q15-60, or a file to fit. Try: graunt model --family west --sex female --e0 60");
        }

        if (given.Length > 1 && !(given.Length == 2 && Families is [LogQuadraticFamily] && request.Has(UnderFive) && (request.Has(Adult) || request.Has(Expectancy))))
        {
            throw new InputException(
                $"one figure fixes a model table, but {Words.List(given.Select(option => $"--{option.Name}"))} were given. "
                + "Only --family log-quadratic takes two: --q0-5, with --q15-60 or --e0.");
        }

        if (request.Has(Level) && Families[0] is not CoaleDemenyFamily)
        {
            throw new InputException($"only west, north, east and south have levels. Choose the {Families[0]} table with --e0, --q0-1 or --q0-5.");
        }
    }

    public static IReadOnlyList<Option<double?>> Figures { get; } = [Level, Expectancy, Infant, UnderFive, Adult];

    public IReadOnlyList<ModelFamily> Families { get; }

    public IReadOnlyList<Method> Methods => [.. DescribeMethods()];

    public ModelLifeTable TableOf(ModelFamily family) =>
        (request.Get(Level), request.Get(Expectancy), request.Get(Infant), request.Get(UnderFive), request.Get(Adult)) switch
        {
            (double level, _, _, _, _) => ((CoaleDemenyFamily)family).AtLevel(level, sex),
            (_, double years, _, double child, _) => ModelFamily.LogQuadratic.AtUnderFiveMortalityAndExpectancy(child, years, sex),
            (_, _, _, double child, double adult) => ModelFamily.LogQuadratic.AtUnderFiveAndAdultMortality(child, adult, sex),
            (_, double years, _, _, _) => family.AtExpectancy(years, sex),
            (_, _, double infant, _, _) => family.AtProbabilityOfDying(0, 1, infant, sex),
            (_, _, _, double child, _) => family.AtProbabilityOfDying(0, 5, child, sex),
            (_, _, _, _, var adult) => family.AtProbabilityOfDying(15, 60, adult.GetValueOrDefault(), sex),
        };

    private static Option<double?> Probability(string name, string help) =>
        Option.Number(name, "Q", help, q => q is > 0 and < 1, "a probability: 85 per 1,000 is 0.085");

    private IEnumerable<Method> DescribeMethods()
    {
        string figures = Words.List(given.Select(option => $"{Symbol(option)} {request.Get(option)}"));
        yield return new(
            $"The life table for {ModelWords.People(sex)} with {figures} was generated from the coefficients of "
            + $"{(Families is [ModelFamily one] ? $"the {one.Description} model" : "each model")}.",
            ModelWords.Sources(Families));
        if (sex == Sex.Both && Families is not [LogQuadraticFamily])
        {
            string shared = Words.List(
                Families.Where(family => family is not LogQuadraticFamily).Select(family => family is CoaleDemenyFamily ? "level" : "life expectancy").Distinct(),
                "or");
            yield return new($"The male and female tables of the same {shared} were combined at 105 boys to 100 girls.");
        }
    }

    private static string Symbol(Option option) => option.Name switch { "level" => "level", "e0" => "e0 =", "q0-1" => "1q0 =", "q0-5" => "5q0 =", _ => "45q15 =" };
}
