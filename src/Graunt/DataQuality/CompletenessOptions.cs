namespace Graunt;

/// <summary>The choices in <see cref="CensusPair.Completeness"/>.</summary>
public sealed record CompletenessOptions
{
    /// <summary>The ages to fit: three or more whole five-year groups. The default is 15-59. The choice moves the answer.</summary>
    public AgeGroup AgeSpan { get; init; } = AgeGroup.Closed(15, 45);

    /// <summary>Chooses the Coale-Demeny West tables in which life expectancy in the open group is looked up.</summary>
    public Sex Sex { get; init; }

    /// <summary>Life expectancy at the start of the open group, or at 95 if that is lower, in place of the look-up. Growth balance does not use it.</summary>
    public double? OpenExpectancy { get; init; }

    internal void Check()
    {
        Checks.Defined(Sex);
        Checks.Require(
            OpenExpectancy is null or (> 0 and <= 100), "ex", $"Life expectancy in the open group is {OpenExpectancy}, but it must be above 0 and at most 100.");
    }
}
