namespace Graunt;

/// <summary>Sums women's answers one at a time, in constant memory, into <see cref="ChildrenEverBorn"/>.</summary>
public sealed class WomenTally
{
    private readonly Sums[] sums = new Sums[MothersAges.All.Count];
    private bool anyChildless;

    /// <summary>Adds a woman aged 15 to 49. Add those with no children too.</summary>
    /// <param name="age">Her age in years.</param>
    /// <param name="born">Her children ever born.</param>
    /// <param name="dead">Those of them who have died.</param>
    /// <param name="weight">Her sample weight, on any scale.</param>
    public void Add(double age, int born, int dead, double weight = 1)
    {
        if (age is not (>= 15 and < 50))
        {
            throw new MortalityDataException(Invariant($"A woman is aged {age}, but the method uses ages 15 to 49."), nameof(age));
        }

        if (dead < 0 || dead > born)
        {
            throw new MortalityDataException(Invariant($"A woman cannot have {born} children born and {dead} dead."), nameof(dead));
        }

        Checks.NonNegative(weight, nameof(weight));
        ref Sums group = ref sums[((int)age - 15) / 5];
        double births = weight * born, deaths = weight * dead;
        group.Women += weight;
        group.Born += births;
        group.Dead += deaths;
        group.BornSquared += births * births;
        group.DeadSquared += deaths * deaths;
        group.BornByDead += births * deaths;
        group.WeightedChildren += weight * births;
        anyChildless |= born == 0;
    }

    /// <summary>The parities and proportions dead so far, from the youngest group that has women to the oldest.</summary>
    public ChildrenEverBorn ToChildrenEverBorn()
    {
        int first = Array.FindIndex(sums, group => group.Women > 0), last = Array.FindLastIndex(sums, group => group.Women > 0);
        Sums[] used = first >= 0 ? sums[first..(last + 1)] : throw new MortalityDataException("There are no women aged 15 to 49 whose children are known.", "women");
        return new(
            new(MothersAges.All.Skip(first).Take(used.Length)),
            ChildrenEverBorn.Divide(used.Select(group => group.Born), used.Select(group => group.Women)),
            ChildrenEverBorn.Divide(used.Select(group => group.Dead), used.Select(group => group.Born)),
            [.. used.Select(SampleSize)],
            anyChildless
                ? []
                : [Note.Warning("mothers-only", "Every woman counted has had a child. Parities must be over all women, so add those who have had none.")]);
    }

    /// <summary>
    /// The number of independent children with the variance that this ratio has when women are the units sampled.
    /// It is never taken to be more than the weights alone allow, since that variance is 0 where no child has died.
    /// </summary>
    private static double SampleSize(Sums group)
    {
        double share = group.Dead / group.Born;
        double residuals = group.DeadSquared - 2 * share * group.BornByDead + share * share * group.BornSquared;
        return group.Born * group.Born / Math.Max(group.WeightedChildren, share is > 0 and < 1 ? residuals / (share * (1 - share)) : 0);
    }

    private struct Sums
    {
        public double Women, Born, Dead, BornSquared, DeadSquared, BornByDead, WeightedChildren;
    }
}
