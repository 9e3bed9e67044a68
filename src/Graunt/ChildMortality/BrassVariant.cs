namespace Graunt;

/// <summary>A published set of multipliers k, which turn the proportion of children dead into a probability of dying: q(x) = k D.</summary>
public sealed class BrassVariant
{
    private static readonly ImmutableArray<ModelFamily> Regional = [.. ModelFamily.All.OfType<CoaleDemenyFamily>()];

    private readonly Formula formula;

    private BrassVariant(string name, string description, ImmutableArray<ModelFamily> families, Formula formula, params ImmutableArray<string> sources) =>
        (Name, Description, Families, this.formula, Sources) = (name, description, families, formula, sources);

    private delegate Multiplier[] Formula(FertilityTiming timing, ModelFamily family, List<Note> notes);

    /// <summary>Regressions on P1/P2 and P2/P3 for each Coale-Demeny family, with the date of each estimate. The usual choice, and the default.</summary>
    public static BrassVariant Trussell { get; } = new(
        "trussell",
        "Trussell's multipliers",
        Regional,
        MultiplierRegressions.Trussell,
        "Trussell, T. J. (1975). A re-estimation of the multiplying factors for the Brass technique for determining childhood survivorship rates. "
        + "Population Studies 29(1).",
        "United Nations (1983). Manual X: Indirect Techniques for Demographic Estimation. Population Studies No. 81.");

    /// <summary>Brass's own table, which is the same for every family. Mothers aged 35 and over need the mean age of the fertility schedule.</summary>
    public static BrassVariant Brass { get; } = new(
        "brass",
        "Brass's multipliers",
        ModelFamily.All,
        (timing, _, notes) => BrassTable.Multipliers(timing, notes),
        "Brass, W. (1975). Methods for Estimating Fertility and Mortality from Limited and Defective Data. University of North Carolina.");

    /// <summary>Regressions on P2/P3 for mothers aged 20-34. The coefficients have not been confirmed against the publication.</summary>
    public static BrassVariant Sullivan { get; } = new(
        "sullivan",
        "Sullivan's multipliers",
        Regional,
        MultiplierRegressions.Sullivan,
        "Sullivan, J. M. (1972). Models for the estimation of the probability of dying between birth and exact ages of early childhood. Population Studies 26(1).");

    /// <summary>Regressions for the United Nations patterns, with the date of each estimate. They need the mean age of mothers.</summary>
    public static BrassVariant PalloniHeligman { get; } = new(
        "palloni-heligman",
        "Palloni and Heligman's multipliers",
        [ModelFamily.General, ModelFamily.LatinAmerican, ModelFamily.Chilean, ModelFamily.SouthAsian, ModelFamily.FarEastern],
        MultiplierRegressions.PalloniHeligman,
        "Palloni, A. and Heligman, L. (1985). Re-estimation of structural parameters to obtain estimates of mortality in developing countries. "
        + "Population Bulletin of the United Nations 18.");

    /// <summary>The four variants.</summary>
    public static ImmutableArray<BrassVariant> All { get; } = [Trussell, Brass, Sullivan, PalloniHeligman];

    /// <summary>The short name, as the command line takes it.</summary>
    public string Name { get; }

    /// <summary>The variant in words: "Trussell's multipliers".</summary>
    public string Description { get; }

    /// <summary>The families that it can be used with; the first is the default.</summary>
    public ImmutableArray<ModelFamily> Families { get; }

    /// <summary>The works that define it.</summary>
    public ImmutableArray<string> Sources { get; }

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <summary>One for each of the seven age groups of mothers.</summary>
    internal Multiplier[] Multipliers(FertilityTiming timing, ModelFamily family, List<Note> notes) => formula(timing, family, notes);
}
