namespace Graunt;

/// <summary>A measure of how well ages were reported. <see cref="AgeQuality"/> makes them.</summary>
public sealed class AgeIndex
{
    internal AgeIndex(string name, double value, int firstAge, int lastAge, string verdict) =>
        (Name, Value, AgeSpan, Verdict) = (name, value, AgeGroup.Closed(firstAge, lastAge + 1 - firstAge), verdict);

    /// <summary><c>whipple</c>, <c>myers</c>, <c>bachi</c>, <c>age_ratio</c>, <c>sex_ratio</c> or <c>un_accuracy</c>.</summary>
    public string Name { get; }

    /// <summary>The index. Without error, Whipple's is 100 and the others are near 0.</summary>
    public double Value { get; }

    /// <summary>The ages that entered it.</summary>
    public AgeGroup AgeSpan { get; }

    /// <summary>What the value says about the data, in a few words.</summary>
    public string Verdict { get; }

    /// <summary>For Myers's and Bachi's indices, the share of ages that end in each digit from 0 to 9; otherwise empty.</summary>
    public ImmutableArray<double> DigitShares { get; internal init; } = [];
}
