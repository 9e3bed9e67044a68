namespace Graunt;

/// <summary>One of the eight age segments behind <see cref="BirthHistoryRates"/>.</summary>
/// <param name="StartMonth">The first age, in months.</param>
/// <param name="EndMonth">The first age of the next segment.</param>
/// <param name="Deaths">Weighted deaths.</param>
/// <param name="AtRisk">The weighted number of children at risk.</param>
/// <param name="UnweightedAtRisk">The same with every weight 1, which shows how thin the sample is.</param>
public readonly record struct BirthHistorySegment(int StartMonth, int EndMonth, double Deaths, double AtRisk, double UnweightedAtRisk)
{
    /// <summary>The probability of dying in the segment; null where nobody is at risk.</summary>
    public double? Probability => AtRisk > 0 ? Deaths / AtRisk : null;
}

/// <summary>
/// Probabilities of dying in childhood, per child, from <see cref="BirthHistoryTally"/>. One is null where nobody is at risk at an age
/// that it needs. Where there is no standard error, its limits are NaN.
/// </summary>
public sealed class BirthHistoryRates
{
    internal BirthHistoryRates()
    {
    }

    /// <summary>Dying in the first month.</summary>
    public Estimate? Neonatal { get; internal init; }

    /// <summary><see cref="Infant"/> less <see cref="Neonatal"/>: a difference, as in DHS reports, and not a conditional probability.</summary>
    public Estimate? Postneonatal { get; internal init; }

    /// <summary>Dying before the first birthday, 1q0.</summary>
    public Estimate? Infant { get; internal init; }

    /// <summary>Dying between the first and fifth birthdays, 4q1.</summary>
    public Estimate? Child { get; internal init; }

    /// <summary>Dying before the fifth birthday, 5q0.</summary>
    public Estimate? UnderFive { get; internal init; }

    /// <summary>The deaths and numbers at risk behind them.</summary>
    public ImmutableArray<BirthHistorySegment> Segments { get; internal init; }

    /// <summary>The number of sampling clusters.</summary>
    public int ClusterCount { get; internal init; }

    /// <summary>Cautions, and why anything is missing.</summary>
    public ImmutableArray<Note> Notes { get; internal init; }
}
