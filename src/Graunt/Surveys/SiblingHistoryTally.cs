namespace Graunt;

/// <summary>Adult mortality from sibling histories, by the direct method of the DHS Program.</summary>
/// <remarks>
/// Add siblings in any order, then ask for <see cref="Rates"/>. Only sums by cluster are kept. One thread at a time may use it.
/// Source: Croft, Marshall, Allen and others (2018), Guide to DHS Statistics, ICF.
/// </remarks>
public sealed class SiblingHistoryTally
{
    private const int Groups = 7;
    private const int FirstAgeInMonths = 15 * 12;
    private const int MonthsInGroup = 5 * 12;
    private const int FewestDeaths = 20;

    /// <summary>The DHS constant: those who die in a five-year group live 2.6 years of it.</summary>
    private const double YearsNotLived = 2.4;

    private readonly SurveyWindow window;

    // Deaths by age and then exposure by age, for males and again for females.
    private readonly ClusterSums sums = new(4 * Groups);
    private int maleDeaths, femaleDeaths;

    /// <summary>Starts with no siblings. DHS reports use <c>SurveyWindow.YearsBefore(0, 6)</c>.</summary>
    public SiblingHistoryTally(SurveyWindow window) => this.window = window ?? throw new ArgumentNullException(nameof(window));

    /// <summary>Adds some or all of a respondent's siblings, but not herself. Add her even if she has none, so that her cluster counts.</summary>
    /// <exception cref="MortalityDataException">The weight is negative, or a sibling is neither male nor female.</exception>
    public void Add(SurveyRespondent respondent, params ReadOnlySpan<SurveySibling> siblings)
    {
        if (sums.Enter(respondent) is not double[] cluster)
        {
            return;
        }

        var (start, end) = window.MonthsAt(respondent.InterviewMonth);
        foreach (var (sex, born, died) in siblings)
        {
            int offset = sex switch { Sex.Male => 0, Sex.Female => 2 * Groups, _ => throw new MortalityDataException("A sibling must be male or female.", "sex") };
            for (int x = 0, enters = born + FirstAgeInMonths; x < Groups; x++, enters += MonthsInGroup)
            {
                // The month of death counts whole.
                int first = Math.Max(start, enters), last = Math.Min(Math.Min(end, enters + MonthsInGroup) - 1, died ?? int.MaxValue);
                if (first <= last)
                {
                    cluster[offset + Groups + x] += respondent.Weight * (last - first + 1) / 12;
                    cluster[offset + x] += died == last ? respondent.Weight : 0;
                    (sex == Sex.Male ? ref maleDeaths : ref femaleDeaths) += died == last ? 1 : 0;
                }
            }
        }
    }

    /// <summary>The rates of the siblings added so far.</summary>
    /// <param name="sex">Brothers, sisters, or both together.</param>
    /// <param name="confidence">The level of the jackknife limits; null for none.</param>
    public SiblingHistoryRates Rates(Sex sex, double? confidence = 0.95)
    {
        Checks.Defined(sex);
        double[] total = sums.Total();
        List<Note> notes = [];
        ImmutableArray<T> ByAge<T>(Func<int, T> value) => [.. Enumerable.Range(0, Groups).Select(value)];
        ImmutableArray<Estimate?> rates = ByAge(x => sums.EstimateOf(s => Rate(s, sex, x), total, confidence, notes));
        AgeGroups ages = AgeGroups.FromStarts(ByAge(x => 15 + 5 * x), end: 50);
        return new(ages)
        {
            Sex = sex,
            Deaths = ByAge(x => Sum(total, sex, x)),
            PersonYears = ByAge(x => Sum(total, sex, Groups + x)),
            Rates = rates,
            ProbabilityOfDying = sums.EstimateOf(s => Dying(s, sex), total, confidence, notes),
            ClusterCount = sums.ClusterCount,
            Notes = [.. Cautions(sex, ages, rates), .. notes.Distinct()],
        };
    }

    private static double Sum(ReadOnlySpan<double> sums, Sex sex, int index) =>
        (sex == Sex.Female ? 0 : sums[index]) + (sex == Sex.Male ? 0 : sums[2 * Groups + index]);

    private static double Rate(ReadOnlySpan<double> sums, Sex sex, int x) =>
        Sum(sums, sex, Groups + x) is double years and > 0 ? Sum(sums, sex, x) / years : double.NaN;

    private static double Probability(double rate) => 5 * rate / (1 + YearsNotLived * rate);

    private static double Dying(ReadOnlySpan<double> sums, Sex sex)
    {
        double surviving = 1;
        for (int x = 0; x < Groups; x++)
        {
            surviving *= Math.Max(0, 1 - Probability(Rate(sums, sex, x)));
        }

        return 1 - surviving;
    }

    private List<Note> Cautions(Sex sex, AgeGroups ages, ImmutableArray<Estimate?> rates)
    {
        List<Note> notes = sums.FirstInterview == int.MaxValue ? [] : [.. window.Cautions(sums.FirstInterview)];
        var (who, deaths) = sex switch
        {
            Sex.Male => ("brothers", maleDeaths),
            Sex.Female =>
            ("sisters", femaleDeaths),
            _ => ("siblings", maleDeaths + femaleDeaths)
        };
        if (ages.Where((_, x) => rates[x] is null).ToArray() is [_, ..] empty)
        {
            string age = empty.Length == Groups ? "15-49" : string.Join(", ", empty);
            notes.Add(Note.Warning($"no-{who}", $"No {who} were aged {age} in {window}, so their probability of dying between 15 and 50 is empty."));
        }
        else if (deaths < FewestDeaths)
        {
            notes.Add(Note.Warning(
                $"few-{who}", $"Fewer than 20 {who} died in the window, so their rates and intervals are unreliable. Use a longer window or larger groups."));
        }

        if (rates.Any(rate => rate is { Value: double value } && Probability(value) > 1))
        {
            notes.Add(Note.Warning("probability-capped", "At some age the death rate is so high that the probability of dying there was taken as 1."));
        }

        return notes;
    }
}
