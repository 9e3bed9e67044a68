namespace Graunt.Analyses;

/// <summary>Builds the life table that a printed table's most basic columns imply.</summary>
internal sealed class Rebuilder
{
    private const int UsualLastAge = 110;

    private readonly Request request;
    private readonly LifeTableRecipe recipe;

    private Rebuilder(Request request, Role[] basis, bool hasSex) =>
        (this.request, recipe) = (request, new(request, role => basis.Contains(role) || (role == Roles.Sex && hasSex)));

    public string Basis => recipe.Basis == Roles.Deaths ? "deaths and population" : recipe.Basis.Name;

    public Method[] Methods =>
    [
        new($"The table was rebuilt from its {Basis}{(recipe.Basis == Roles.Deaths ? "" : ", with the expected value in place of any wrong cell")}, "
            + "and extended along a Kannisto curve if it stops short of an open group."),
        new($"Unless it prints nax, the years lived by those who die follow {request.Get(LifeTableRecipe.Rule).Description}.",
            request.Get(LifeTableRecipe.Rule).Sources),
    ];

    /// <summary>Null where no column is basic enough.</summary>
    public static Rebuilder? For(Request request, Dataset data, bool isWanted)
    {
        int said = request.Notes.Count;
        Rebuilder? rebuilder = LifeTableRecipe.Needs.FirstOrDefault(set => set.All(data.Has)) is Role[] basis ? new(request, basis, data.Has(Roles.Sex)) : null;

        // What a rebuilt table assumes has no bearing on the findings.
        request.Notes.RemoveRange(said, isWanted ? 0 : request.Notes.Count - said);
        return rebuilder;
    }

    public LifeTable Build(AuditedTable audited)
    {
        Group group = audited.Printed.Source;
        LifeTableOptions options = OptionsFor(audited);
        double[] Column(PrintedColumn column, Role role) => audited.Mended(column) is var values && Array.FindIndex(values, double.IsNaN) is int blank and >= 0
            && !(role == Roles.Probability && group.Ages[blank].IsOpen) ? group.Values(role) : values;
        LifeTable table = recipe.Basis == Roles.Deaths ? LifeTable.FromCounts(group.Ages, group.Values(Roles.Deaths), group.Values(Roles.Population), options)
            : recipe.Basis == Roles.Rate ? LifeTable.FromRates(audited.Printed.Ages, Column(PrintedColumn.Rates, Roles.Rate), ForPrintedAges(options, audited))
            : recipe.Basis == Roles.Probability
                ? LifeTable.FromProbabilities(audited.Printed.Ages, Column(PrintedColumn.Probabilities, Roles.Probability), ForPrintedAges(options, audited))
            : LifeTable.FromSurvivors(group.Ages, Column(PrintedColumn.Survivors, Roles.Survivors), options);
        group.Notes.AddRange(table.Notes.AsSpan());
        return table;
    }

    private static LifeTableOptions ForPrintedAges(LifeTableOptions options, AuditedTable audited) =>
        options with { ExtendTo = options.ExtendTo ?? Extension(audited.Printed.Ages), OpenExpectancy = audited.Printed.Ages.IsOpen ? options.OpenExpectancy : null };

    private static int? Extension(AgeGroups ages) => ages.End is int end ? Math.Max(UsualLastAge, end) : null;

    private LifeTableOptions OptionsFor(AuditedTable audited)
    {
        Group group = audited.Printed.Source;
        LifeTableOptions options = recipe.OptionsFor(group);
        double radix = audited.Mended(PrintedColumn.Survivors)[0], lastExpectancy = audited.Mended(PrintedColumn.Expectancies)[^1];
        return options with
        {
            Radix = request.Has(LifeTableRecipe.Radix) || !(radix > 0) ? options.Radix : radix,
            SeparationFactors = group.Has(Roles.Separation) ? audited.Mended(PrintedColumn.SeparationFactors) : null,
            ExtendTo = options.ExtendTo ?? Extension(group.Ages),
            OpenExpectancy = options.OpenExpectancy is null || !(lastExpectancy > 0) ? null : lastExpectancy,
        };
    }
}
