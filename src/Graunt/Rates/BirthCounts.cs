namespace Graunt;

/// <summary>A period's live births, and the deaths that are measured against them.</summary>
/// <remarks>Each rate is per birth, not per 1,000, and has exact Poisson limits. It is null where a count that it needs is not given, or there are no births.</remarks>
/// <param name="Births">Live births.</param>
public sealed record BirthCounts(double Births)
{
    /// <summary>Late fetal deaths.</summary>
    public double? Stillbirths { get; init; }

    /// <summary>Deaths under one year.</summary>
    public double? InfantDeaths { get; init; }

    /// <summary>Deaths under 28 days.</summary>
    public double? NeonatalDeaths { get; init; }

    /// <summary>Deaths under 7 days.</summary>
    public double? EarlyNeonatalDeaths { get; init; }

    /// <summary>Deaths of women from causes related to pregnancy.</summary>
    public double? MaternalDeaths { get; init; }

    /// <summary>Deaths under one year, per live birth.</summary>
    public Estimate? InfantMortality(double confidence = 0.95) => Per(InfantDeaths, Births, confidence);

    /// <summary>Deaths under 28 days, per live birth.</summary>
    public Estimate? NeonatalMortality(double confidence = 0.95) => Per(NeonatalDeaths, Births, confidence);

    /// <summary>Deaths under 7 days, per live birth.</summary>
    public Estimate? EarlyNeonatalMortality(double confidence = 0.95) => Per(EarlyNeonatalDeaths, Births, confidence);

    /// <summary>Deaths from 28 days to one year, per live birth.</summary>
    public Estimate? PostneonatalMortality(double confidence = 0.95) => Per(InfantDeaths - NeonatalDeaths, Births, confidence);

    /// <summary>Stillbirths, per live and still birth.</summary>
    public Estimate? StillbirthRate(double confidence = 0.95) => Per(Stillbirths, Births + Stillbirths, confidence);

    /// <summary>Stillbirths and deaths under 7 days, per live and still birth.</summary>
    public Estimate? PerinatalMortality(double confidence = 0.95) => Per(Stillbirths + EarlyNeonatalDeaths, Births + Stillbirths, confidence);

    /// <summary>Maternal deaths, per live birth.</summary>
    public Estimate? MaternalMortality(double confidence = 0.95) => Per(MaternalDeaths, Births, confidence);

    /// <summary>Throws unless every count is possible, and each period's deaths are among those of the longer periods.</summary>
    internal void Check()
    {
        Checks.NonNegative(Births, "births");
        Checks.NonNegative(Stillbirths ?? 0, "stillbirths");
        Checks.NonNegative(MaternalDeaths ?? 0, "maternal_deaths");
        ReadOnlySpan<(double? Count, string Quantity, string Period)> nested =
            [(InfantDeaths, "infant_deaths", "one year"), (NeonatalDeaths, "neonatal_deaths", "28 days"), (EarlyNeonatalDeaths, "early_neonatal_deaths", "7 days")];
        (double Count, string Period) longer = (double.PositiveInfinity, "");
        foreach (var (given, quantity, period) in nested)
        {
            if (given is double count)
            {
                longer = Checks.NonNegative(count, quantity) <= longer.Count ? (count, period) : throw new MortalityDataException(
                    Invariant($"There are {count} deaths under {period} but only {longer.Count} under {longer.Period}, which include them. Correct the counts."), quantity);
            }
        }
    }

    private Estimate? Per(double? deaths, double? births, double confidence)
    {
        Check();
        return deaths is double count && births > 0 ? GammaLimits.Of(confidence).Poisson(count, births.Value) : null;
    }
}
