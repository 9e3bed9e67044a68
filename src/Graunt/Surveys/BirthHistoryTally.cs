namespace Graunt;

/// <summary>Child mortality from full birth histories, by the synthetic cohort method of the DHS Program.</summary>
/// <remarks>
/// Add births in any order, then ask for <see cref="Rates"/>. Only sums by cluster are kept, so memory does not grow with the births.
/// One thread at a time may use it. Source: Croft, Marshall, Allen and others (2018), Guide to DHS Statistics, ICF.
/// </remarks>
public sealed class BirthHistoryTally
{
    private const int Segments = 8;
    private const int InfantSegments = 4;

    /// <summary>A rule of thumb for a sample too thin to report.</summary>
    private const int FewestAtRisk = 250;

    private readonly SurveyWindow window;

    // Deaths in each segment, then the numbers at risk.
    private readonly ClusterSums sums = new(2 * Segments);
    private readonly double[] unweighted = new double[Segments];
    private int longestRecall = -1, monthsShort = int.MaxValue;

    /// <summary>Starts with no births. DHS reports lead with <c>SurveyWindow.YearsBefore(0, 4)</c>.</summary>
    public BirthHistoryTally(SurveyWindow window) => this.window = window ?? throw new ArgumentNullException(nameof(window));

    private static ReadOnlySpan<int> Bounds => [0, 1, 3, 6, 12, 24, 36, 48, 60];

    /// <summary>Adds some or all of a mother's births.</summary>
    /// <exception cref="MortalityDataException">A weight or an age is negative, or the interview leaves the window under 12 months.</exception>
    public void Add(SurveyRespondent mother, params ReadOnlySpan<SurveyBirth> births)
    {
        var (start, end) = window.MonthsAt(mother.InterviewMonth);
        if (sums.Enter(mother) is not double[] cluster || end <= start)
        {
            return;
        }

        if (end - start < 12)
        {
            throw new MortalityDataException(
                Invariant($"An interview cuts the period {window} to {end - start} months, but the method needs at least 12. Begin the period earlier."), "window");
        }

        foreach (SurveyBirth birth in births)
        {
            int age = birth.AgeAtDeathInMonths ?? int.MaxValue, born = birth.BirthMonth;
            if (age < 0)
            {
                throw new MortalityDataException(Invariant($"An age at death is {age} months, but it cannot be negative."), "age_at_death");
            }

            longestRecall = Math.Max(longestRecall, mother.InterviewMonth - born);
            monthsShort = Math.Min(monthsShort, born - (start - Bounds[^1]));
            for (int j = 0; j < Segments && age >= Bounds[j]; j++)
            {
                (int enters, int leaves) = (born + Bounds[j], born + Bounds[j + 1]);
                if (leaves >= start && enters < end)
                {
                    // Deaths in the last cohort count whole at the interview, because only those before it can have been reported.
                    double share = enters >= start && leaves < end ? 1 : 0.5, deathShare = leaves >= end && end == mother.InterviewMonth ? 1 : share;
                    unweighted[j] += share;
                    cluster[Segments + j] += share * mother.Weight;
                    cluster[j] += age < Bounds[j + 1] ? deathShare * mother.Weight : 0;
                }
            }
        }
    }

    /// <summary>The rates of the births added so far.</summary>
    /// <param name="confidence">The level of the jackknife limits; null for none.</param>
    public BirthHistoryRates Rates(double? confidence = 0.95)
    {
        double[] total = sums.Total();
        List<Note> notes = [];
        Estimate? Of(ClusterSums.Statistic statistic) => sums.EstimateOf(statistic, total, confidence, notes);
        ImmutableArray<BirthHistorySegment> segments =
            [.. Enumerable.Range(0, Segments).Select(j => new BirthHistorySegment(Bounds[j], Bounds[j + 1], total[j], total[Segments + j], unweighted[j]))];
        return new()
        {
            NeonatalMortality = Of(s => Dying(s, 0, 1)),
            PostneonatalMortality = Of(s => Dying(s, 0, InfantSegments) - Dying(s, 0, 1)),
            InfantMortality = Of(s => Dying(s, 0, InfantSegments)),
            ChildMortality = Of(s => Dying(s, InfantSegments, Segments)),
            UnderFiveMortality = Of(s => Dying(s, 0, Segments)),
            Segments = segments,
            ClusterCount = sums.ClusterCount,
            Notes = [.. Cautions(segments), .. notes.Distinct()],
        };
    }

    private static double Dying(ReadOnlySpan<double> sums, int first, int end)
    {
        double surviving = 1;
        for (int j = first; j < end; j++)
        {
            surviving *= sums[Segments + j] > 0 ? Math.Max(0, 1 - sums[j] / sums[Segments + j]) : double.NaN;
        }

        return 1 - surviving;
    }

    private List<Note> Cautions(ImmutableArray<BirthHistorySegment> segments)
    {
        List<Note> notes = sums.FirstInterview == int.MaxValue ? [] : [.. window.Cautions(sums.FirstInterview)];
        if (longestRecall >= 0 && monthsShort >= 12)
        {
            string held = longestRecall is >= 48 and < 72 ? "only the last five years' births, as a DHS children's file (KR) does"
                : Invariant($"no birth more than {longestRecall} months before the interview");
            notes.Add(Note.Warning(
                "births-truncated",
                $"The data holds {held}. The method needs those of the five years before the window too, so rates at the older ages rest on few, recent months. Use the full birth history (BR)."));
        }

        if (segments.FirstOrDefault(segment => segment.AtRisk == 0) is BirthHistorySegment empty)
        {
            notes.Add(Note.Warning("nobody-at-risk", Invariant(
                $"No child was at risk between {empty.StartMonth} and {empty.EndMonth} months of age in {window}, so the rates that need that age are empty.")));
        }
        else if (segments.Min(segment => segment.UnweightedAtRisk) < FewestAtRisk)
        {
            notes.Add(Note.Warning("few-children",
                "Fewer than 250 children are at risk at some age, which as a rule of thumb is too few for a reliable rate. Use a longer window or larger groups."));
        }

        if (segments.Any(segment => segment.Deaths > segment.AtRisk))
        {
            notes.Add(Note.Warning("probability-capped", "At some age the deaths outnumber the few children at risk, so the probability of dying there was taken as 1."));
        }

        if (segments.Any(segment => segment.AtRisk > 0) && segments.All(segment => segment.Deaths == 0))
        {
            notes.Add(Note.Warning("no-deaths",
                "No child died in the window, so the rates are 0 and any interval has no width. Check that dead children and their ages at death are in the data."));
        }

        return notes;
    }
}
