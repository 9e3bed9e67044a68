namespace Graunt.Analyses;

/// <summary>How a group's columns and the user's options become a life table, for every command that builds one.</summary>
internal sealed class LifeTableRecipe
{
    public static readonly Option<SeparationRule> Rule =
        Option.Choice("method", "The rule for the years lived by those who die (nax).", [.. SeparationRule.All.Select(rule => (rule.Name, rule))]) with { Default = "un" };

    public static readonly Option<CoaleDemenyFamily> Family = Option.Choice(
        "family", "The family for --method coale-demeny.", [.. ModelFamily.All.OfType<CoaleDemenyFamily>().Select(family => (family.Name, family))]) with
    { Default = "west", IsRare = true };

    public static readonly Option<double?> InfantSeparation =
        Option.Number("a0", "X", "The years lived by infants who die.", a0 => a0 is >= 0 and <= 1, "a part of a year, such as 0.1") with { IsRare = true };

    public static readonly Option<double?> InfantMortality =
        Option.Number("infant-mortality", "Q", "A known probability of dying before age 1.", q0 => q0 is >= 0 and < 1, "a probability: 85 per 1,000 is 0.085") with { IsRare = true };

    public static readonly Option<double?> Completeness =
        Option.Number("completeness", "C", "The share of deaths that were recorded; deaths are divided by it.", share => share is > 0 and <= 5, "a share: 70% is 0.7");

    public static readonly Option<double?> Radix =
        Option.Number("radix", "N", "The number alive at the first age.", radix => radix is > 0 and <= 1e15, "a number above 0") with { Default = "100000", IsRare = true };

    public static readonly Option<int?> OpenAge = Option.Age("open-age", "Pool the ages from this one up.");
    public static readonly Option<int?> ExtendTo = Option.Age("extend-to", "Extend the table to this age along a Kannisto curve.");

    private readonly LifeTableOptions options;

    /// <param name="request">Supplies the options.</param>
    /// <param name="has">Whether the data has a role.</param>
    public LifeTableRecipe(Request request, Func<Role, bool> has)
    {
        SeparationRule rule = request.Get(Rule);
        if (rule.Name == "coale-demeny")
        {
            rule = SeparationRule.CoaleDemeny(request.Get(Family));
        }
        else if (request.Has(Family))
        {
            throw new InputException("--family chooses among the Coale-Demeny families, so it needs --method coale-demeny.");
        }

        Basis = has(Roles.Deaths) && has(Roles.Population) ? Roles.Deaths : has(Roles.Rate) ? Roles.Rate : has(Roles.Probability) ? Roles.Probability : Roles.Survivors;
        options = new()
        {
            Rule = rule,
            InfantSeparationFactor = request.Get(InfantSeparation),
            InfantMortality = request.Get(InfantMortality),
            Completeness = request.Get(Completeness) ?? 1,
            Radix = request.Get(Radix).GetValueOrDefault(),
            OpenAge = request.Get(OpenAge),
            ExtendTo = request.Get(ExtendTo),
        };
        (UsesCompletenessColumn, UsesSeparationColumn) = (has(Roles.Completeness) && !request.Has(Completeness), has(Roles.Separation));
        UsesBirths = has(Roles.Births) && has(Roles.Deaths) && options.InfantMortality is null;
        NoteChoices(request, has);
    }

    public static IReadOnlyList<Role[]> Needs { get; } =
        [[Roles.Age, Roles.Deaths, Roles.Population], [Roles.Age, Roles.Rate], [Roles.Age, Roles.Probability], [Roles.Age, Roles.Survivors]];

    public static IReadOnlyList<Role> OptionalRoles { get; } = [Roles.Sex, Roles.Separation, Roles.Births, Roles.Completeness, Roles.Expectancy];

    public static IReadOnlyList<Option> Options { get; } = [Rule, Family, InfantSeparation, InfantMortality, Completeness, Radix, OpenAge, ExtendTo];

    /// <summary>The role that the tables are built from: deaths (with population), nmx, nqx or lx.</summary>
    public Role Basis { get; }

    public IReadOnlyList<Method> Methods => [.. DescribeMethods()];

    private bool UsesCompletenessColumn { get; }

    private bool UsesSeparationColumn { get; }

    private bool UsesBirths { get; }

