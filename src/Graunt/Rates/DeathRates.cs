namespace Graunt;

/// <summary>Deaths per person-year, with exact Poisson limits (Garwood 1936). Counts may be fractional.</summary>
public static class DeathRates
{
    /// <summary>One rate: the crude rate from totals, or the rate of one age group or one cause.</summary>
    /// <param name="deaths">The deaths counted.</param>
    /// <param name="population">The person-years, or mid-year population, in which they occurred.</param>
    /// <param name="confidence">The confidence level of the limits.</param>
    public static Estimate Of(double deaths, double population, double confidence = 0.95) => Checks.NonNegative(population, "population") > 0
        ? GammaLimits.Of(confidence).Poisson(Checks.NonNegative(deaths, "deaths"), population)
        : throw new MortalityDataException("The population is 0, so there is no death rate. Correct the count.", "population");

    /// <summary>The rate of each age group; null where it has no population.</summary>
    public static ImmutableArray<Estimate?> ByAge(AgeGroups ages, IReadOnlyList<double> deaths, IReadOnlyList<double> population, double confidence = 0.95)
    {
        double[] died = Checks.NonNegative(ages, deaths, "deaths"), exposed = Checks.NonNegative(ages, population, "population");
        GammaLimits limits = GammaLimits.Of(confidence);
        var rates = new Estimate?[died.Length];
        for (int i = 0; i < rates.Length; i++)
        {
            rates[i] = exposed[i] > 0 ? limits.Poisson(died[i], exposed[i]) : null;
        }

        return rates.Frozen();
    }
}
