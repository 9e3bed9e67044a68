namespace Graunt;

/// <summary>How completely adult deaths were recorded, by one method.</summary>
public sealed class CompletenessResult
{
    internal CompletenessResult()
    {
    }

    /// <summary>The method.</summary>
    public CompletenessMethod Method { get; internal set; } = CompletenessMethod.Combined;

    /// <summary>The share of deaths recorded, measured against the better-covered census. It can exceed 1.</summary>
    public double Completeness { get; internal init; }

    /// <summary>
    /// The same, measured against the geometric mean of the two censuses as they were counted.
    /// It corrects death rates that have that denominator, so it is the figure for <see cref="LifeTableOptions.Completeness"/>.
    /// </summary>
    public double RelativeCompleteness { get; internal set; }

    /// <summary>The coverage of the first census over that of the second; null for extinct generations alone, which takes them as equal.</summary>
    public double? CensusRatio { get; internal set; }

    /// <summary>The life expectancy that was used for the open group; null for growth balance.</summary>
    public double? OpenExpectancy { get; internal init; }

    /// <summary>The points of the diagnostic plot, fitted or not.</summary>
    public ImmutableArray<CompletenessPoint> Points { get; internal init; }

    /// <summary>Assumptions and doubts.</summary>
    public ImmutableArray<Note> Notes { get; internal set; }
}

/// <summary>One age in the diagnostic plot of a <see cref="CompletenessResult"/>. What the method does not have is null.</summary>
public sealed class CompletenessPoint
{
    internal CompletenessPoint()
    {
    }

    /// <summary>The first age of a five-year group.</summary>
    public int Age { get; internal init; }

    /// <summary>Whether it is among the fitted ages.</summary>
    public bool IsUsed { get; internal init; }

    /// <summary>Growth balance: the recorded death rate from this age up.</summary>
    public double? RecordedRate { get; internal init; }

    /// <summary>Growth balance: the entry rate less the growth rate, which is the death rate that the censuses imply.</summary>
    public double? ImpliedRate { get; internal init; }

    /// <summary>Growth balance: the fitted line at <see cref="RecordedRate"/>.</summary>
    public double? FittedRate { get; internal init; }

    /// <summary>Extinct generations: the population that the deaths imply in this group, over that counted.</summary>
    public double? Completeness { get; internal init; }
}
