namespace Graunt;

/// <summary>The gap between two crude death rates, shared between death rates by age and age structure (Kitagawa 1955). The parts sum to the gap.</summary>
public sealed class CrudeRateDecomposition
{
    private CrudeRateDecomposition(AgeGroups ages, (double[] Rates, double[] Shares) from, (double[] Rates, double[] Shares) to)
    {
        double[] rateEffects = new double[ages.Count], structureEffects = new double[ages.Count];
        List<AgeGroup> empty = [];
        for (int i = 0; i < ages.Count; i++)
        {
            // With nobody at an age there is no rate to compare, so the whole difference is one of structure.
            double first = from.Shares[i] > 0 ? from.Rates[i] : to.Rates[i], second = to.Shares[i] > 0 ? to.Rates[i] : first;
            rateEffects[i] = (second - first) * (from.Shares[i] + to.Shares[i]) / 2;
            structureEffects[i] = (to.Shares[i] - from.Shares[i]) * (first + second) / 2;
            From += first * from.Shares[i];
            To += second * to.Shares[i];
            if (from.Shares[i] > 0 != to.Shares[i] > 0)
            {
                empty.Add(ages[i]);
            }
        }

        (Ages, RateEffects, StructureEffects) = (ages, rateEffects.Frozen(), structureEffects.Frozen());
        Notes = empty.Count == 0 ? [] : [new("empty-age", $"One population has nobody at age {string.Join(", ", empty)}, so the difference there counts as age structure.")];
    }

    /// <summary>The age groups.</summary>
    public AgeGroups Ages { get; }

    /// <summary>The first population's crude rate, in deaths per person-year.</summary>
    public double From { get; }

    /// <summary>The second population's.</summary>
    public double To { get; }

    /// <summary><see cref="To"/> less <see cref="From"/>.</summary>
    public double Gap => To - From;

    /// <summary>The part of the gap that is due to each age group's death rate.</summary>
    public ImmutableArray<double> RateEffects { get; }

    /// <summary>The part that is due to each age group's share of the population.</summary>
    public ImmutableArray<double> StructureEffects { get; }

    /// <summary>Each assumption behind the decomposition.</summary>
    public ImmutableArray<Note> Notes { get; }

    /// <summary>The change from one population to another. Given one cause's deaths, it gives that cause's part.</summary>
    public static CrudeRateDecomposition Between(
        AgeGroups ages, IReadOnlyList<double> fromDeaths, IReadOnlyList<double> fromPopulation, IReadOnlyList<double> toDeaths, IReadOnlyList<double> toPopulation) =>
        new(ages, RatesAndShares(ages, fromDeaths, fromPopulation), RatesAndShares(ages, toDeaths, toPopulation));

    private static (double[] Rates, double[] Shares) RatesAndShares(AgeGroups ages, IReadOnlyList<double> deathCounts, IReadOnlyList<double> populationCounts)
    {
        double[] deaths = Checks.NonNegative(ages, deathCounts, "deaths"), population = Checks.NonNegative(ages, populationCounts, "population");
        double total = population.Sum();
        double RateAt(int i) => population[i] > 0 ? deaths[i] / population[i]
            : deaths[i] == 0 ? 0
            : throw new MortalityDataException($"The population is 0 at age {ages[i]}, but there are deaths. Correct the count, or use wider age groups.", "population", ages[i]);
        return total > 0
            ? ([.. ages.Select((_, i) => RateAt(i))], Array.ConvertAll(population, count => count / total))
            : throw new MortalityDataException("The population is 0 at every age, so there is no crude rate.", "population");
    }
}
