namespace Graunt;

/// <summary>Two censuses and a year's deaths in the same age groups, the last one open.</summary>
internal sealed record IntercensalCounts(AgeGroups Ages, double[] First, double[] Second, double[] Deaths, double Years)
{
    public int OpenAge => Ages[^1].Start;

    public IntercensalCounts SummedTo(AgeGroups wider) => new(wider, [.. Ages.Sum(First, wider)], [.. Ages.Sum(Second, wider)], [.. Ages.Sum(Deaths, wider)], Years);

    /// <summary>The positions of the five-year groups to fit. Each must be closed, and have a group below it.</summary>
    public int[] Chosen(AgeGroup span)
    {
        int end = span.End ?? OpenAge;
        if (span.Start % 5 != 0 || end % 5 != 0)
        {
            throw new MortalityDataException($"The ages to fit, {span}, must be whole five-year groups, such as 15-59.", "fitted_ages");
        }

        return span.Start >= Ages.Start + 5 && end <= OpenAge && end - span.Start >= 15
            ? [.. Enumerable.Range((span.Start - Ages.Start) / 5, (end - span.Start) / 5)]
            : throw new MortalityDataException(
                Invariant($"The ages to fit, {span}, must be three or more five-year groups within {Ages.Start + 5}-{OpenAge - 1}."), "fitted_ages");
    }

    /// <summary>Throws where either census has nobody in a group that the fit divides by.</summary>
    public void RequirePeople(IEnumerable<int> groups)
    {
        foreach (int i in groups.Where(i => First[i] == 0 || Second[i] == 0))
        {
            throw new MortalityDataException(
                $"A census counts nobody at ages {Ages[i]}, which the fit needs. Correct the count, or fit other ages.",
                First[i] == 0 ? "population1" : "population2",
                Ages[i]);
        }
    }
}
