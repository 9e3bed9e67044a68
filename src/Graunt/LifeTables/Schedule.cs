namespace Graunt;

/// <summary>A life table in the making: rates by age, with whatever is known of nqx and nax. NaN marks a value that is not.</summary>
internal sealed class Schedule(AgeGroups ages, double[] rates, LifeTableOptions options)
{
    private List<Note>? notes;

    public AgeGroups Ages { get; private set; } = ages;

    public double[] Rates { get; private set; } = rates;

    public LifeTableOptions Options { get; } = options;

    /// <summary>Probabilities that the table must keep; the rates of those groups follow from them.</summary>
    public double[]? KnownProbabilities { get; set; }

    public double[]? KnownFactors { get; set; }

    /// <summary>The deaths that were counted, on which the sampling error rests.</summary>
    public double[]? ObservedDeaths { get; set; }

    public ImmutableArray<Note> Notes => notes is null ? [] : [.. notes];

    public void Add(Note note) => (notes ??= []).Add(note);

    public double[] Unknowns() => Resized([], 0, Ages.Count);

    /// <summary>Changes the groups from position <paramref name="kept"/> up, whose values become unknown.</summary>
    public void ReplaceOldest(int kept, AgeGroups ages)
    {
        Ages = ages;
        Rates = Resized(Rates, kept, ages.Count);
        KnownProbabilities = KnownProbabilities is null ? null : Resized(KnownProbabilities, kept, ages.Count);
        KnownFactors = KnownFactors is null ? null : Resized(KnownFactors, kept, ages.Count);
        ObservedDeaths = ObservedDeaths is null ? null : Resized(ObservedDeaths, kept, ages.Count);
    }

    /// <summary>
    /// Finds nax in the closed groups, and the rates of those whose probability is known. Each depends on the other, so they are iterated.
    /// </summary>
    /// <param name="fallbacks">Receives the groups in which the rule broke down.</param>
    public double[] SolveFactors(List<AgeGroup>? fallbacks = null)
    {
        double[] factors = new double[Ages.Count];
        if (KnownProbabilities is null)
        {
            FillFactors(factors, fallbacks);
            return factors;
        }

        for (int i = 0; i < Ages.ClosedCount; i++)
        {
            factors[i] = Ages.WidthOf(i) / 2;
        }

        UpdateRates(KnownProbabilities, factors);
        for (int step = 0; step < 500; step++)
        {
            fallbacks?.Clear();
            FillFactors(factors, fallbacks);
            if (UpdateRates(KnownProbabilities, factors) < 1e-14)
            {
                break;
            }
        }

        return factors;
    }

    public double ProbabilityAt(int index, double factor)
    {
        double n = Ages.WidthOf(index), m = Rates[index];
        return KnownProbabilities?[index] is double known and >= 0 ? known : Math.Min(1, n * m / (1 + (n - factor) * m));
    }

    private static double[] Resized(double[] values, int kept, int count)
    {
        double[] resized = new double[count];
        values.AsSpan(0, kept).CopyTo(resized);
        resized.AsSpan(kept).Fill(double.NaN);
        return resized;
    }

    private void FillFactors(double[] factors, List<AgeGroup>? fallbacks)
    {
        for (int i = 0, closed = Ages.ClosedCount; i < closed; i++)
        {
            double n = Ages.WidthOf(i), m = Rates[i], known = KnownFactors?[i] ?? double.NaN;
            double factor = known >= 0 ? known : Options.Rule.YearsLived(Ages, Rates, Options.Sex, i);
            if (!((known >= 0 || (factor > 0 && factor < n)) && factor * m < 1))
            {
                factor = SeparationFormulas.ConstantHazard(n, m);
                fallbacks?.Add(Ages[i]);
            }

            factors[i] = factor;
        }
    }

    /// <summary>Returns the largest relative change in a rate.</summary>
    private double UpdateRates(double[] probabilities, double[] factors)
    {
        double change = 0;
        for (int i = 0; i < Ages.ClosedCount; i++)
        {
            if (probabilities[i] is double q and >= 0)
            {
                double rate = q / (Ages.WidthOf(i) * (1 - q) + factors[i] * q);
                change = rate > 0 ? Math.Max(change, Math.Abs(rate - Rates[i]) / rate) : change;
                Rates[i] = rate;
            }
        }

        return change;
    }
}
