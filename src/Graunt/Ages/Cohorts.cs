namespace Graunt;

/// <summary>Follows birth cohorts through data by calendar year and single year of age. The cohort is year − age.</summary>
public static class Cohorts
{
    /// <summary>The years of birth of the cohorts that these calendar years show at every age.</summary>
    public static ImmutableArray<int> Complete(AgeGroups ages, IEnumerable<int> years)
    {
        RequireSingleYears(ages);
        ArgumentNullException.ThrowIfNull(years);
        HashSet<int> known = [.. years];
        return [.. known.Select(year => year - ages.Start).Where(cohort => ages.All(age => known.Contains(cohort + age.Start))).Order()];
    }

    /// <summary>One cohort's values, to pass to a <see cref="LifeTable"/> factory.</summary>
    /// <param name="ages">Single years of age.</param>
    /// <param name="cohort">The year of birth.</param>
    /// <param name="valuesInYear">Gives a calendar year's values by age.</param>
    public static ImmutableArray<double> Diagonal(AgeGroups ages, int cohort, Func<int, IReadOnlyList<double>> valuesInYear)
    {
        RequireSingleYears(ages);
        ArgumentNullException.ThrowIfNull(valuesInYear);
        return [.. ages.Select((age, i) => valuesInYear(cohort + age.Start) is var values && values.Count == ages.Count ? values[i]
            : throw new ArgumentException(Invariant($"There are {ages.Count} ages but {values.Count} values in {cohort + age.Start}."), nameof(valuesInYear)))];
    }

    private static void RequireSingleYears(AgeGroups ages)
    {
        ArgumentNullException.ThrowIfNull(ages);
        if (ages.FirstOrDefault(age => age.Width > 1) is { IsOpen: false } wide)
        {
            throw new MortalityDataException($"A cohort can be followed only through single years of age, but there is a group {wide}.", "age", wide);
        }
    }
}
