namespace Graunt;

/// <summary>Gives a schedule an open group with a death rate, extending it where that is asked for.</summary>
internal static class OldAges
{
    public static void Close(Schedule schedule)
    {
        AgeGroups ages = schedule.Ages;
        int reached = ages.End ?? ages[^1].Start;
        int? target = schedule.Options.ExtendTo;
        if (target < reached)
        {
            throw new MortalityDataException(Invariant($"The table cannot be extended to age {target}: the data already reaches {reached}."), "extension");
        }

        if (!ages.IsOpen && target is null)
        {
            throw new MortalityDataException($"The last age group, {ages[^1]}, is closed, so nothing says how long people live after it.", "last_age", ages[^1]);
        }

        if (!ages.IsOpen || target > reached || double.IsNaN(schedule.Rates[^1]))
        {
            Extend(schedule, reached, target ?? reached);
        }
    }

    private static void Extend(Schedule schedule, int from, int to)
    {
        AgeGroups ages = schedule.Ages;
        int kept = ages.ClosedCount;
        double openRate = ages.IsOpen ? schedule.Rates[^1] : double.NaN;
        double openDeaths = ages.IsOpen ? schedule.ObservedDeaths?[^1] ?? 0 : 0;
        schedule.SolveFactors();
        KannistoCurve curve = KannistoCurve.Fit(ages, schedule.Rates);

        int width = ages.WidthOf(kept - 1) == 1 ? 1 : 5;
        IEnumerable<int> added = Enumerable.Range(from, to - from + 1).Where(age => age == from || age == to || age % width == 0);
        schedule.ReplaceOldest(kept, AgeGroups.FromStarts(ages.Take(kept).Select(age => age.Start).Concat(added)));

        string text = from == to
            ? $"The death rate at {schedule.Ages[^1]} was extrapolated"
            : Invariant($"Death rates from age {from} to {to}+ were extrapolated");
        text += $" along a Kannisto curve fitted to ages {curve.FittedAges}";
        if (openRate > 0)
        {
            double shift = Solver.Crossing(s => 1 / openRate - Follow(schedule, kept, curve with { Intercept = curve.Intercept + s }), -25, 25);
            curve = curve with { Intercept = curve.Intercept + shift };
            if (Math.Abs(Follow(schedule, kept, curve) * openRate - 1) > 1e-3)
            {
                throw new MortalityDataException(
                    Invariant($"No Kannisto curve agrees with the death rate of {openRate:G4} at {ages[^1]}. Pool the oldest ages before extending."), "extension", ages[^1]);
            }

            text += $", raised or lowered to keep the observed rate at {ages[^1]}";
        }

        Follow(schedule, kept, curve);
        ShareDeaths(schedule, kept, openDeaths);
        schedule.Add(new("kannisto", text + "."));
    }

    /// <summary>Sets the rates from position <paramref name="first"/> up, and returns the life expectancy there.</summary>
    private static double Follow(Schedule schedule, int first, KannistoCurve curve)
    {
        AgeGroups ages = schedule.Ages;
        for (int i = first; i < ages.ClosedCount; i++)
        {
            schedule.Rates[i] = curve.RateAt(ages.MidpointOf(i));
        }

        schedule.Rates[^1] = curve.RateAbove(ages[^1].Start);
        double[] factors = schedule.SolveFactors();
        double expectancy = 1 / schedule.Rates[^1];
        for (int i = ages.ClosedCount - 1; i >= first; i--)
        {
            double q = schedule.ProbabilityAt(i, factors[i]);
            expectancy = q * factors[i] + (1 - q) * (ages.WidthOf(i) + expectancy);
        }

        return expectancy;
    }

    /// <summary>Spreads the deaths counted in the old open group over the groups that replace it, so that they still carry sampling error.</summary>
    private static void ShareDeaths(Schedule schedule, int first, double remaining)
    {
        if (schedule.ObservedDeaths is not double[] deaths)
        {
            return;
        }

        double[] factors = schedule.SolveFactors();
        for (int i = first; i < deaths.Length; i++)
        {
            deaths[i] = i < deaths.Length - 1 ? remaining * schedule.ProbabilityAt(i, factors[i]) : remaining;
            remaining -= deaths[i];
        }
    }
}
