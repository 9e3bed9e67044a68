namespace Graunt;

/// <summary>The seven age groups of mothers on which Brass's method rests.</summary>
internal static class MothersAges
{
    public static AgeGroups All { get; } = AgeGroups.FromStarts([15, 20, 25, 30, 35, 40, 45], 50);

    /// <summary>x: the age by which the children of a group's mothers give the probability of dying.</summary>
    public static int ChildAge(AgeGroup mothers) => ((ReadOnlySpan<int>)[1, 2, 3, 5, 10, 15, 20])[All.IndexOf(mothers.Start)];

    /// <summary>Those of the seven to which these groups can be summed.</summary>
    public static AgeGroups Within(AgeGroups ages)
    {
        bool IsBound(int? age) => ages.End == age || ages.IndexOf(age!.Value) >= 0;
        bool Fits(AgeGroup group) => IsBound(group.Start) && IsBound(group.End);
        AgeGroup[] run = [.. All.SkipWhile(group => !Fits(group)).TakeWhile(Fits)];
        return run.Length > 0
            ? new(run)
            : throw new MortalityDataException(
                $"The method needs mothers' ages in five-year groups from 15-19 to 45-49, or in single years, but the groups are {ages}.", "age");
    }

    public static IEnumerable<Note> Notes(AgeGroups given, AgeGroups used)
    {
        AgeGroup?[] unused = [Span(given.Start, used.Start), Span(used.End!.Value, given.End)];
        if (unused.Any(span => span is not null))
        {
            yield return new(
                "mothers-left-out",
                $"Women aged {string.Join(" and ", unused.OfType<AgeGroup>())} were left out: the method uses five-year groups from 15-19 to 45-49.");
        }
    }

    private static AgeGroup? Span(int start, int? end) => end is null ? AgeGroup.Open(start) : end > start ? AgeGroup.Closed(start, end.Value - start) : null;
}
