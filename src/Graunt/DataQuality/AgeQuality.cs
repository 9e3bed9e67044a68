namespace Graunt;

/// <summary>Indices of age misreporting. Each is null where the data lacks its ages, or has nobody at them. The open group enters none.</summary>
public static class AgeQuality
{
    private const int EndOfRatios = 75;

    /// <summary>Whipple's index, from single ages 23 to 62: 100 with no heaping on 0 and 5, and 500 with every age heaped.</summary>
    public static AgeIndex? Whipple(AgeCounts counts)
    {
        if (SingleYears(counts, 23, 62) is not { } at)
        {
            return null;
        }

        double value = 500 * Enumerable.Range(5, 8).Sum(i => at(5 * i)) / Enumerable.Range(23, 40).Sum(at);
        return !double.IsFinite(value) ? null : new("whipple", value, 23, 62, value switch
        {
            < 95 => "0 and 5 are avoided",
            < 105 => "highly accurate",
            < 110 => "fairly accurate",
            < 125 => "approximate",
            < 175 => "rough",
            _ => "very rough",
        });
    }

    /// <summary>Myers's blended index, from single ages 10 to 89: the least percentage who gave a wrong last digit, from 0 to 90.</summary>
    public static AgeIndex? Myers(AgeCounts counts)
    {
        if (SingleYears(counts, 10, 89) is not { } at)
        {
            return null;
        }

        double SevenDecadesFrom(int age) => Enumerable.Range(0, 7).Sum(i => at(age + 10 * i));
        double[] blended = [.. Enumerable.Range(0, 10).Select(digit => (digit + 1) * SevenDecadesFrom(10 + digit) + (9 - digit) * SevenDecadesFrom(20 + digit))];
        return DigitIndex("myers", 10, 89, [.. blended.Select(count => count / blended.Sum())]);
    }

    /// <summary>Bachi's index, from single ages 23 to 77, on the same scale as <see cref="Myers"/>.</summary>
    public static AgeIndex? Bachi(AgeCounts counts)
    {
        if (SingleYears(counts, 23, 77) is not { } at)
        {
            return null;
        }

        double ShareOf(int digit)
        {
            int first = 23 + (digit + 2) % 5;
            double Weighted(int age) => age == first || age == first + 50 ? at(age) / 2 : at(age);
            return Enumerable.Range(first, 51).Where(age => age % 10 == digit).Sum(Weighted) / Enumerable.Range(first, 51).Sum(Weighted);
        }

        return DigitIndex("bachi", 23, 77, [.. Enumerable.Range(0, 10).Select(ShareOf)]);
    }

    /// <summary>The mean gap, in per cent, between a five-year group and the average of its neighbours, below age 75.</summary>
    public static AgeIndex? AgeRatio(AgeCounts counts)
    {
        FiveYearRun run = RunOf(counts);
        int end = Math.Min(run.End, EndOfRatios);
        if (end - run.Start < 15)
        {
            return null;
        }

        double[] g = run.Between(run.Start, end);
        return Score("age_ratio", Enumerable.Range(1, g.Length - 2).Average(i => Math.Abs(200 * g[i] / (g[i - 1] + g[i + 1]) - 100)), run.Start, end);
    }

    /// <summary>The mean change in males per 100 females from one five-year group to the next, below age 75.</summary>
    public static AgeIndex? SexRatio(AgeCounts males, AgeCounts females)
    {
        (FiveYearRun male, FiveYearRun female) = (RunOf(males), RunOf(females));
        int start = Math.Max(male.Start, female.Start), end = Math.Min(EndOfRatios, Math.Min(male.End, female.End));
        if (end - start < 10)
        {
            return null;
        }

        double[] ratios = [.. male.Between(start, end).Zip(female.Between(start, end), (m, f) => 100 * m / f)];
        return Score("sex_ratio", ratios.Zip(ratios.Skip(1), (a, b) => Math.Abs(a - b)).Average(), start, end);
    }

    /// <summary>The United Nations age-sex accuracy index: three times <see cref="SexRatio"/>, plus each sex's <see cref="AgeRatio"/>.</summary>
    public static AgeIndex? UnitedNationsAccuracy(AgeCounts males, AgeCounts females)
    {
        if ((SexRatio(males, females), AgeRatio(males), AgeRatio(females)) is not (AgeIndex sexes, AgeIndex male, AgeIndex female))
        {
            return null;
        }

        double value = 3 * sexes.Value + male.Value + female.Value;
        int first = Math.Min(male.AgeSpan.Start, female.AgeSpan.Start), end = Math.Max(male.AgeSpan.End!.Value, female.AgeSpan.End!.Value);
        return new("un_accuracy", value, first, end - 1, value < 20 ? "accurate" : value <= 40 ? "inaccurate" : "highly inaccurate");
    }

    private static FiveYearRun RunOf(AgeCounts counts)
    {
        ArgumentNullException.ThrowIfNull(counts);
        return FiveYearRun.Of(counts.Ages, counts.Counts);
    }

    /// <summary>The count at an age, where every age from first to last stands alone.</summary>
    private static Func<int, double>? SingleYears(AgeCounts counts, int first, int last)
    {
        ArgumentNullException.ThrowIfNull(counts);
        int offset = counts.Ages.IndexOf(first) - first;
        bool present = offset + first >= 0 && offset + last < counts.Ages.Count && counts.Ages[offset + last] == AgeGroup.Closed(last, 1);
        return present ? age => counts.Counts[offset + age] : null;
    }

    private static AgeIndex? DigitIndex(string name, int first, int last, double[] shares)
    {
        double value = 50 * shares.Sum(share => Math.Abs(share - 0.1));
        string verdict = value < 3 ? "little digit preference" : value < 10 ? "moderate digit preference" : "strong digit preference";
        return double.IsFinite(value) ? new(name, value, first, last, verdict) { DigitShares = shares.Frozen() } : null;
    }

    /// <summary>The United Nations index has five parts, so each is judged by a fifth of its limits of 20 and 40.</summary>
    private static AgeIndex? Score(string name, double value, int start, int end) =>
        double.IsFinite(value) ? new(name, value, start, end - 1, value < 4 ? "regular" : value <= 8 ? "irregular" : "highly irregular") : null;
}
