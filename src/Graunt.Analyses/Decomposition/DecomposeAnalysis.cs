namespace Graunt.Analyses;

internal sealed class DecomposeAnalysis : Analysis
{
    private static readonly Option<bool> OfCrudeRate =
        Option.Choice("measure", "The gap to explain: in life expectancy (Arriaga) or in the crude death rate (Kitagawa).", ("e0", false), ("crude-rate", true)) with { Default = "e0" };

    public override string Name => "decompose";

    public override string Title => "Decomposition of a gap";

    public override string Summary => "The ages and causes behind a gap in life expectancy, or the parts of a gap in the crude death rate.";

    public override IReadOnlyList<Role[]> Needs => LifeTableRecipe.Needs;

    public override IReadOnlyList<Role> OptionalRoles => [Roles.Cause, .. LifeTableRecipe.OptionalRoles];

    public override IReadOnlyList<Option> Options => [Pairs.Between, OfCrudeRate, .. CauseRecipe.Options, .. LifeTableRecipe.Options];

    public override IReadOnlyList<TableSpec> Tables => [GapViews.Ages, GapViews.Causes, GapViews.CauseTotals, GapViews.Summary];

    public override Demonstration Demonstration => new("simulated-causes", ("between", "year=2000,2020"));

    protected override Result Run(Request request)
    {
        Dataset data = CauseRecipe.Read(request, request.Has(Pairs.Between) ? [request.Get(Pairs.Between).Name] : []);
        bool isCrude = request.Get(OfCrudeRate);
        CauseRecipe recipe = new(request, data, buildsTables: !isCrude);
        if (isCrude)
        {
            CheckCrude(request, data);
        }

        Pairs pairs = Pairs.Of(request, data);
        Batch<Gap> batch = Batch.Of(request, pairs.Keys, (pair, notes) => isCrude ? Gap.InCrudeRate(pairs, pair, recipe, notes) : Gap.InExpectancy(pairs, pair, recipe, notes));
        GapViews views = new(batch, pairs, isCrude, recipe.HasCauses);
        return new(request, batch)
        {
            Title = $"Change in {(isCrude ? "the crude death rate" : "life expectancy")} from {pairs.From} to {pairs.To}",
            Tables = views.Tables,
            Findings = views.Findings,
            Charts = views.Charts,
            Methods = [.. isCrude ? CrudeMethods(request, data) : ExpectancyMethods(recipe), .. recipe.MapMethods],
        };
    }

    private static void CheckCrude(Request request, Dataset data)
    {
        if (!data.Has(Roles.Population) || !(data.Has(Roles.Deaths) || data.Has(Roles.Rate)))
        {
            throw new InputException("a crude rate depends on the age structure, so --measure crude-rate needs population, with deaths or nmx. Name a column with --column population=HEADER.", data.Place);
        }

        if (LifeTableRecipe.Options.Except([LifeTableRecipe.Completeness, LifeTableRecipe.OpenAge]).FirstOrDefault(request.Has) is Option idle)
        {
            throw new InputException($"--{idle.Name} shapes a life table, and --measure crude-rate builds none. Leave it out.");
        }
    }

    private static IEnumerable<Method> ExpectancyMethods(CauseRecipe recipe) => recipe.LifeTables.Methods.Append(new(
        "The gap in life expectancy was shared among ages by Arriaga's method"
        + (recipe.HasCauses ? ", and each age's part among causes in proportion to the changes in their death rates." : "."),
        "Arriaga, E. E. (1984). Measuring and explaining the change in life expectancies. Demography 21(1)."));

    private static IEnumerable<Method> CrudeMethods(Request request, Dataset data)
    {
        yield return new(
            "The gap in the crude death rate was shared between death rates by age and age structure by Kitagawa's method, each weighted by the two populations' mean of the other.",
            "Kitagawa, E. M. (1955). Components of a difference between two rates. Journal of the American Statistical Association 50(272).");
        if (request.Has(LifeTableRecipe.Completeness) || data.Has(Roles.Completeness))
        {
            yield return new("Deaths were divided by the completeness of registration.");
        }
    }
}
