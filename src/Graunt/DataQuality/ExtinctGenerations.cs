namespace Graunt;

/// <summary>Bennett and Horiuchi's synthetic extinct generations: the people of an age are the deaths above it, inflated by growth.</summary>
internal static class ExtinctGenerations
{
    public static CompletenessResult Fit(IntercensalCounts counts, CompletenessOptions options)
    {
        List<Note> notes = [];
        if (counts.OpenAge > OpenExpectancy.HighestAge)
        {
            counts = counts.SummedTo(counts.Ages.WithOpenAge(OpenExpectancy.HighestAge));
            notes.Add(new("closed-at-95",
                $"For extinct generations, ages from 95 up were pooled{(options.OpenExpectancy is null ? "" : ", and the life expectancy given was taken as that at 95")}."));
        }

        int[] chosen = counts.Chosen(options.AgeSpan);
        counts.RequirePeople(chosen);
        double[] growth = [.. counts.First.Zip(counts.Second, (first, second) => first > 0 && second > 0 ? Math.Log(second / first) / counts.Years : 0)];
        double expectancy = options.OpenExpectancy ?? LookUp(counts, growth, options.Sex);
        double[] birthdays = Birthdays(counts, growth, expectancy);
        double RatioAt(int i) => 2.5 * (birthdays[i] + birthdays[i + 1]) / Math.Sqrt(counts.First[i] * counts.Second[i]);

        double completeness = chosen.Average(RatioAt);
        if (!(completeness > 0 && double.IsFinite(completeness)))
        {
            throw new MortalityDataException(
                Invariant($"The deaths from age {options.AgeSpan.Start} up imply no population at all. Check the deaths and the dates."), "deaths");
        }

        return new()
        {
            Completeness = completeness,
            RelativeCompleteness = completeness,
            OpenExpectancy = expectancy,
            Points = [.. Enumerable.Range(1, counts.Ages.ClosedCount - 1).Where(i => double.IsFinite(RatioAt(i)))
                .Select(i => new CompletenessPoint { Age = counts.Ages[i].Start, IsUsed = chosen.Contains(i), Completeness = RatioAt(i) })],
            Notes = [.. notes],
        };
    }

    private static double[] Birthdays(IntercensalCounts counts, double[] growth, double expectancy)
    {
        double[] birthdays = new double[growth.Length];
        double open = growth[^1] * expectancy;
        birthdays[^1] = counts.Deaths[^1] * (Math.Exp(open) - open * open / 6);
        for (int i = birthdays.Length - 2; i >= 0; i--)
        {
            birthdays[i] = birthdays[i + 1] * Math.Exp(5 * growth[i]) + counts.Deaths[i] * Math.Exp(2.5 * growth[i]);
        }

        return birthdays;
    }

    private static double LookUp(IntercensalCounts counts, double[] growth, Sex sex)
    {
        if (counts.OpenAge < OpenExpectancy.LowestAge || counts.Ages.Start > 10)
        {
            throw new MortalityDataException(
                Invariant($"Life expectancy in the open group can be looked up only for data that starts by age 10 and is open at 65 or above, but this runs from {counts.Ages.Start} to {counts.Ages[^1]}."),
                "open_expectancy");
        }

        double TableDeaths(int from, int to) =>
            Enumerable.Range(counts.Ages.IndexOf(from), (to - from) / 5).Sum(i => counts.Deaths[i] * Math.Exp(5 * growth[..i].Sum() + 2.5 * growth[i]));
        double ratio = TableDeaths(10, 40) / TableDeaths(40, 60);
        return double.IsNaN(ratio)
            ? throw new MortalityDataException("There are no deaths at ages 10-59, from which life expectancy in the open group is looked up.", "open_expectancy")
            : OpenExpectancy.At(counts.OpenAge, ratio, sex);
    }
}
