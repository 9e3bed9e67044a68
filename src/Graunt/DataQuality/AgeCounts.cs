namespace Graunt;

/// <summary>People or deaths by age, as a census or a register reports them, or as they stand after an adjustment.</summary>
public sealed class AgeCounts
{
    /// <summary>Takes one count of zero or more for each age group.</summary>
    public AgeCounts(AgeGroups ages, IReadOnlyList<double> counts)
        : this(ages, Checks.NonNegative(ages, counts, "counts").Frozen(), [])
    {
    }

    private AgeCounts(AgeGroups ages, ImmutableArray<double> counts, ImmutableArray<Note> notes) => (Ages, Counts, Notes) = (ages, counts, notes);

    /// <summary>The age groups.</summary>
    public AgeGroups Ages { get; }

    /// <summary>One count for each age group. Some formulas can give a negative one, and <see cref="Notes"/> then says so.</summary>
    public ImmutableArray<double> Counts { get; }

    /// <summary>What the adjustments so far assumed or left alone.</summary>
    public ImmutableArray<Note> Notes { get; }

    /// <summary>The same counts with the ages from <paramref name="openAge"/> up pooled. It keeps the formulas away from the thinnest ages.</summary>
    public AgeCounts WithOpenAge(int openAge)
    {
        AgeGroups ages = Ages.IsOpen ? Ages.WithOpenAge(openAge)
            : throw new MortalityDataException(
                $"The last age group, {Ages[^1]}, is closed, so the older ages are missing and no open group can be made.", "age", Ages[^1]);
        return new(ages, Ages.Sum(Counts, ages), Notes);
    }

    /// <summary>Sums the counts into five-year groups and smooths those. The open group is never changed.</summary>
    /// <param name="method">The formula.</param>
    /// <param name="fromAge">Younger ages keep their groups and counts. Use 10 for deaths, whose fall after infancy no formula here can follow.</param>
    public AgeCounts Smooth(AgeSmoother method, int fromAge = 0)
    {
        ArgumentNullException.ThrowIfNull(method);
        FiveYearRun run = RunFrom(fromAge);
        return Replace(run, method.Apply(run) ?? throw TooFewGroups($"Smoothing by {method.Name}", method.Needs, fromAge), width: 5, "smoothed");
    }

    /// <summary>Sums the counts into five-year groups and splits those into single years, keeping each group's total.</summary>
    /// <param name="method">The formula.</param>
    /// <param name="fromAge">Younger ages keep their groups and counts.</param>
    public AgeCounts Split(AgeSplitter method, int fromAge = 0)
    {
        ArgumentNullException.ThrowIfNull(method);
        FiveYearRun run = RunFrom(fromAge);
        return run.Counts.Length >= method.FewestGroups
            ? Replace(run, method.Apply(run.Counts), width: 1, "split")
            : throw TooFewGroups($"Splitting by {method.Name}", Invariant($"{method.FewestGroups} closed five-year groups"), fromAge);
    }

    private FiveYearRun RunFrom(int fromAge)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(fromAge);
        return FiveYearRun.Of(Ages, Counts, fromAge);
    }

    private MortalityDataException TooFewGroups(string task, string needs, int fromAge) =>
        new(Invariant(
            $"{task} needs {needs}{(fromAge > Ages.Start ? Invariant($" from age {fromAge} up") : "")}, but the ages are {Ages}. Give finer or more age groups."),
            "age");

    private AgeCounts Replace(FiveYearRun run, double[] values, int width, string done)
    {
        (AgeGroup Age, double Count)[] reported = [.. Ages.Zip(Counts)], older = [.. reported.Where(row => row.Age.Start >= run.End)];
        List<Note> notes = [.. Notes];
        if (older.Length > 1 && Ages.IsOpen && Ages[^1].Start < run.End + 5)
        {
            older = [(AgeGroup.Open(run.End), older.Sum(row => row.Count))];
            notes.Add(new("open-age-lowered", Invariant($"Ages from {run.End} up were pooled, because the open group {Ages[^1]} does not begin at a multiple of 5.")));
        }
        else if (older is [{ Age.IsOpen: false }, ..])
        {
            notes.Add(new("not-five-years", Invariant($"Ages from {run.End} up do not form five-year groups, so they stand as reported.")));
        }

        (AgeGroup Age, double Count)[] rows =
            [.. reported.Where(row => row.Age.Start < run.Start), .. values.Select((count, i) => (AgeGroup.Closed(run.Start + i * width, width), count)), .. older];
        if (rows.Where(row => row.Count < 0).Select(row => row.Age).ToArray() is [_, ..] negative)
        {
            string safe = width == 1 ? AgeSplitter.Monotone.Name : AgeSmoother.CarrierFarrag.Name;
            notes.Add(Note.Warning($"negative-{done}",
                $"The {done} count is negative at age {string.Join(", ", negative)}, so no life table can use it. The {safe} method gives none."));
        }

        return new(new(rows.Select(row => row.Age)), [.. rows.Select(row => row.Count)], [.. notes.Distinct()]);
    }
}
