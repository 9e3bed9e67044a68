namespace Graunt;

/// <summary>
/// A convention for nax: the years lived in an age group by those who die in it. It is in years, not a fraction of the width.
/// </summary>
public sealed class SeparationRule
{
    private const string AndreevKingkadeSource = "Andreev, E. M. and Kingkade, W. W. (2015). Average age at death in infancy and infant mortality level. Demographic Research 33(13).";
    private const string PrestonSource = "Preston, S. H., Heuveline, P. and Guillot, M. (2001). Demography: Measuring and Modeling Population Processes. Blackwell.";
    private const string GrevilleSource = "Greville, T. N. E. (1943). Short methods of constructing abridged life tables. Record of the American Institute of Actuaries 32.";

    private static readonly SeparationRule[] ByRegion = [.. Enum.GetValues<CoaleDemenyRegion>().Select(region => new SeparationRule(
        "coale-demeny",
        $"Coale-Demeny {region} separation factors under age 5, and half the interval above",
        [CoaleDemenyFamily.Source],
        (ages, rates, sex, i) => SeparationFormulas.CoaleDemeny(ages, rates, sex, i, region)))];

    private readonly Formula formula;

    private SeparationRule(string name, string description, ImmutableArray<string> sources, Formula formula, bool treatsInfantsApart = true) =>
        (Name, Description, Sources, this.formula, TreatsInfantsApart) = (name, description, sources, formula, treatsInfantsApart);

    private delegate double Formula(AgeGroups ages, double[] rates, Sex sex, int index);

    /// <summary>The rule of the UN's World Population Prospects, and the default.</summary>
    public static SeparationRule UnitedNations { get; } = new(
        "un",
        "the United Nations rule: Andreev-Kingkade at age 0, Coale-Demeny West at 1-4, half the interval at 5-14 and in single years, and Greville's formula above",
        [AndreevKingkadeSource, PrestonSource, GrevilleSource],
        SeparationFormulas.UnitedNations);

    /// <summary>Half the interval from age 5 up. In single years this is the Human Mortality Database's rule.</summary>
    public static SeparationRule Midpoint { get; } = new(
        "midpoint",
        "Andreev-Kingkade at age 0, Coale-Demeny West at 1-4, and half the interval above",
        [AndreevKingkadeSource, PrestonSource],
        SeparationFormulas.Midpoint);

    /// <summary>0.1 at age 0 and half the interval above, as is usual for small areas.</summary>
    public static SeparationRule Chiang { get; } = new(
        "chiang",
        "Chiang's rule: 0.1 year at age 0, and half the interval above",
        ["Chiang, C. L. (1984). The Life Table and Its Applications. Krieger."],
        (ages, _, _, i) => ages[i].End == 1 ? 0.1 : ages.WidthOf(i) / 2);

    /// <summary>0.3 at age 0, 0.4 of the next group, and half the interval above.</summary>
    public static SeparationRule Textbook { get; } = new(
        "textbook",
        "the textbook rule: 0.3 year at age 0, 0.4 of the next group, and half the interval above",
        [],
        (ages, _, _, i) => ages[i].End == 1 ? 0.3 : ages.WidthOf(i) * (ages[i].Start == 1 ? 0.4 : 0.5));

    /// <summary>A constant hazard in each group: q = 1 − exp(−n m).</summary>
    public static SeparationRule Constant { get; } = new(
        "constant",
        "a constant hazard within each age group",
        [PrestonSource],
        (ages, rates, _, i) => SeparationFormulas.ConstantHazard(ages.WidthOf(i), rates[i]),
        treatsInfantsApart: false);

    /// <summary>The nax implied by q = m / (1/n + m (1/2 + (n/12)(m − 0.095))).</summary>
    public static SeparationRule Greville { get; } = new(
        "greville",
        "Greville's formula for the probability of dying, with a slope of 0.095",
        [GrevilleSource],
        (ages, rates, _, i) => SeparationFormulas.Greville(ages.WidthOf(i), rates[i], slope: 0.095),
        treatsInfantsApart: false);

    /// <summary>The nax implied by q = 1 − exp(−n m − 0.008 n³ m²).</summary>
    public static SeparationRule ReedMerrell { get; } = new(
        "reed-merrell",
        "Reed and Merrell's formula for the probability of dying",
        ["Reed, L. J. and Merrell, M. (1939). A short method for constructing an abridged life table. American Journal of Hygiene 30(2)."],
        (ages, rates, _, i) => SeparationFormulas.ReedMerrell(ages.WidthOf(i), rates[i]),
        treatsInfantsApart: false);

    /// <summary>Every rule, with West standing for the Coale-Demeny families.</summary>
    public static ImmutableArray<SeparationRule> All { get; } =
        [UnitedNations, Midpoint, ByRegion[(int)CoaleDemenyRegion.West], Chiang, Textbook, Constant, Greville, ReedMerrell];

    /// <summary>The short name, as the command line takes it.</summary>
    public string Name { get; }

    /// <summary>The rule in words.</summary>
    public string Description { get; }

    /// <summary>The works that define the rule.</summary>
    public ImmutableArray<string> Sources { get; }

    /// <summary>False for a rule that is one formula at all ages, which a first group of 0-4 then follows too.</summary>
    internal bool TreatsInfantsApart { get; }

    /// <summary>The separation factors under age 5 of a family such as <see cref="ModelFamily.North"/>, and half the interval above.</summary>
    public static SeparationRule CoaleDemeny(CoaleDemenyFamily family) => ByRegion[(int)(family ?? throw new ArgumentNullException(nameof(family))).Region];

    /// <inheritdoc/>
    public override string ToString() => Name;

    internal double YearsLived(AgeGroups ages, double[] rates, Sex sex, int index) =>
        index == 0 && TreatsInfantsApart && ages[0] == AgeGroup.Closed(0, 5)
            ? ChildSeparation.UnderFive(rates[0], sex)
            : formula(ages, rates, sex, index);
}
