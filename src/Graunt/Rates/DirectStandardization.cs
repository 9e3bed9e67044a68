namespace Graunt;

/// <summary>The death rate that a population would have if its ages were those of a standard.</summary>
public sealed class DirectStandardization
{
    private DirectStandardization(AgeGroups ages, ImmutableArray<double> deaths, ImmutableArray<double> population, ImmutableArray<double> weights,
        ImmutableArray<Note> notes)
    {
        (Ages, Deaths, Population, Weights, Notes) = (ages, deaths, population, weights, notes);
        for (int i = 0; i < ages.Count; i++)
        {
            double perDeath = weights[i] / population[i];
            Rate += perDeath * deaths[i];
            Variance += perDeath * perDeath * deaths[i];
            HeaviestDeath = Math.Max(HeaviestDeath, perDeath);
        }
    }

    /// <summary>The groups used: the finest to which the data and the standard can both be summed.</summary>
    public AgeGroups Ages { get; }

    /// <summary>The deaths in each of <see cref="Ages"/>.</summary>
    public ImmutableArray<double> Deaths { get; }

    /// <summary>The population in each of <see cref="Ages"/>.</summary>
    public ImmutableArray<double> Population { get; }

    /// <summary>The standard's share in each of <see cref="Ages"/>. They sum to 1, whatever ages the data covers.</summary>
    public ImmutableArray<double> Weights { get; }

    /// <summary>The standardized rate, in deaths per person-year.</summary>
    public double Rate { get; }

    /// <summary>All deaths over all person-years.</summary>
    public double CrudeRate => Deaths.Sum() / Population.Sum();

    /// <summary>Each assumption behind the rate.</summary>
    public ImmutableArray<Note> Notes { get; }

    private double Variance { get; }

    /// <summary>The most that one more death could add to the rate.</summary>
    private double HeaviestDeath { get; }

    /// <summary>Standardizes deaths and the person-years (or mid-year population) in which they occurred.</summary>
    public static DirectStandardization FromCounts(AgeGroups ages, IReadOnlyList<double> deaths, IReadOnlyList<double> population, StandardPopulation standard)
    {
        ArgumentNullException.ThrowIfNull(standard);
        double[] died = Checks.NonNegative(ages, deaths, "deaths"), exposed = Checks.NonNegative(ages, population, "population");
        List<Note> notes = [];
        var (used, people) = AgeMatching.Populated(ages, exposed, AgeMatching.Common(ages, standard.Ages, "the standard", notes), AgeMatching.Data, notes);
        double[] weights = [.. standard.Ages.Sum(standard.Weights, used)];
        double total = weights.Sum();
        if (total == 0)
        {
            throw new MortalityDataException($"The standard has nobody at ages {AgeMatching.Span(used)}. Choose another.");
        }

        if (used.Start != standard.Ages.Start || used.End != standard.Ages.End)
        {
            notes.Add(new("standard-rescaled", $"The rate is for ages {AgeMatching.Span(used)} only, and the standard's weights were rescaled to them."));
        }

        return new(used, ages.Sum(died, used), people, Array.ConvertAll(weights, weight => weight / total).Frozen(), [.. notes]);
    }

    /// <summary>The rate with its limits and its standard error.</summary>
    public Estimate RateInterval(double confidence = 0.95, IntervalMethod method = IntervalMethod.Gamma)
    {
        GammaLimits limits = GammaLimits.Of(confidence);
        if (Checks.Defined(method) == IntervalMethod.Dobson && Rate > 0)
        {
            Estimate count = limits.Poisson(Deaths.Sum());
            double scale = Math.Sqrt(Variance / count.Value);
            return new(Rate, Math.Max(0, Rate + scale * (count.Lower - count.Value)), Rate + scale * (count.Upper - count.Value), Math.Sqrt(Variance));
        }

        static double Quantile(GammaQuantile quantile, double mean, double variance) => variance > 0 ? quantile.At(mean * mean / variance) * variance / mean : mean;
        return new(Rate, Quantile(limits.Lower, Rate, Variance), Quantile(limits.Upper, Rate + HeaviestDeath, Variance + HeaviestDeath * HeaviestDeath),
            Math.Sqrt(Variance));
    }
}
