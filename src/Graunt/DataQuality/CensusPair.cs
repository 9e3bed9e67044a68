namespace Graunt;

/// <summary>Two censuses and the deaths recorded between them, from which the completeness of those deaths is estimated.</summary>
/// <remarks>Every method assumes no migration, and errors of coverage that are the same at every adult age.</remarks>
public sealed class CensusPair
{
    private readonly IntercensalCounts counts;
    private readonly List<Note> notes = [];

    /// <summary>Takes counts in five-year groups or finer, up to an open group.</summary>
    /// <param name="ages">The age groups.</param>
    /// <param name="first">The population at the first census.</param>
    /// <param name="second">The population at the second.</param>
    /// <param name="yearlyDeaths">The deaths recorded in an average year between them.</param>
    /// <param name="years">The time between the censuses.</param>
    public CensusPair(AgeGroups ages, IReadOnlyList<double> first, IReadOnlyList<double> second, IReadOnlyList<double> yearlyDeaths, double years)
    {
        double[][] given =
            [Checks.NonNegative(ages, first, "population1"), Checks.NonNegative(ages, second, "population2"), Checks.NonNegative(ages, yearlyDeaths, "deaths")];
        Checks.Require(years > 0 && double.IsFinite(years), "years", $"The time between the censuses is {years} years, but it must be above 0.");
        if (!ages.IsOpen)
        {
            throw new MortalityDataException(
                $"The last age group, {ages[^1]}, is closed, but these methods need everyone above each age. End the data with an open group.", "age", ages[^1]);
        }

        FiveYearRun run = FiveYearRun.Of(ages, given[0]);
        if (run.Counts.Length < 4)
        {
            throw new MortalityDataException($"These methods need at least four closed five-year groups, or finer ages, but the ages are {ages}.", "age");
        }

        if (run.End < ages[^1].Start)
        {
            notes.Add(new("open-age-lowered", Invariant($"Ages from {run.End} up were pooled, because they do not form five-year groups.")));
        }

        counts = new IntercensalCounts(ages, given[0], given[1], given[2], years)
            .SummedTo(AgeGroups.FromStarts(Enumerable.Range(0, run.Counts.Length + 1).Select(i => run.Start + 5 * i)));
    }

    /// <summary>Estimates the share of adult deaths that were recorded.</summary>
    /// <exception cref="MortalityDataException">The data lacks ages that the method needs, or has nobody at them.</exception>
    public CompletenessResult Completeness(CompletenessMethod method, CompletenessOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(method);
        (options ??= new()).Check();
        CompletenessResult estimate =
            method == CompletenessMethod.GrowthBalance ? GrowthBalance.Fit(counts, options.AgeSpan)
            : method == CompletenessMethod.ExtinctGenerations ? ExtinctGenerations.Fit(counts, options)
            : Combined(options);
        estimate.Method = method;
        estimate.Notes = [.. notes, .. estimate.Notes, .. Doubts(estimate.Completeness, method)];
        return estimate;
    }

    private static IEnumerable<Note> Doubts(double completeness, CompletenessMethod method)
    {
        if (completeness > 1.5)
        {
            yield return Note.Warning(
                $"completeness-high-{method}",
                $"By {method}, completeness is above 1.5: far more deaths recorded than occurred. Check the dates, and that the deaths are one year's; migration can also cause it.");
        }
        else if (completeness < 0.5)
        {
            yield return Note.Warning(
                $"completeness-low-{method}", $"By {method}, under half of deaths were recorded. They are unlikely to be typical, so corrected rates are doubtful.");
        }
    }

    private CompletenessResult Combined(CompletenessOptions options)
    {
        CompletenessResult balance = GrowthBalance.Fit(counts, options.AgeSpan);
        var (first, second) = GrowthBalance.Coverages(balance.CensusRatio!.Value);
        CompletenessResult estimate = ExtinctGenerations.Fit(
            counts with { First = [.. counts.First.Select(count => count / first)], Second = [.. counts.Second.Select(count => count / second)] }, options);
        estimate.CensusRatio = balance.CensusRatio;
        estimate.RelativeCompleteness = estimate.Completeness / Math.Sqrt(first * second);
        estimate.Notes = [.. balance.Notes, .. estimate.Notes];
        return estimate;
    }
}
