namespace Graunt;

/// <summary>What the reports of one age group of mothers say of child mortality. A value that the data or the variant does not give is null.</summary>
public sealed class BrassEstimate
{
    internal BrassEstimate(AgeGroup mothers) => Mothers = mothers;

    /// <summary>The mothers' age group.</summary>
    public AgeGroup Mothers { get; }

    /// <summary>x: the age to which <see cref="Probability"/> refers, from 1 for mothers aged 15-19 to 20 for those aged 45-49.</summary>
    public int ChildAge => MothersAges.ChildAge(Mothers);

    /// <summary>Children ever born per woman.</summary>
    public double? Parity { get; internal init; }

    /// <summary>D: children dead over children ever born.</summary>
    public double? ProportionDead { get; internal init; }

    /// <summary>k.</summary>
    public double? Multiplier { get; internal init; }

    /// <summary>q(x) = k D: the probability of dying between birth and <see cref="ChildAge"/>.</summary>
    public double? Probability { get; internal init; }

    /// <summary>How long before the survey the estimate held, if mortality has changed steadily.</summary>
    public double? YearsAgo { get; internal init; }

    /// <summary>The survey's date less <see cref="YearsAgo"/>.</summary>
    public double? Date { get; internal init; }

    /// <summary>The model table that has this q(x), which gives the level, life expectancy, 1q0 and 5q0.</summary>
    public ModelLifeTable? Model { get; internal init; }

    /// <summary>q(x) at the time of the survey, by Kraly and Norris's correction for falling mortality. It exists for x = 2, 3 and 5.</summary>
    public double? CurrentProbability { get; internal init; }

    /// <summary>The model table that has <see cref="CurrentProbability"/>.</summary>
    public ModelLifeTable? CurrentModel { get; internal init; }

    internal double? SampleSize { get; init; }

    /// <summary>
    /// q(x) with Wilson limits for the sampling error of the proportion dead; null where the number of children is not known or the data was smoothed.
    /// The error of the multiplier and of the model is not in them.
    /// </summary>
    public Estimate? ProbabilityInterval(double confidence = 0.95)
    {
        double z = Estimate.NormalQuantile(confidence);
        if ((Probability, Multiplier, ProportionDead, SampleSize) is not (double q, double k, double share, double size))
        {
            return null;
        }

        double variance = share * (1 - share) / size, pull = z * z / size;
        double centre = (share + pull / 2) / (1 + pull), margin = z * Math.Sqrt(variance + pull / (4 * size)) / (1 + pull);
        return new(q, Math.Clamp(k * (centre - margin), 0, q), Math.Clamp(k * (centre + margin), q, 1), k * Math.Sqrt(variance));
    }
}
