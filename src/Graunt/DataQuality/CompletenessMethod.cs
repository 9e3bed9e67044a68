namespace Graunt;

/// <summary>A way to estimate the completeness of death registration from a <see cref="CensusPair"/>.</summary>
public sealed class CompletenessMethod
{
    private const string HillSource =
        "Hill, K. (1987). Estimating census and death registration completeness. Asian and Pacific Population Forum 1(3).";

    private const string BennettSource =
        "Bennett, N. G. and Horiuchi, S. (1984). Mortality estimation from registered deaths in less developed countries. Demography 21(2).";

    private CompletenessMethod(string name, string description, params ImmutableArray<string> sources) =>
        (Name, Description, Sources) = (name, description, sources);

    /// <summary>General growth balance. It allows for censuses that differ in coverage.</summary>
    public static CompletenessMethod GrowthBalance { get; } =
        new("ggb", "the general growth balance method, with its line fitted by the reduced major axis", HillSource);

    /// <summary>Synthetic extinct generations. It is far off when the censuses differ in coverage by a few per cent.</summary>
    public static CompletenessMethod ExtinctGenerations { get; } = new("seg", "the synthetic extinct generations method", BennettSource);

    /// <summary>Extinct generations, on censuses that growth balance has first brought to the same coverage.</summary>
    public static CompletenessMethod Combined { get; } = new(
        "ggb-seg",
        "synthetic extinct generations on censuses first brought to the same coverage by growth balance",
        HillSource,
        BennettSource,
        "Hill, K., You, D. and Choi, Y. (2009). Death distribution methods for estimating adult mortality. Demographic Research 21(9).");

    /// <summary>Every method.</summary>
    public static ImmutableArray<CompletenessMethod> All { get; } = [GrowthBalance, ExtinctGenerations, Combined];

    /// <summary><c>ggb</c>, <c>seg</c> or <c>ggb-seg</c>.</summary>
    public string Name { get; }

    /// <summary>The method in words.</summary>
    public string Description { get; }

    /// <summary>The works that define it.</summary>
    public ImmutableArray<string> Sources { get; }

    /// <inheritdoc/>
    public override string ToString() => Name;
}
