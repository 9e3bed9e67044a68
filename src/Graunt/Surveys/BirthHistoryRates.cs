namespace Graunt;

/// <summary>One of the eight age segments behind <see cref="BirthHistoryRates"/>.</summary>
public sealed class BirthHistorySegment
{
    internal BirthHistorySegment(int startMonth, int endMonth, double deaths, double atRisk, double unweightedAtRisk) =>
        (StartMonth, EndMonth, Deaths, AtRisk, UnweightedAtRisk) = (startMonth, endMonth, deaths, atRisk, unweightedAtRisk);

    /// <summary>The first age, in months.</summary>
    public int StartMonth { get; }

    /// <summary>The first age of the next segment.</summary>
    public int EndMonth { get; }

    /// <summary>Weighted deaths.</summary>
    public double Deaths { get; }

    /// <summary>The weighted number of children at risk.</summary>
    public double AtRisk { get; }

    /// <summary>The same with every weight 1, which shows how thin the sample is.</summary>
    public double UnweightedAtRisk { get; }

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
    public Estimate? NeonatalMortality { get; internal init; }

    /// <summary><see cref="InfantMortality"/> less <see cref="NeonatalMortality"/>: a difference, as in DHS reports, and not a conditional probability.</summary>
    public Estimate? PostneonatalMortality { get; internal init; }

    /// <summary>Dying before the first birthday, 1q0.</summary>
    public Estimate? InfantMortality { get; internal init; }

    /// <summary>Dying between the first and fifth birthdays, 4q1.</summary>
    public Estimate? ChildMortality { get; internal init; }

    /// <summary>Dying before the fifth birthday, 5q0.</summary>
    public Estimate? UnderFiveMortality { get; internal init; }

    /// <summary>The deaths and numbers at risk behind them.</summary>
    public ImmutableArray<BirthHistorySegment> Segments { get; internal init; }

    /// <summary>The number of sampling clusters.</summary>
    public int ClusterCount { get; internal init; }

    /// <summary>Cautions, and why anything is missing.</summary>
    public ImmutableArray<Note> Notes { get; internal init; }
}
