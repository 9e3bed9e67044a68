namespace Graunt;

/// <summary>Finds the age groups in which data can be set against a standard or a reference.</summary>
internal static class AgeMatching
{
    /// <summary>From this age a group with no population is ordinary, and is pooled rather than refused.</summary>
    private const int OldestOld = 85;

    private const int WidestGroup = 20;
    private const int LowestOpenAge = 60;

    /// <summary>The finest groups to which both can be summed. They cover all of the data's ages.</summary>
    public static AgeGroups Common(AgeGroups data, AgeGroups other, string otherName, List<Note> notes)
    {
        if (other.IndexOf(data.Start) < 0 || !(data.End == other.End || (data.End is int end && other.IndexOf(end) >= 0)))
        {
            throw new MortalityDataException(
                $"The data covers ages {Span(data)}, but the groups of {otherName} ({other}) cannot be summed to that span. Keep only ages at which both begin and end.", "age span");
        }

        AgeGroups common = Shared(data, other);
        if (common.Count < data.Count)
        {
            notes.Add(new("ages-pooled", $"The data's {data.Count} age groups were summed to {common.Count} ({common}), to match {otherName}."));
        }

        for (int i = 0; i < common.Count; i++)
        {
            if (common[i].Width > WidestGroup || (common[i].IsOpen && common[i].Start < LowestOpenAge))
            {
                notes.Add(Note.Warning("ages-wide", $"Ages {common[i]} are one group, so differences in age within it are not removed. Give finer groups if you can."));
                break;
            }
        }

        return common;
    }

    /// <summary>Sums counts into <paramref name="wider"/>. Where the oldest groups then have no population, it makes them one with the last that has.</summary>
    public static (AgeGroups Ages, ImmutableArray<double> Population) Populated(AgeGroups ages, double[] population, AgeGroups wider, string whose, List<Note> notes)
    {
        ImmutableArray<double> sums = ages.Sum(population, wider);
        int empty = sums.IndexOf(0);
        if (empty < 0)
        {
            return (wider, sums);
        }

        if (empty == 0 || wider[empty].Start < OldestOld)
        {
            throw new MortalityDataException($"The population of {whose} is 0 at age {wider[empty]}, so there is no death rate. Correct the count, or use wider age groups.", "population", wider[empty]);
        }

        int kept = sums.Skip(empty).Any(count => count > 0) ? empty + 1 : empty;
        AgeGroups pooled = AgeGroups.FromStarts(wider.Take(kept).Select(age => age.Start), wider.End);
        notes.Add(new("oldest-pooled", $"Ages {pooled[^1]} were taken together, because the population of {whose} is 0 at {wider[empty]}."));
        return (pooled, ages.Sum(population, pooled));
    }

    public static AgeGroup Span(AgeGroups ages) => ages.End is int end ? AgeGroup.Closed(ages.Start, end - ages.Start) : AgeGroup.Open(ages.Start);

    private static AgeGroups Shared(AgeGroups data, AgeGroups other)
    {
        List<int> starts = new(data.Count);
        for (int i = 0; i < data.Count; i++)
        {
            if (other.IndexOf(data[i].Start) >= 0)
            {
                starts.Add(data[i].Start);
            }
        }

        return starts.Count == data.Count ? data : AgeGroups.FromStarts(starts, data.End);
    }
}
