namespace Graunt;

// Summaries of the ages at death, and the sampling error of life expectancy.
public sealed partial class LifeTable
{
    private double[]? standardErrors;

    /// <summary>The age by which half of all births have died; null if the table starts above age 0.</summary>
    public double? MedianAgeAtDeath
    {
        get
        {
            double half = Survivors[0] / 2;
            int i = 0;
            while (i < Ages.ClosedCount && Survivors[i + 1] > half)
            {
                i++;
            }

            double years = Ages[i].IsOpen ? Math.Log(Survivors[i] / half) / Rates[i] : Ages.WidthOf(i) * (Survivors[i] - half) / Deaths[i];
            return Ages.Start == 0 ? Ages[i].Start + years : null;
        }
    }

    /// <summary>
    /// The commonest age at death above 10, from a parabola through the peak and its neighbours; null if the closed groups show no peak.
    /// </summary>
    public double? ModalAgeAtDeath
    {
        get
        {
            double Density(int i) => Deaths[i] / Ages.WidthOf(i);
            int peak = -1;
            for (int i = 0; i < Ages.ClosedCount; i++)
            {
                peak = Ages[i].Start >= 10 && (peak < 0 || Density(i) > Density(peak)) ? i : peak;
            }

            if (peak < 1 || peak + 1 >= Ages.ClosedCount || Density(peak - 1) >= Density(peak))
            {
                return null;
            }

            double before = Ages.MidpointOf(peak - 1), at = Ages.MidpointOf(peak), after = Ages.MidpointOf(peak + 1);
            double rise = (Density(peak) - Density(peak - 1)) / (at - before), fall = (Density(peak) - Density(peak + 1)) / (after - at);
            return (before + at) / 2 + (after - before) / 2 * rise / (rise + fall);
        }
    }

    /// <summary>e-dagger: the mean life expectancy lost at death; null if the table starts above age 0.</summary>
    public double? YearsLostAtDeath
    {
        get
        {
            double lost = Deaths[^1] * Expectancies[^1];
            for (int i = 0; i < Ages.ClosedCount; i++)
            {
                lost += Deaths[i] * (Expectancies[i] + SeparationFactors[i] / Ages.WidthOf(i) * (Expectancies[i + 1] - Expectancies[i]));
            }

            return Ages.Start == 0 ? lost / Survivors[0] : null;
        }
    }

    /// <summary>Whether the table was made from counts, which <see cref="ExpectancyIntervalAt"/> needs.</summary>
    public bool HasIntervals => ObservedDeaths is not null;

    /// <summary>Life expectancy with normal limits (Chiang 1984; the open group's term is from Silcocks, Jenner and Reza 2001).</summary>
    /// <exception cref="InvalidOperationException">The table was not made from counts.</exception>
    public Estimate ExpectancyIntervalAt(int age, double confidence = 0.95)
    {
        int index = IndexOf(age);
        standardErrors ??= StandardErrors(ObservedDeaths ?? throw new InvalidOperationException("Intervals need a table made from counts of deaths."));
        return Estimate.FromStandardError(Expectancies[index], standardErrors[index], confidence);
    }

    private double[] StandardErrors(double[] observed)
    {
        double[] errors = new double[Ages.Count];
        double variance = observed[^1] > 0 ? 1 / (observed[^1] * Rates[^1] * Rates[^1]) : 0;
        errors[^1] = Math.Sqrt(variance);
        for (int i = Ages.Count - 2; i >= 0; i--)
        {
            double q = Probabilities[i], yearsAtStake = Ages.WidthOf(i) - SeparationFactors[i] + Expectancies[i + 1];
            variance = (1 - q) * (1 - q) * variance + (observed[i] > 0 ? yearsAtStake * yearsAtStake * q * q * (1 - q) / observed[i] : 0);
            errors[i] = Math.Sqrt(variance);
        }

        return errors;
    }
}
