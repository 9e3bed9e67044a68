namespace Graunt;

/// <summary>
/// How life expectancy at birth stands to that at age 1. They are equal exactly when the infant death rate is 1/e1
/// (Canudas-Romo and Becker 2011; Rabbi 2013).
/// </summary>
public sealed class Crossover
{
    private readonly double radix;

    private Crossover(double atBirth, double atOne, double? infantRate, double radix) =>
        (ExpectancyAtBirth, ExpectancyAtOne, InfantRate, this.radix) = (atBirth, atOne, infantRate, radix);

    /// <summary>e0.</summary>
    public double ExpectancyAtBirth { get; }

    /// <summary>e1.</summary>
    public double ExpectancyAtOne { get; }

    /// <summary>m0, in deaths per person-year, where it is known.</summary>
    public double? InfantRate { get; }

    /// <summary>e0 less e1.</summary>
    public double Gap => ExpectancyAtBirth - ExpectancyAtOne;

    /// <summary>Whether a newborn can expect to live at least as long again as a one-year-old.</summary>
    public bool IsBalanced => Gap >= 0;

    /// <summary>The m0 at which e0 would equal e1: 1/e1.</summary>
    public double RequiredInfantRate => 1 / ExpectancyAtOne;

    /// <summary>The 1q0 of <see cref="RequiredInfantRate"/>, by Greville's formula.</summary>
    public double RequiredInfantMortality =>
        RequiredInfantRate / (1 + (1 - SeparationFormulas.Greville(1, RequiredInfantRate, slope: 0.095)) * RequiredInfantRate);

    /// <summary>The infant deaths at which e0 would equal e1, out of the radix: 2 l0 / (1 + 2 e1).</summary>
    public double RequiredInfantDeaths => 2 * radix / (1 + 2 * ExpectancyAtOne);

    /// <summary>The age at which life expectancy is highest; null without a life table.</summary>
    public int? PeakAge { get; private init; }

    /// <summary>The age at which life expectancy has fallen back to e0: 0 in a balanced table, and null without a table or if it never does.</summary>
    public double? CrossoverAge { get; private init; }

    /// <summary>From a life table that gives age 0 apart.</summary>
    public static Crossover FromTable(LifeTable table)
    {
        ArgumentNullException.ThrowIfNull(table);
        ImmutableArray<double> years = table.Expectancies;
        return table.Ages[0].End == 1
            ? new(years[0], years[1], table.Rates[0], table.Survivors[0]) { PeakAge = table.Ages[years.IndexOf(years.Max())].Start, CrossoverAge = AgeOfReturn(table) }
            : throw new MortalityDataException($"Comparing e0 with e1 needs a group for age 0 alone, but the first group is {table.Ages[0]}. Give infants apart.", "age", table.Ages[0]);
    }

    /// <summary>From published figures. With e0 alone, e1 is taken to equal it, which gives the infant mortality of a crossover at that level.</summary>
    /// <param name="atBirth">e0.</param>
    /// <param name="atOne">e1.</param>
    /// <param name="infantRate">m0, in deaths per person-year.</param>
    /// <param name="radix">The births that <see cref="RequiredInfantDeaths"/> is out of.</param>
    public static Crossover FromExpectancies(double atBirth, double? atOne = null, double? infantRate = null, double radix = 100_000)
    {
        Checks.Require(radix is > 0 and <= 1e15, "radix", $"The radix is {radix}, but it must be above 0 and at most 1e15.");
        Checks.Require(atBirth is >= 1 and <= 150, "e0", $"e0 is {atBirth}, but it must be between 1 and 150 years. Correct it.");
        Checks.Require(atOne is null or (>= 1 and <= 150), "e1", $"e1 is {atOne}, but it must be between 1 and 150 years. Correct it.");
        Checks.Require(!(atBirth > atOne + 1 + 1e-9), "e0", $"e0 is {atBirth} and e1 is {atOne}, but e0 cannot exceed e1 by more than a year. Check that they are not swapped.");
        Checks.Require(infantRate is null or (>= 0 and < 1), "m0", $"m0 is {infantRate}, but it must be a rate per person-year, under 1. Divide figures per 1,000 by 1,000.");
        return new(atBirth, atOne ?? atBirth, infantRate, radix);
    }

    private static double? AgeOfReturn(LifeTable table)
    {
        ImmutableArray<double> years = table.Expectancies;
        for (int i = 1; i < years.Length; i++)
        {
            if (years[i] <= years[0])
            {
                return i == 1 ? 0 : table.Ages[i - 1].Start + table.Ages.WidthOf(i - 1) * (years[i - 1] - years[0]) / (years[i - 1] - years[i]);
            }
        }

        return null;
    }
}
