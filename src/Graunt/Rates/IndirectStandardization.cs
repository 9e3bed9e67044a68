namespace Graunt;

/// <summary>A population's deaths against those that it would have at a reference's death rates.</summary>
public sealed class IndirectStandardization
{
    private IndirectStandardization(AgeGroups ages, double observed, double[] expected, double? referenceCrudeRate, ImmutableArray<Note> notes) =>
        (Ages, ObservedDeaths, ExpectedDeathsByAge, ExpectedDeaths, ReferenceCrudeRate, Notes) = (ages, observed, expected.Frozen(), expected.Sum(), referenceCrudeRate, notes);

    /// <summary>The groups used: the finest to which the data and the reference can both be summed.</summary>
    public AgeGroups Ages { get; }

    /// <summary>The deaths counted.</summary>
    public double ObservedDeaths { get; }

    /// <summary>The deaths that the reference's rates would give.</summary>
    public double ExpectedDeaths { get; }

    /// <summary>The expected deaths in each of <see cref="Ages"/>.</summary>
    public ImmutableArray<double> ExpectedDeathsByAge { get; }

    /// <summary>The standardized mortality ratio (SMR): observed over expected, so 1 is the reference's level.</summary>
    public double Ratio => ObservedDeaths / ExpectedDeaths;

    /// <summary>The reference's crude rate over the same ages; null where it has only rates.</summary>
    public double? ReferenceCrudeRate { get; }

    /// <summary>The indirectly standardized rate: the ratio times <see cref="ReferenceCrudeRate"/>.</summary>
    public double? Rate => Ratio * ReferenceCrudeRate;

    /// <summary>Each assumption behind the ratio.</summary>
    public ImmutableArray<Note> Notes { get; }

    /// <summary>Compares the deaths at all of <paramref name="ages"/> together with those expected. Their own ages need not be known.</summary>
    public static IndirectStandardization FromCounts(AgeGroups ages, double deaths, IReadOnlyList<double> population, ReferenceRates reference)
    {
        ArgumentNullException.ThrowIfNull(reference);
        double[] exposed = Checks.NonNegative(ages, population, "population");
        List<Note> notes = [];
        var (used, rates, crude) = reference.Match(ages, notes);
        double[] expected = [.. ages.Sum(exposed, used).Select((people, i) => people * rates[i])];
        return expected.Sum() > 0
            ? new(used, Checks.NonNegative(deaths, "deaths"), expected, crude, [.. notes])
            : throw new MortalityDataException(
                "No deaths are expected, because there is no population at any age at which the reference has deaths; so there is no ratio.", "population");
    }

    /// <summary>The ratio with exact Poisson limits. The reference's rates are taken to be free of error.</summary>
    public Estimate RatioInterval(double confidence = 0.95) => GammaLimits.Of(confidence).Poisson(ObservedDeaths, ExpectedDeaths);
}
