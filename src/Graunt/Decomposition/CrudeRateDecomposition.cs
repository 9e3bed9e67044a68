namespace Graunt;

/// <summary>The gap between two crude death rates, shared between death rates by age and age structure (Kitagawa 1955). The parts sum to the gap.</summary>
public sealed class CrudeRateDecomposition
{
    private CrudeRateDecomposition(AgeGroups ages, (double[] Rates, double[] Shares) first, (double[] Rates, double[] Shares) second)
    {
        double[] rateEffects = new double[ages.Count], structureEffects = new double[ages.Count];
        List<AgeGroup> empty = [];
        for (int i = 0; i < ages.Count; i++)
        {
            // With nobody at an age there is no rate to compare, so the whole difference is one of structure.
            double before = first.Shares[i] > 0 ? first.Rates[i] : second.Rates[i], after = second.Shares[i] > 0 ? second.Rates[i] : before;
            rateEffects[i] = (after - before) * (first.Shares[i] + second.Shares[i]) / 2;
            structureEffects[i] = (second.Shares[i] - first.Shares[i]) * (before + after) / 2;
            First += before * first.Shares[i];
            Second += after * second.Shares[i];
            if (first.Shares[i] > 0 != second.Shares[i] > 0)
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
    public double First { get; }

    /// <summary>The second population's.</summary>
    public double Second { get; }

    /// <summary><see cref="Second"/> less <see cref="First"/>.</summary>
    public double Gap => Second - First;

    /// <summary>The part of the gap that is due to each age group's death rate.</summary>
    public ImmutableArray<double> RateEffects { get; }

    /// <summary>The part that is due to each age group's share of the population.</summary>
    public ImmutableArray<double> StructureEffects { get; }

    /// <summary>Each assumption behind the decomposition.</summary>
    public ImmutableArray<Note> Notes { get; }

    /// <summary>The change from one population to another. Given one cause's deaths, it gives that cause's part.</summary>
    public static CrudeRateDecomposition Between(
        AgeGroups ages, IReadOnlyList<double> firstDeaths, IReadOnlyList<double> firstPopulation, IReadOnlyList<double> secondDeaths, IReadOnlyList<double> secondPopulation) =>
        new(ages, RatesAndShares(ages, firstDeaths, firstPopulation), RatesAndShares(ages, secondDeaths, secondPopulation));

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