    /// <summary>Builds a group's table, and adds its notes and any doubts about it to the group's.</summary>
    public LifeTable Build(Group group)
    {
        if (group.Ages.Count == 1)
        {
            throw new InputException($"there is only one age group, {group.Ages}, and a life table needs figures by age. Check the age column, and how the rows were grouped (--by).", group.PlaceOf());
        }

        LifeTableOptions chosen = OptionsFor(group);
        LifeTable table = Basis == Roles.Deaths ? LifeTable.FromCounts(group.Ages, group.Values(Roles.Deaths), group.Values(Roles.Population), chosen)
            : Basis == Roles.Rate ? LifeTable.FromRates(group.Ages, LifeTableColumns.Rates(group), chosen)
            : Basis == Roles.Probability ? LifeTable.FromProbabilities(group.Ages, LifeTableColumns.Probabilities(group), chosen)
            : LifeTable.FromSurvivors(group.Ages, group.Values(Roles.Survivors), chosen);
        group.Notes.AddRange(table.Notes.AsSpan());
        Plausibility.Check(table, group);
        return table;
    }

    public LifeTableOptions OptionsFor(Group group)
    {
        double completeness = UsesCompletenessColumn
            ? group.Single(Roles.Completeness) ?? throw new InputException("completeness is blank. Fill it in, with 1 where no deaths are missed.", group.PlaceOf(Roles.Completeness))
            : options.Completeness;
        return options with
        {
            Sex = group.Sex,
            Completeness = completeness,
            SeparationFactors = UsesSeparationColumn ? LifeTableColumns.SeparationFactors(group) : null,
            InfantMortality = UsesBirths ? LifeTableColumns.InfantDeathsPerBirth(group) / completeness : options.InfantMortality,
            OpenExpectancy = Basis != Roles.Deaths && Basis != Roles.Rate ? LifeTableColumns.OpenExpectancy(group) : null,
        };
    }

    private void NoteChoices(Request request, Func<Role, bool> has)
    {
        if (Needs.Count(set => set.All(has)) > 1)
        {
            request.Notes.Add(new("basis", $"The table was built from {BasisInWords()}; the other life-table columns were not used."));
        }

        if (!has(Roles.Sex) && !request.Has(CommonOptions.Sex) && options.Rule.Name is "un" or "midpoint" or "coale-demeny")
        {
            request.Notes.Add(new("sex-both", "The data was taken to be for both sexes, which matters only under age 5. For one sex, use --sex."));
        }

        if (UsesSeparationColumn)
        {
            request.Notes.Add(new("nax-given", "The nax column overrides the method wherever it has a value."));
        }

        if (has(Roles.Completeness) && !UsesCompletenessColumn)
        {
            request.Notes.Add(new("completeness-option", "--completeness overrides the completeness column."));
        }
    }

    private string BasisInWords() => Basis == Roles.Deaths ? "deaths and population" : $"{Basis} ({Basis.Description})";

    private IEnumerable<Method> DescribeMethods()
    {
        string given = UsesSeparationColumn ? "were taken from the data where given, and otherwise follow" : "follow";
        yield return new($"Life tables were built from {BasisInWords()} by age. The years lived by those who die (nax) {given} {options.Rule.Description}.", options.Rule.Sources);
        if (options.InfantSeparationFactor is double a0)
        {
            yield return new($"Infants who die were taken to live {a0} of a year.");
        }

        if (UsesBirths || options.InfantMortality is not null)
        {
            yield return new($"The probability of dying before age 1 was set to {(UsesBirths ? "infant deaths over births, where these were given" : options.InfantMortality)}.");
        }

        if (UsesCompletenessColumn || options.Completeness != 1)
        {
            yield return new($"Deaths were divided by {(UsesCompletenessColumn ? "each group's completeness of registration" : $"{options.Completeness}, the completeness of registration")}.");
        }

        if (options.OpenAge is int open)
        {
            yield return new($"Ages from {open} up were pooled.");
        }

        if (options.ExtendTo is int end)
        {
            yield return new($"Death rates were extended to age {end} along a Kannisto curve.",
                "Thatcher, A. R., Kannisto, V. and Vaupel, J. W. (1998). The Force of Mortality at Ages 80 to 120. Odense University Press.");
        }
    }
}
