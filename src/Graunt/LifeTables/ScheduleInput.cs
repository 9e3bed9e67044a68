namespace Graunt;

/// <summary>Checks each kind of input and turns it into a <see cref="Schedule"/>.</summary>
internal static class ScheduleInput
{
    /// <summary>From this age an empty group is ordinary, and is pooled rather than refused.</summary>
    private const int OldestOld = 85;

    public static Schedule FromCounts(AgeGroups ages, IReadOnlyList<double> deathCounts, IReadOnlyList<double> populationCounts, LifeTableOptions options)
    {
        double[] deaths = Checks.NonNegative(ages, deathCounts, "deaths"), population = Checks.NonNegative(ages, populationCounts, "population");
        Schedule schedule = Start(ages, new double[ages.Count], options);
        if (ages.IsOpen)
        {
            int asked = options.OpenAge is int openAge ? ages.WithOpenAge(openAge).Count - 1 : ages.Count - 1;
            int open = UsableOpenIndex(ages, deaths, population, asked);
            if (open < ages.Count - 1)
            {
                schedule.ReplaceOldest(open, ages.WithOpenAge(ages[open].Start));
                (deaths, population) = ([.. ages.Sum(deaths, schedule.Ages)], [.. ages.Sum(population, schedule.Ages)]);
            }

            if (open < asked)
            {
                schedule.Add(new("open-age-lowered",
                    Invariant($"The open group was lowered from {ages[asked].Start}+ to {ages[open].Start}+, because the oldest ages have no deaths or no population.")));
            }
        }

        for (int i = 0; i < deaths.Length; i++)
        {
            schedule.Rates[i] = population[i] > 1e-30
                ? deaths[i] / options.Completeness / population[i]
                : throw new MortalityDataException($"The population is 0 at age {schedule.Ages[i]}, so there is no death rate. Correct the count, or use wider age groups.",
                    "population", schedule.Ages[i]);
        }

        schedule.ObservedDeaths = deaths;
        return schedule;
    }

    public static Schedule FromRates(AgeGroups ages, IReadOnlyList<double> rates, LifeTableOptions options)
    {
        Schedule schedule = Start(ages, Checks.NonNegative(ages, rates, "nmx"), options);
        Scale(schedule.Rates, options.Completeness);
        if (ages.IsOpen && schedule.Rates[^1] < 1e-30)
        {
            // With no counts to pool, a rate of 0 would make the oldest immortal.
            schedule.Rates[^1] = double.NaN;
            schedule.Add(Note.Warning("open-rate-zero", $"The death rate at {ages[^1]} is 0, which would mean that nobody dies; it was set aside."));
        }

        return schedule;
    }

    public static Schedule FromProbabilities(AgeGroups ages, IReadOnlyList<double> probabilities, LifeTableOptions options)
    {
        double[] known = Checks.OnePerGroup(ages, probabilities, "nqx");
        for (int i = 0; i < ages.ClosedCount; i++)
        {
            if (!(known[i] is >= 0 and <= 1))
            {
                throw new MortalityDataException(Invariant(
                    $"The probability of dying at age {ages[i]} is {known[i]}, but it must lie between 0 and 1. Divide figures per 1,000 by 1,000."), "nqx", ages[i]);
            }
        }

        Schedule schedule = Start(ages, new double[ages.Count], options);
        schedule.KnownProbabilities = known;
        if (ages.IsOpen)
        {
            double? expectancy = options.OpenExpectancy ?? (schedule.KnownFactors?[^1] is double factor and > 0 ? factor : null);
            schedule.Rates[^1] = 1 / (expectancy ?? double.NaN);
        }

        if (known.AsSpan(0, ages.ClosedCount).IndexOf(1) is int last and >= 0)
        {
            schedule.ReplaceOldest(last, ages.WithOpenAge(ages[last].Start));
            schedule.Add(new("open-age-lowered", $"Nobody survives age {ages[last]}, so the table is closed at {schedule.Ages[last]}."));
        }

        if (options.Completeness != 1)
        {
            schedule.SolveFactors();
            schedule.KnownProbabilities = null;
            Scale(schedule.Rates, options.Completeness);
        }

        return schedule;
    }

    public static Schedule FromSurvivors(AgeGroups ages, IReadOnlyList<double> survivors, LifeTableOptions options)
    {
        double[] alive = Checks.NonNegative(ages, survivors, "lx"), probabilities = new double[ages.Count];
        if (alive[0] == 0)
        {
            throw new MortalityDataException($"There are no survivors at the first age, {ages[0]}.", "lx", ages[0]);
        }

        for (int i = 1; i < alive.Length; i++)
        {
            probabilities[i - 1] = alive[i] <= alive[i - 1]
                ? alive[i - 1] > 0 ? (alive[i - 1] - alive[i]) / alive[i - 1] : 1
                : throw new MortalityDataException(Invariant($"Survivors rise from {alive[i - 1]} to {alive[i]} at age {ages[i].Start}, but they can only fall."), "lx", ages[i]);
        }

        // Survivors at the start of a closed last group say nothing of the deaths in it.
        return ages.IsOpen || ages.Count == 1 || options.ExtendTo is null
            ? FromProbabilities(ages, probabilities, options)
            : FromProbabilities(new(ages.SkipLast(1)), probabilities[..^1], options with { SeparationFactors = options.SeparationFactors?.SkipLast(1).ToArray() });
    }

    private static Schedule Start(AgeGroups ages, double[] rates, LifeTableOptions options)
    {
        options.Check();
        Schedule schedule = new(ages, rates, options);
        if (options.SeparationFactors is not null)
        {
            double[] factors = schedule.KnownFactors = Checks.OnePerGroup(ages, options.SeparationFactors, "nax");
            for (int i = 0; i < ages.ClosedCount; i++)
            {
                if (factors[i] < 0 || factors[i] > ages.WidthOf(i))
                {
                    throw new MortalityDataException(Invariant($"nax is {factors[i]} at age {ages[i]}, but it must lie between 0 and the group's width, {ages[i].Width}."),
                        "nax", ages[i]);
                }
            }
        }

        return schedule;
    }

    /// <summary>The oldest position, up to <paramref name="asked"/>, at which the open group has deaths and leaves no old group empty.</summary>
    private static int UsableOpenIndex(AgeGroups ages, double[] deaths, double[] population, int asked)
    {
        int highest = asked;
        for (int i = asked - 1; i >= 0 && ages[i].Start >= OldestOld; i--)
        {
            highest = population[i] == 0 ? i : highest;
        }

        double deathsAbove = 0, populationAbove = 0;
        for (int i = ages.Count - 1; i >= 0; i--)
        {
            deathsAbove += deaths[i];
            populationAbove += population[i];
            if (i <= highest && deathsAbove > 0 && (populationAbove > 0 || ages[i].Start < OldestOld))
            {
                return i;
            }
        }

        throw deathsAbove > 0
            ? new MortalityDataException("The population is 0 at every age, so there is no death rate.", "population")
            : new MortalityDataException("There are no deaths at any age, so there is no life table. Pool several years or areas.", "deaths");
    }

    private static void Scale(double[] rates, double completeness)
    {
        for (int i = 0; i < rates.Length; i++)
        {
            rates[i] /= completeness;
        }
    }
}
