using static Graunt.Analyses.Display;

namespace Graunt.Analyses;

/// <summary>The tables and the headline of <c>brass</c>.</summary>
/// <param name="choices">The user's options.</param>
/// <param name="ages">The mothers' ages to show; null for all.</param>
/// <param name="corrects">Whether there is a gain in life expectancy to correct for.</param>
internal sealed class BrassViews(BrassChoices choices, AgeGroup? ages, bool corrects)
{
    private static readonly ResultColumn Family = new("family", Text, "model family (with --family all)");

    public static TableSpec Estimates { get; } = new("estimates", "Estimates by age of mother",
    [
        Family,
        new("age", Whole, "first age of the mothers' five-year group"),
        new("x", Whole, "age of the children to which qx refers"),
        new("parity", Ratio, "children ever born per woman"),
        new("proportion_dead", new(4), "children dead over children ever born"),
        new("k", new(4), "multiplier"),
        new("qx", new(4), "probability of dying before age x"),
        new("years_ago", new(1), "years before the survey to which the estimate refers"),
        new("date", new(1), "the same as a date"),
        new("level", Years, "Coale-Demeny level that has this qx"),
        new("e0", new(1), "life expectancy of that model table"),
        new("q0_1", new(4), "its probability of dying before age 1"),
        new("q1_5", new(4), "its probability of dying between ages 1 and 5"),
        new("q0_5", new(4), "its probability of dying before age 5"),
        new("qx_current", new(4), "qx at the time of the survey (with a gain in life expectancy)"),
        new("q0_1_current", new(4), "q0_1 of the model table that has qx_current"),
        new("qx_lower", new(4), "lower limit of qx (with --ci)"),
        new("qx_upper", new(4), "upper limit of qx (with --ci)"),
        new("q0_5_lower", new(4), "lower limit of q0_5 (with --ci)"),
        new("q0_5_upper", new(4), "upper limit of q0_5 (with --ci)"),
    ]);

    public static TableSpec Summary { get; } = new("summary", "Mean of the estimates from mothers aged 20-34",
    [
        Family,
        new("p1_p2", Ratio, "parity at 15-19 over parity at 20-24"),
        new("p2_p3", Ratio, "parity at 20-24 over parity at 25-29"),
        new("mean_age", new(1), "mean age at childbirth, where the variant uses it"),
        new("years_ago", new(1), "years before the survey to which the mean refers"),
        new("date", new(1), "the same as a date"),
        new("e0", new(1), "life expectancy in the model tables"),
        new("q0_1", new(4), "probability of dying before age 1"),
        new("q0_5", new(4), "probability of dying before age 5"),
    ]);

    /// <summary>The estimates that practitioners trust most: from mothers past their teens, whose children were born recently.</summary>
    public static BrassEstimate[] Trusted(BrassResult result) => [.. result.Estimates.Where(estimate => estimate is { ChildAge: 2 or 3 or 5, Model: not null })];

    public IEnumerable<BrassEstimate> Shown(BrassResult result) => result.Estimates.Where(estimate => ages?.Contains(estimate.Mothers) != false);

    /// <summary>The probability of dying before an age in the model tables at the two limits of q(x). A limit beyond the tables is NaN.</summary>
    public (double Lower, double Upper) LimitsAt(int age, BrassEstimate estimate)
    {
        double At(double? probability)
        {
            try
            {
                return probability is double q && estimate.Model is ModelLifeTable model
                    ? model.Family.AtProbabilityOfDying(0, estimate.ChildAge, q, model.Sex).ProbabilityOfDying(0, age)
                    : double.NaN;
            }
            catch (MortalityDataException)
            {
                return double.NaN;
            }
        }

        Estimate? range = Interval(estimate);
        return (At(range?.Lower), At(range?.Upper));
    }

    public ResultTable[] Tables(Batch<BrassGroup> batch)
    {
        bool compares = choices.Families.Count > 1;
        TableSpec estimates = Estimates.Showing(compares, Family.Name).Showing(corrects, "qx_current", "q0_1_current")
            .Showing(choices.Confidence is not null, "qx_lower", "qx_upper", "q0_5_lower", "q0_5_upper");
        return [batch.Table(estimates, AddEstimates), batch.Table(Summary.Showing(compares, Family.Name), AddSummary)];
    }

    public static string Headline(BrassGroup group)
    {
        BrassEstimate[][] byFamily = [.. group.Results.Select(Trusted).Where(estimates => estimates.Length > 0)];
        if (byFamily.Length == 0)
        {
            return "Mothers aged 20-34, whose reports are the most reliable, give no estimate that can be converted to infant and under-five mortality.";
        }

        string Rate(int age) => Spread(byFamily.Select(estimates => 1000 * MeanDying(estimates, age)!.Value));
        BrassEstimate[] first = byFamily[0];
        string when = first.Average(estimate => estimate.Date) is double date ? $", around {date:F1}"
            : first.Average(estimate => estimate.YearsAgo) is double years ? $", about {years:F1} years before the survey" : "";
        string text = $"The reports of mothers aged {first[0].Mothers.Start}-{first[^1].Mothers.End - 1} put infant mortality at {Rate(1)} "
            + $"and under-five mortality at {Rate(5)} per 1,000 births{when}"
            + (byFamily.Length > 1 ? ", depending on the family." : ".");
        return byFamily.SelectMany(estimates => estimates).FirstOrDefault(estimate => estimate.CurrentModel is not null) is BrassEstimate recent
            ? $"{text} From those aged {recent.Mothers} alone, infant mortality is {1000 * recent.Model!.ProbabilityOfDying(0, 1):F0}, "
                + $"or {1000 * recent.CurrentModel!.ProbabilityOfDying(0, 1):F0} when corrected to the time of the survey."
            : text;
    }

    public static double? MeanDying(BrassEstimate[] estimates, int age) => estimates.Average(estimate => estimate.Model?.ProbabilityOfDying(0, age));

    private static string Spread(IEnumerable<double> values) => string.Join(" to ", new[] { values.Min(), values.Max() }.Select(value => $"{value:F0}").Distinct());

    private Estimate? Interval(BrassEstimate estimate) => choices.Confidence is double level ? estimate.ProbabilityInterval(level) : null;

    private void AddEstimates(BrassGroup group, RowBlock rows)
    {
        foreach (BrassResult result in group.Results)
        {
            foreach (BrassEstimate each in Shown(result))
            {
                var (model, range, underFive) = (each.Model, Interval(each), LimitsAt(5, each));
                rows.Add(
                    result.Family.Name, each.Mothers.Start, each.ChildAge, each.Parity, each.ProportionDead, each.Multiplier, each.Probability,
                    each.YearsAgo, each.Date,
                    model?.Level, model?.ExpectancyAtBirth, model?.ProbabilityOfDying(0, 1), model?.ProbabilityOfDying(1, 5), model?.ProbabilityOfDying(0, 5),
                    each.CurrentProbability, each.CurrentModel?.ProbabilityOfDying(0, 1), range?.Lower, range?.Upper, underFive.Lower, underFive.Upper);
            }
        }
    }

    private static void AddSummary(BrassGroup group, RowBlock rows)
    {
        foreach (BrassResult result in group.Results)
        {
            BrassEstimate[] trusted = Trusted(result);
            rows.Add(
                result.Family.Name, result.FirstParityRatio, result.SecondParityRatio, group.Options.MeanAge,
                trusted.Average(each => each.YearsAgo), trusted.Average(each => each.Date),
                trusted.Average(each => each.Model?.ExpectancyAtBirth), MeanDying(trusted, 1), MeanDying(trusted, 5));
        }
    }
}
