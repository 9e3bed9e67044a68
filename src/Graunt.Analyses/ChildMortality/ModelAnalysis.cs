namespace Graunt.Analyses;

/// <summary>With no file, a model life table; with one, the families ranked by their fit to it.</summary>
internal sealed class ModelAnalysis : Analysis
{
    public override string Name => "model";

    public override string Title => "Model life table";

    public override string Summary => "A Coale-Demeny, United Nations or log-quadratic life table from one figure; or, given a file, the family that fits it best.";

    public override IReadOnlyList<Role[]> Needs => LifeTableRecipe.Needs;

    public override IReadOnlyList<Role> OptionalRoles => LifeTableRecipe.OptionalRoles;

    public override bool RunsWithoutFile => true;

    public override IReadOnlyList<Option> Options => [ModelEntry.Family, .. ModelEntry.Figures, .. ModelFitting.Options, LifeTableRecipe.Radix];

    public override IReadOnlyList<TableSpec> Tables =>
        [LifeTableViews.Full, LifeTableViews.Summary, ModelFitViews.Ranking, ModelFitViews.Logit, ModelFitViews.ByAge];

    public override Demonstration Demonstration => new(null, ("family", "west"), ("sex", "female"), ("e0", "60"));

    protected override Result Run(Request request)
    {
        bool hasFile = request.Files.Count > 0;
        IEnumerable<Option> unusable = hasFile ? ModelEntry.Figures : ModelFitting.Options.Concat(ReadingOptions).Except([CommonOptions.Sex]);
        if (unusable.FirstOrDefault(request.Has) is Option stray)
        {
            throw new InputException(hasFile
                ? $"--{stray.Name} chooses a model table, but with a file the table is found by fitting. Give one or the other."
                : $"--{stray.Name} applies to a file, and none was given.");
        }

        return hasFile ? ModelFitting.Run(request) : Generate(request);
    }

    private static Result Generate(Request request)
    {
        ModelEntry entry = new(request);
        double radix = request.Get(LifeTableRecipe.Radix).GetValueOrDefault();
        GroupKeys keys = entry.Families.Count == 1 ? GroupKeys.Whole : GroupKeys.FromLabels(["family"], [.. entry.Families.Select(family => new[] { family.Name })]);
        Batch<Generated> batch = Batch.Of(request, keys, (index, notes) =>
        {
            ModelLifeTable model = entry.TableOf(entry.Families[index]);
            notes.AddRange(model.Notes);
            return new Generated(model, model.ToLifeTable(radix));
        });

        return new(request, batch)
        {
            Tables = LifeTableViews.Tables(batch, each => each.Table, radix: radix),
            Findings = selection =>
                [.. batch.Each(selection).Select(item => $"{ModelWords.Describe(item.Value.Model)}. {LifeTableViews.Headline(item.Value.Table)}")],
            Charts = selection => LifeTableCharts.For(batch, selection, each => each.Table),
            Methods = entry.Methods,
        };
    }

    private sealed record Generated(ModelLifeTable Model, LifeTable Table);
}
