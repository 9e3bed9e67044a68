namespace Graunt;

/// <summary>Finds the age groups in which data can be set against a standard or a reference.</summary>
internal static class AgeMatching
{
    public const string Data = "the data";

    /// <summary>From this age a group with no population is ordinary, and is pooled rather than refused.</summary>
    private const int OldestOld = 85;

    private const int WidestGroup = 20;
    private const int LowestOpenAge = 60;

    // Thousands of areas usually share one set of ages, so the last match is kept.
    private static Match? latest;

    /// <summary>The finest groups to which both can be summed. They cover all of the data's ages.</summary>
    public static AgeGroups Common(AgeGroups data, AgeGroups other, string otherName, List<Note> notes)
    {
        Match match = latest is Match known && known.Data.Equals(data) && known.Other.Equals(other) && known.OtherName == otherName ? known
            : latest = Find(data, other, otherName);
        notes.AddRange(match.Notes);
        return match.Common;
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
            throw new MortalityDataException(
                $"The population of {whose} is 0 at age {wider[empty]}, so there is no death rate. Correct the count, or use wider age groups.",
                whose == Data ? "population" : "reference",
                wider[empty]);
        }

        int kept = sums.Skip(empty).Any(count => count > 0) ? empty + 1 : empty;
        AgeGroups pooled = AgeGroups.FromStarts(wider.Take(kept).Select(age => age.Start), wider.End);
        notes.Add(new("oldest-pooled", $"Ages {pooled[^1]} were taken together, because the population of {whose} is 0 at {wider[empty]}."));
        return (pooled, ages.Sum(population, pooled));
    }

    public static AgeGroup Span(AgeGroups ages) => ages.End is int end ? AgeGroup.Closed(ages.Start, end - ages.Start) : AgeGroup.Open(ages.Start);

    private static Match Find(AgeGroups data, AgeGroups other, string otherName)
    {
        if (other.IndexOf(data.Start) < 0 || !(data.End == other.End || (data.End is int end && other.IndexOf(end) >= 0)))
        {
            throw new MortalityDataException(
                $"The data covers ages {Span(data)}, but the groups of {otherName} ({other}) cannot be summed to that span. Keep only ages at which both begin and end.", "age");
        }

        AgeGroups common = AgeGroups.FromStarts(data.Select(age => age.Start).Where(start => other.IndexOf(start) >= 0), data.End);
        List<Note> notes = [];
        if (common.Count < data.Count)
        {
            notes.Add(new("ages-pooled", $"The data's {data.Count} age groups were summed to {common.Count} ({common}), to match {otherName}."));
        }

        notes.AddRange(common.Where(age => age.Width > WidestGroup || (age.IsOpen && age.Start < LowestOpenAge)).Take(1)
            .Select(age => Note.Warning("ages-wide", $"Ages {age} are one group, so differences in age within it are not removed. Give finer groups if you can.")));
        return new(data, other, otherName, common, notes);
    }

    private sealed record Match(AgeGroups Data, AgeGroups Other, string OtherName, AgeGroups Common, List<Note> Notes);
}
