namespace Graunt;

/// <summary>What women report of their children, by five-year age group from 15 to 49: how many were born, and what share has died.</summary>
/// <remarks>The factories sum finer age groups into five-year ones, and leave out other ages with a note.</remarks>
public sealed class ChildrenEverBorn
{
    /// <summary>No population has averaged more than about 11 children a woman.</summary>
    private const double ImpossibleParity = 20;

    internal ChildrenEverBorn(AgeGroups ages, double[] parities, double[] proportionsDead, double[]? sampleSizes, IEnumerable<Note> notes)
    {
        if (Array.FindIndex(parities, parity => parity > ImpossibleParity) is int index and >= 0)
        {
            throw new MortalityDataException(
                Invariant($"Women aged {ages[index]} have {parities[index]:#,0.#} children each, which cannot be. ")
                + "Check that women and children are in the same units, and that no code for unknown was summed.",
                "born",
                ages[index]);
        }

        (Ages, Parities, ProportionsDead, SampleSizes, Notes) = (ages, parities.Frozen(), proportionsDead.Frozen(), sampleSizes, [.. notes]);
    }

    /// <summary>The mothers' age groups: some or all of 15-19 to 45-49.</summary>
    public AgeGroups Ages { get; }

    /// <summary>P(i): children ever born per woman, counting all women. NaN where it is not known.</summary>
    public ImmutableArray<double> Parities { get; }

    /// <summary>D(i): children dead over children ever born. NaN where none were born.</summary>
    public ImmutableArray<double> ProportionsDead { get; }

    /// <summary>What was left out or assumed.</summary>
    public ImmutableArray<Note> Notes { get; }

    /// <summary>The number of independent children that each proportion is as precise as, where that is known.</summary>
    internal double[]? SampleSizes { get; }

    /// <summary>From the totals in each age group of mothers.</summary>
    /// <param name="ages">The women's age groups, of five years or finer.</param>
    /// <param name="women">All women, whether or not they have married or had a child.</param>
    /// <param name="born">Their children ever born.</param>
    /// <param name="dead">Those of the children who have died.</param>
    public static ChildrenEverBorn FromCounts(AgeGroups ages, IReadOnlyList<double> women, IReadOnlyList<double> born, IReadOnlyList<double> dead)
    {
        double[] mothers = Checks.NonNegative(ages, women, nameof(women)), births = Checks.NonNegative(ages, born, nameof(born));
        double[] deaths = Checks.NonNegative(ages, dead, nameof(dead));
        AgeGroups used = MothersAges.Within(ages);
        for (int i = ages.IndexOf(used.Start); i < ages.Count && ages[i].Start < used.End; i++)
        {
            if (deaths[i] > births[i])
            {
                throw new MortalityDataException(
                    Invariant($"Mothers aged {ages[i]} have {deaths[i]} children dead but only {births[i]} born. Correct the counts."), nameof(dead), ages[i]);
            }

            if (births[i] > 0 && mothers[i] == 0)
            {
                throw new MortalityDataException(
                    Invariant($"There are no women aged {ages[i]}, but {births[i]} children born to them. Correct the counts."), nameof(women), ages[i]);
            }
        }

        double[] children = [.. ages.Sum(births, used)];
        return new(used, Divide(children, ages.Sum(mothers, used)), Divide(ages.Sum(deaths, used), children), children, MothersAges.Notes(ages, used));
    }

    /// <summary>From proportions in five-year age groups.</summary>
    /// <param name="ages">The women's age groups.</param>
    /// <param name="proportionsDead">Children dead over children ever born.</param>
    /// <param name="parities">Children ever born per woman. Without them, give the parity ratios in <see cref="BrassOptions"/>.</param>
    public static ChildrenEverBorn FromProportions(AgeGroups ages, IReadOnlyList<double> proportionsDead, IReadOnlyList<double>? parities = null)
    {
        double[] shares = Checks.NonNegative(ages, proportionsDead, "proportion_dead");
        double[] means = parities is null ? [.. shares.Select(_ => double.NaN)] : Checks.NonNegative(ages, parities, "parity");
        AgeGroups used = MothersAges.Within(ages);
        if (used.Any(age => !ages.Contains(age)))
        {
            throw new MortalityDataException(
                "Proportions cannot be summed into five-year age groups of mothers. Give five-year groups, or the numbers of women and children.", "age");
        }

        Range kept = ages.IndexOf(used.Start)..(ages.IndexOf(used.Start) + used.Count);
        return Array.FindIndex(shares[kept], share => share > 1) is int index and >= 0
            ? throw new MortalityDataException(
                Invariant($"The proportion dead is {shares[kept][index]} for mothers aged {used[index]}, but it cannot be above 1. Divide percentages by 100."),
                "proportion_dead", used[index])
            : new(used, means[kept], [.. shares[kept].Zip(means[kept], (share, mean) => mean == 0 ? double.NaN : share)], null, MothersAges.Notes(ages, used));
    }

    /// <summary>Takes three-group moving averages of the children born and dead per woman. The first and last groups stay as they are.</summary>
    public ChildrenEverBorn Smooth()
    {
        if (Parities.Any(double.IsNaN))
        {
            throw new MortalityDataException("Smoothing averages the children born and dead per woman, so it needs the parity of every age group.", "parity");
        }

        double[] Average(double[] values) => [.. values.Select((value, i) => i == 0 || i == values.Length - 1 ? value : values[(i - 1)..(i + 2)].Average())];
        double[] born = Average([.. Parities]), dead = Average([.. Parities.Zip(ProportionsDead, (parity, share) => parity > 0 ? parity * share : 0)]);
        return new(Ages, born, Divide(dead, born), null, Notes);
    }

    /// <summary>The parity of the group that begins at this age over the next group's; null where either is unknown or the second is 0.</summary>
    internal double? ParityRatio(int age) =>
        Ages.IndexOf(age) is int i and >= 0 && i + 1 < Ages.Count && Parities[i] / Parities[i + 1] is double ratio && double.IsFinite(ratio) ? ratio : null;

    /// <summary>NaN where there is nothing to divide by.</summary>
    internal static double[] Divide(IEnumerable<double> parts, IEnumerable<double> wholes) =>
        [.. parts.Zip(wholes, (part, whole) => whole > 0 ? part / whole : double.NaN)];
}
