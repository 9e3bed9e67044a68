namespace Graunt.Analyses;

/// <summary>A group's life table, with the families ranked by fit and the logit model on the chosen one.</summary>
internal sealed record FittedModels(LifeTable Observed, IReadOnlyList<ModelFit> Ranking, ModelFit Chosen, LogitModel Logit, LifeTable Smoothed);

/// <summary>The <c>model</c> command on a file.</summary>
internal static class ModelFitting
{
    /// <summary>At this distance nqx typically differs from the model's by about a third.</summary>
    private const double PoorFit = 0.15;

    /// <summary>It replaces the life table's note of this kind, by which the sex matters only under age 5.</summary>
    private static readonly Note BothSexes = new(
        "sex-both", "The data was compared with model tables for both sexes. The patterns differ by sex, so for one sex use --sex.");

    /// <summary>The options for the observed table that can change the ages below 80.</summary>
    public static IReadOnlyList<Option> Options { get; } =
        [LifeTableRecipe.Rule with { IsRare = true }, LifeTableRecipe.InfantMortality,
            LifeTableRecipe.Completeness with { IsRare = true }, LifeTableRecipe.OpenAge with { IsRare = true }];

    public static Result Run(Request request)
    {
        Dataset data = request.ReadDataset();

        // Here --family names the standard, so the recipe must not take it for the family of its separation factors.
        Request forRecipe = new(request.Analysis, [], [.. request.Options.Where(option => option.Name != ModelEntry.Family.Name)], request.Open);
        LifeTableRecipe recipe = new(forRecipe, data.Has);
        request.Notes.AddRange(forRecipe.Notes.Where(note => note.Kind != BothSexes.Kind));
        if (!data.Has(Roles.Sex) && !request.Has(CommonOptions.Sex))
        {
            request.Notes.Add(BothSexes);
        }

        ModelFamily? family = request.Get(ModelEntry.Family);
        double radix = request.Get(LifeTableRecipe.Radix).GetValueOrDefault();
        Batch<FittedModels> batch = Batch.Of(
            request, data, group => Fit(group.Ages.IsOpen ? recipe.Build(group) : BuildClosed(recipe, group), family, radix, group.Notes));
        return new(request, batch)
        {
            Title = "Fit of model life tables",
            Tables = [.. ModelFitViews.Tables(batch), .. LifeTableViews.Tables(batch, fitted => fitted.Smoothed, radix: radix)],
            Findings = selection => batch.First(selection, most: 6).Say(ModelFitViews.Headline),
            Charts = selection => ModelFitViews.Charts(batch, selection),
            Methods = [.. recipe.Methods, .. Methods(family)],
        };
    }

    private static FittedModels Fit(LifeTable observed, ModelFamily? family, double radix, List<Note> notes)
    {
        IReadOnlyList<ModelFit> ranking = ModelFit.Rank(observed);
        ModelFit chosen = ranking.First(fit => family is null || fit.Model.Family == family);
        LogitModel logit = LogitModel.Fit(observed, chosen.Model.ToLifeTable());
        notes.AddRange(chosen.Notes);
        if (ranking[0].Distance > PoorFit)
        {
            notes.Add(Note.Warning(
                "fit-poor",
                $"No family fits well: the least distance is {ranking[0].Distance:F2}. Numbers may be small, the data faulty, "
                + "or the pattern unlike any model's."));
        }

        if (observed.Ages.Start > 0)
        {
            notes.Add(new(
                "fit-young-ages",
                $"The data starts at age {observed.Ages.Start}, so mortality below it, and life expectancy at birth, "
                + "come from the model alone."));
        }

        if (observed.Ages[^1].Start < 60)
        {
            notes.Add(Note.Warning(
                "fit-old-ages", $"The fit ends at age {chosen.Ages.End}, so mortality above it comes from the model alone and life expectancy is unsure."));
        }

        return new(observed, ranking, chosen, logit, logit.ToLifeTable(radix));
    }

    /// <summary>Models are what fills in missing old ages, so data that stops short is welcome. No fit looks at the open group that stands in for them.</summary>
    private static LifeTable BuildClosed(LifeTableRecipe recipe, Group group)
    {
        AgeGroups ages = new([.. group.Ages, AgeGroup.Open(group.Ages.End!.Value)]);
        LifeTableOptions options = recipe.OptionsFor(group) with { OpenExpectancy = 1 };
        LifeTableOptions padded = options with { SeparationFactors = options.SeparationFactors?.Append(double.NaN).ToArray() };
        double[] Padded(Role role) => [.. group.Values(role), 1];
        LifeTable table = recipe.Basis == Roles.Deaths ? LifeTable.FromCounts(ages, Padded(Roles.Deaths), Padded(Roles.Population), padded)
            : recipe.Basis == Roles.Rate ? LifeTable.FromRates(ages, Padded(Roles.Rate), padded)
            : recipe.Basis == Roles.Probability ? LifeTable.FromProbabilities(ages, Padded(Roles.Probability), padded)
            : LifeTable.FromSurvivors(group.Ages.WithOpenAge(group.Ages[^1].Start), group.Values(Roles.Survivors), options);
        group.Notes.AddRange(table.Notes);
        return table;
    }

    private static IEnumerable<Method> Methods(ModelFamily? family) =>
    [
        new(
            "In each of ten families of model life tables, the nearest table was found by least squares on the logits of nqx in the closed age groups below 80, "
            + "and the families were ranked by the root mean square difference.",
            ModelWords.Sources(ModelFamily.All)),
        new(
            "Brass's logit model was fitted by least squares to the survivors up to age 80, "
            + $"with the nearest table of {(family is null ? "the best family" : $"the {family.Description} family")} "
            + "as the standard. The life table given is that model's.",
            "Brass, W. (1971). On the scale of mortality. In Biological Aspects of Demography. Taylor and Francis."),
    ];
}
