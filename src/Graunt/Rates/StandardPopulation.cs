namespace Graunt;

/// <summary>An age distribution by which death rates are weighted, so that populations of different ages can be compared.</summary>
/// <remarks>The built-in standards hold their finest published groups. Weights are added together where the data's groups are wider, and are never split.</remarks>
public sealed class StandardPopulation
{
    private StandardPopulation(string name, string description, ImmutableArray<string> sources, AgeGroups ages, double[] weights) =>
        (Name, Description, Sources, Ages, Weights) = (name, description, sources, ages, weights.Frozen());

    /// <summary>The WHO world standard for 2000-2025. Its published weights sum to 100,035.</summary>
    public static StandardPopulation Who2000 { get; } = new(
        "who2000",
        "the WHO world standard population 2000-2025",
        ["Ahmad, O. B., Boschi-Pinto, C., Lopez, A. D., Murray, C. J. L., Lozano, R. and Inoue, M. (2001). Age Standardization of Rates: A New WHO Standard. GPE Discussion Paper 31. WHO."],
        AgeGroups.FiveYears(100),
        [8860, 8690, 8600, 8470, 8220, 7930, 7610, 7150, 6590, 6040, 5370, 4550, 3720, 2960, 2210, 1520, 910, 440, 150, 40, 5]);

    /// <summary>The European Standard Population of 2013.</summary>
    public static StandardPopulation Esp2013 { get; } = new(
        "esp2013",
        "the 2013 European Standard Population",
        ["Eurostat (2013). Revision of the European Standard Population. Publications Office of the European Union."],
        AgeGroups.Abridged(95),
        [1000, 4000, 5500, 5500, 5500, 6000, 6000, 6500, 7000, 7000, 7000, 7000, 6500, 6000, 5500, 5000, 4000, 2500, 1500, 800, 200]);

    /// <summary>The European Standard Population of 1976, also called the Scandinavian standard.</summary>
    public static StandardPopulation Esp1976 { get; } = new(
        "esp1976",
        "the 1976 European Standard Population",
        ["Waterhouse, J. and others, eds (1976). Cancer Incidence in Five Continents, volume III. IARC."],
        AgeGroups.Abridged(85),
        [1600, 6400, 7000, 7000, 7000, 7000, 7000, 7000, 7000, 7000, 7000, 7000, 6000, 5000, 4000, 3000, 2000, 1000, 1000]);

    /// <summary>Segi's world standard of 1960, as modified by Doll, Payne and Waterhouse.</summary>
    public static StandardPopulation Segi { get; } = new(
        "segi",
        "Segi's world standard population, as modified by Doll, Payne and Waterhouse",
        ["Doll, R., Payne, P. and Waterhouse, J., eds (1966). Cancer Incidence in Five Continents, volume I. UICC."],
        AgeGroups.FiveYears(85),
        [12000, 10000, 9000, 9000, 8000, 8000, 6000, 6000, 6000, 6000, 5000, 4000, 4000, 3000, 2000, 1000, 500, 500]);

    /// <summary>The United States standard million of 2000, which NCHS and CDC WONDER use.</summary>
    public static StandardPopulation Us2000 { get; } = new(
        "us2000",
        "the 2000 United States standard population",
        ["Klein, R. J. and Schoenborn, C. A. (2001). Age adjustment using the 2000 projected U.S. population. Healthy People Statistical Notes 20. NCHS."],
        AgeGroups.Abridged(85),
        [13818, 55317, 72533, 73032, 72169, 66478, 64529, 71044, 80762, 81851, 72118, 62716, 48454, 38793, 34264, 31773, 26999, 17842, 15508]);

    /// <summary>Every built-in standard.</summary>
    public static ImmutableArray<StandardPopulation> All { get; } = [Who2000, Esp2013, Esp1976, Segi, Us2000];

    /// <summary>The short name, as the command line takes it.</summary>
    public string Name { get; }

    /// <summary>The standard in words.</summary>
    public string Description { get; }

    /// <summary>The works that define it.</summary>
    public ImmutableArray<string> Sources { get; }

    /// <summary>Its age groups.</summary>
    public AgeGroups Ages { get; }

    /// <summary>Each group's weight, as published. They need not sum to a round number.</summary>
    public ImmutableArray<double> Weights { get; }

    /// <summary>A standard of your own, from counts or shares on any scale.</summary>
    public static StandardPopulation FromWeights(AgeGroups ages, IReadOnlyList<double> weights, string name = "the given standard") =>
        new(name ?? throw new ArgumentNullException(nameof(name)), $"the population of {name}", [], ages, Checks.NonNegative(ages, weights, "population"));

    /// <inheritdoc/>
    public override string ToString() => Name;
}
