namespace Graunt;

/// <summary>Adult mortality of one sex, from <see cref="SiblingHistoryTally"/>. Where an estimate has no standard error, its limits are NaN.</summary>
public sealed class SiblingHistoryRates
{
    internal SiblingHistoryRates(AgeGroups ages) => Ages = ages;

    /// <summary>15-19 to 45-49.</summary>
    public AgeGroups Ages { get; }

    /// <summary>The siblings' sex.</summary>
    public Sex Sex { get; internal init; }

    /// <summary>Weighted deaths in each age group.</summary>
    public ImmutableArray<double> Deaths { get; internal init; }

    /// <summary>Weighted person-years in each age group.</summary>
    public ImmutableArray<double> PersonYears { get; internal init; }

    /// <summary>Deaths per person-year; null where a group has no exposure.</summary>
    public ImmutableArray<Estimate?> Rates { get; internal init; }

    /// <summary>35q15, the probability of dying between ages 15 and 50; null where a group has no exposure.</summary>
    public Estimate? ProbabilityOfDying { get; internal init; }

    /// <summary>The number of sampling clusters.</summary>
    public int ClusterCount { get; internal init; }

    /// <summary>Cautions, and why anything is missing.</summary>
    public ImmutableArray<Note> Notes { get; internal init; }
}
