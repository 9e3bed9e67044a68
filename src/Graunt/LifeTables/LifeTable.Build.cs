namespace Graunt;

// The one kernel: every table in the library is built here.
public sealed partial class LifeTable
{
    private LifeTable(Schedule schedule, double[] factors)
    {
        (Ages, Options, ObservedDeaths, Notes) = (schedule.Ages, schedule.Options, schedule.ObservedDeaths, schedule.Notes);
        int count = Ages.Count, open = count - 1;
        double[] q = new double[count], l = new double[count], d = new double[count];
        double[] lived = new double[count], above = new double[count], e = new double[count];

        l[0] = Options.Radix;
        for (int i = 0; i < open; i++)
        {
            q[i] = schedule.ProbabilityAt(i, factors[i]);
            d[i] = l[i] * q[i];
            l[i + 1] = l[i] - d[i];
            lived[i] = Ages.WidthOf(i) * l[i + 1] + factors[i] * d[i];
        }

        (q[open], d[open]) = (1, l[open]);
        e[open] = factors[open] = 1 / schedule.Rates[open];
        above[open] = lived[open] = l[open] * e[open];
        for (int i = open - 1; i >= 0; i--)
        {
            above[i] = above[i + 1] + lived[i];

            // Not T/l, which is 0/0 once extreme rates leave no survivor.
            e[i] = q[i] * factors[i] + (1 - q[i]) * (Ages.WidthOf(i) + e[i + 1]);
        }

        (Rates, SeparationFactors, Probabilities, Survivors) = (schedule.Rates.Frozen(), factors.Frozen(), q.Frozen(), l.Frozen());
        (Deaths, PersonYears, PersonYearsAbove, Expectancies) = (d.Frozen(), lived.Frozen(), above.Frozen(), e.Frozen());
    }

    private static LifeTable Build(Schedule schedule)
    {
        ApplyInfantOptions(schedule);
        if (schedule.Options.OpenAge is int openAge && (schedule.Ages.End ?? schedule.Ages[^1].Start) > openAge)
        {
            PoolThroughTable(schedule, openAge);
        }
        else if (schedule.Options.OpenAge > schedule.Ages[^1].Start && schedule.ObservedDeaths is null && schedule.Notes.IsEmpty)
        {
            throw new MortalityDataException(Invariant($"The open group cannot begin at {schedule.Options.OpenAge}: the data ends with {schedule.Ages[^1]}."), "open_age");
        }

        OldAges.Close(schedule);
        List<AgeGroup> fallbacks = [];
        double[] factors = schedule.SolveFactors(fallbacks);
        if (fallbacks.Count > 0)
        {
            schedule.Add(new("constant-hazard", $"At age {string.Join(", ", fallbacks)} nax would be impossible for the death rate, so a constant hazard was used there."));
        }

        NoteWideFirstGroup(schedule);
        return new(schedule, factors);
    }

    private static void ApplyInfantOptions(Schedule schedule)
    {
        LifeTableOptions options = schedule.Options;
        if ((options.InfantMortality ?? options.InfantSeparationFactor) is not null && schedule.Ages[0].End != 1)
        {
            throw new MortalityDataException($"A value for infants needs a group for age 0 alone, but the first group is {schedule.Ages[0]}.", "age", schedule.Ages[0]);
        }

        if (options.InfantMortality is double q0)
        {
            (schedule.KnownProbabilities ??= schedule.Unknowns())[0] = q0;
        }

        if (options.InfantSeparationFactor is double a0)
        {
            (schedule.KnownFactors ??= schedule.Unknowns())[0] = a0;
        }
    }

    /// <summary>Rates cannot be summed as counts are, so the pooled rate is the one that keeps the full table's life expectancy at the open age.</summary>
    private static void PoolThroughTable(Schedule schedule, int openAge)
    {
        AgeGroups pooled = schedule.Ages.WithOpenAge(openAge);
        int open = pooled.Count - 1;
        double deaths = schedule.ObservedDeaths?.Skip(open).Sum() ?? 0;
        OldAges.Close(schedule);
        double expectancy = new LifeTable(schedule, schedule.SolveFactors()).Expectancies[open];
        schedule.ReplaceOldest(open, pooled);
        schedule.Rates[open] = 1 / expectancy;
        schedule.ObservedDeaths?[open] = deaths;
    }

    private static void NoteWideFirstGroup(Schedule schedule)
    {
        AgeGroup first = schedule.Ages[0];
        if (first.Start > 0 || first.Width == 1 || schedule.KnownFactors?[0] >= 0)
        {
            return;
        }

        schedule.Add(first.Width == 5 && schedule.Options.Rule.TreatsInfantsApart
            ? new("first-group-0-4", "Infants are not given apart from ages 1-4, so 70% of the deaths under 5 were taken to be infants'.")
            : Note.Warning("first-group-wide",
                $"The first age group is {first}, and the rule for nax does not allow for the early deaths of infants in it. Give age 0 apart if you can."));
    }
}
