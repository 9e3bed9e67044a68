namespace Graunt.Analyses;

/// <summary>One group's stable population, with the population that was observed where the data has it.</summary>
internal sealed record StableOutcome(StablePopulation Stable, AgeGroups ObservedAges, double[]? Observed);

internal sealed class StableAnalysis : Analysis
{
    private static readonly Option<double?> Growth = Option.Number(
        "growth", "R", "The yearly growth rate. Without it: the intrinsic rate of an asfr column, else 0.", rate =>
            Math.Abs(rate) <= 0.2, "a yearly rate from -0.2 to 0.2: 2.5% is 0.025");

    private static readonly Option<double?> SexRatio =
        Option.Number("sex-ratio", "S", "Boys born for each girl, for an asfr column.", ratio =>
            ratio is >= 0 and <= 2, "boys for each girl: 105 per 100 is 1.05") with
        { Default = "1.05", IsRare = true };

    public override string Name => "stable";

    public override string Title => "Stable population";

    public override string Summary => "The age structure and vital rates that a life table leads to, at a given growth rate or with given fertility.";

    public override IReadOnlyList<Role[]> Needs => LifeTableRecipe.Needs;

    public override IReadOnlyList<Role> OptionalRoles => [Roles.Fertility, .. LifeTableRecipe.OptionalRoles];

    public override IReadOnlyList<Option> Options => [Growth, SexRatio, .. LifeTableRecipe.Options];

    public override IReadOnlyList<TableSpec> Tables => [StableViews.Ages, StableViews.Summary];

    public override Demonstration Demonstration => new("pakistan-1999", ("growth", "0.025"));

    protected override Result Run(Request request)
    {
        Dataset data = request.ReadDataset();
        double growth = request.Get(Growth) ?? 0, sexRatio = request.Get(SexRatio).GetValueOrDefault();
        bool usesFertility = data.Has(Roles.Fertility) && !request.Has(Growth);
        if (request.Has(SexRatio) && !usesFertility)
        {
            throw new InputException("--sex-ratio turns births into daughters, so it needs an asfr column and no --growth.", data.Place);
        }

        if (data.Has(Roles.Fertility) && !usesFertility)
        {
            request.Notes.Add(new("fertility-unused", "--growth sets the growth rate, so the asfr column was not used."));
        }

        LifeTableRecipe recipe = new(request, data.Has);
        IntrinsicGrowth? intrinsic = usesFertility ? new(data, recipe, sexRatio) : null;
        Batch<StableOutcome> batch = Batch.Of(request, data.Keys, (index, notes) => Batch.With(data.GroupAt(index), notes, group => new StableOutcome(
            intrinsic?.PopulationOf(index, group) ?? StablePopulation.FromGrowth(recipe.Build(group), growth),
            group.Ages,
            recipe.Basis == Roles.Deaths ? group.Values(Roles.Population) : null)));

        return new(request, batch)
        {
            Title = usesFertility || growth != 0 ? Title : "Stationary population",
            Tables = StableViews.Tables(batch, usesFertility),
            Findings = selection => batch.First(selection, most: 6).Say(outcome => StableViews.Headline(outcome.Stable)),
            Charts = selection => [StableViews.Pyramid(batch, selection)],
            Methods = [.. recipe.Methods, Describe(usesFertility ? null : growth, sexRatio)],
        };
    }

    private static Method Describe(double? growth, double sexRatio) => new(
        "Each age group's share is proportional to its person-years in the life table, discounted at the growth rate to the middle of the group. "
        + (growth is null ? $"The growth rate solves Lotka's equation for women, with {sexRatio} boys born for each girl." : $"The growth rate was set to {growth} a year."),
        "Dublin, L. I. and Lotka, A. J. (1925). On the true rate of natural increase. Journal of the American Statistical Association 20(151).");
}
