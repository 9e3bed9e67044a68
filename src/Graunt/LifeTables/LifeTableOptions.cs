namespace Graunt;

/// <summary>The choices behind a life table. The defaults give a table for both sexes by the United Nations rule.</summary>
public sealed record LifeTableOptions
{
    internal static LifeTableOptions Default { get; } = new();

    /// <summary>The sex, which the rules for ages under 5 use.</summary>
    public Sex Sex { get; init; }

    /// <summary>The rule for nax.</summary>
    public SeparationRule Rule { get; init; } = SeparationRule.UnitedNations;

    /// <summary>Known values of nax, one for each age group of the input. The rule fills in where a value is NaN.</summary>
    public IReadOnlyList<double>? SeparationFactors { get; init => field = value is null ? null : ImmutableArray.CreateRange(value); }

    /// <summary>A known a0, between 0 and 1, which overrides the rule and <see cref="SeparationFactors"/>.</summary>
    public double? InfantSeparationFactor { get; init; }

    /// <summary>A known 1q0, such as infant deaths over births. It replaces the death rate at age 0.</summary>
    public double? InfantMortality { get; init; }

    /// <summary>The share of deaths that were recorded. Every death rate is divided by it.</summary>
    public double Completeness { get; init; } = 1;

    /// <summary>The number alive at the first age.</summary>
    public double Radix { get; init; } = 100_000;

    /// <summary>Pools the ages from this one up.</summary>
    public int? OpenAge { get; init; }

    /// <summary>Extends the table to this open age along a Kannisto curve. Data that ends in a closed group needs it.</summary>
    public int? ExtendTo { get; init; }

    /// <summary>Life expectancy in the open group, for input (nqx or lx) that does not imply it. Without it, it is extrapolated.</summary>
    public double? OpenExpectancy { get; init; }

    internal void Check()
    {
        ArgumentNullException.ThrowIfNull(Rule);
        Require(Completeness is > 0 and < double.PositiveInfinity, "completeness", Completeness, "above 0");
        Require(Radix is > 0 and <= 1e15, "radix", Radix, "above 0 and at most 1e15");
        Require(InfantMortality is null or (>= 0 and < 1), "infant mortality", InfantMortality, "a probability under 1, not a rate per 1,000");
        Require(InfantSeparationFactor is null or (>= 0 and <= 1), "a0", InfantSeparationFactor, "between 0 and 1");
        Require(OpenExpectancy is null or (> 0 and < double.PositiveInfinity), "ex", OpenExpectancy, "above 0 in the open group");
        Require(ExtendTo is null or (> 0 and <= 150), "extension", ExtendTo, "an age up to 150");
    }

    private static void Require(bool holds, string quantity, double? value, string rule)
    {
        if (!holds)
        {
            throw new MortalityDataException(Invariant($"The value of {quantity} is {value}, but it must be {rule}."), quantity);
        }
    }
}
