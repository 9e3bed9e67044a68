namespace Graunt;

/// <summary>A formula that splits five-year groups into single years and keeps each group's total.</summary>
public sealed class AgeSplitter
{
    private readonly Func<double[], double[]> formula;

    private AgeSplitter(string name, string description, ImmutableArray<string> sources, int fewestGroups, Func<double[], double[]> formula) =>
        (Name, Description, Sources, FewestGroups, this.formula) = (name, description, sources, fewestGroups, formula);

    /// <summary>Sprague's fifth-difference multipliers. Where counts change steeply, a year can be negative.</summary>
    public static AgeSplitter Sprague { get; } = new(
        "sprague",
        "Sprague's multipliers",
        ["Sprague, T. B. (1880). Explanation of a new formula for interpolation. Journal of the Institute of Actuaries 22."],
        5,
        groups => SplitMultipliers.Apply(SplitMultipliers.Sprague, groups));

    /// <summary>Beers's ordinary multipliers. Where counts change steeply, a year can be negative.</summary>
    public static AgeSplitter Beers { get; } = new(
        "beers",
        "Beers's ordinary multipliers",
        ["Beers, H. S. (1945). Record of the American Institute of Actuaries 34."],
        5,
        groups => SplitMultipliers.Apply(SplitMultipliers.Beers, groups));

    /// <summary>A cubic spline through the cumulative counts that never falls, so that no year is negative.</summary>
    public static AgeSplitter Monotone { get; } = new(
        "monotone",
        "a monotone cubic spline through the cumulative counts",
        [
            "Forsythe, G. E., Malcolm, M. A. and Moler, C. B. (1977). Computer Methods for Mathematical Computations. Prentice-Hall.",
            "Hyman, J. M. (1983). Accurate monotonicity preserving cubic interpolation. SIAM Journal on Scientific and Statistical Computing 4(4).",
        ],
        3,
        MonotoneSplit.Apply);

    /// <summary>Every formula.</summary>
    public static ImmutableArray<AgeSplitter> All { get; } = [Sprague, Beers, Monotone];

    /// <summary>A short name, such as <c>sprague</c>.</summary>
    public string Name { get; }

    /// <summary>The formula in words.</summary>
    public string Description { get; }

    /// <summary>The works that define it.</summary>
    public ImmutableArray<string> Sources { get; }

    internal int FewestGroups { get; }

    /// <inheritdoc/>
    public override string ToString() => Name;

    internal double[] Apply(double[] groups) => formula(groups);
}
