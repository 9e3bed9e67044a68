namespace Graunt;

/// <summary>Old-age mortality whose logit is linear in age (Thatcher, Kannisto and Vaupel 1998).</summary>
internal readonly record struct KannistoCurve(double Intercept, double Slope, AgeGroup FittedAges)
{
    private const int YearsFitted = 15;

    /// <summary>Least squares on the midpoints of the oldest closed groups. A rate with no logit is passed over.</summary>
    public static KannistoCurve Fit(AgeGroups ages, double[] rates)
    {
        List<double> midpoints = [], logits = [];
        int first = ages.ClosedCount;
        for (double years = 0; first > 0 && (years < YearsFitted || logits.Count < 2);)
        {
            if (rates[--first] is double rate and > 0 and < 1)
            {
                midpoints.Add(ages.MidpointOf(first));
                logits.Add(Math.Log(rate / (1 - rate)));
                years += ages.WidthOf(first);
            }
        }

        if (logits.Count < 2)
        {
            throw new MortalityDataException("Old-age mortality cannot be extrapolated from fewer than two closed age groups with deaths. Give the open group's death rate or life expectancy.", "extension");
        }

        AgeGroup fitted = AgeGroup.Closed(ages[first].Start, (ages.End ?? ages[^1].Start) - ages[first].Start);
        var (intercept, slope) = MathNet.Numerics.Fit.Line([.. midpoints], [.. logits]);
        return slope > 0
            ? new(intercept, slope, fitted)
            : throw new MortalityDataException(
                $"Death rates do not rise over ages {fitted}, so old-age mortality cannot be extrapolated from them. Leave out or pool the oldest ages.", "extension");
    }

    public double RateAt(double age) => 1 / (1 + Math.Exp(-Intercept - Slope * age));

    /// <summary>The death rate of everyone over an age: the inverse of their life expectancy.</summary>
    public double RateAbove(double age)
    {
        const double Step = 0.25;
        double alive = 1, years = 0;
        for (double end = age + 200; alive > 1e-9 && age < end; age += Step)
        {
            double hazard = RateAt(age + Step / 2), surviving = alive * Math.Exp(-hazard * Step);
            years += surviving * Step + (alive - surviving) * SeparationFormulas.ConstantHazard(Step, hazard);
            alive = surviving;
        }

        return 1 / (years + alive / RateAt(age));
    }
}
