namespace Graunt;

/// <summary>Child mortality from children ever born and surviving, by Brass's method.</summary>
public sealed class BrassResult
{
    private readonly BrassOptions options;

    private BrassResult(ChildrenEverBorn children, BrassOptions options)
    {
        options.Check();
        (this.options, Family) = (options, options.Family ?? options.Variant.Families[0]);
        FirstParityRatio = options.FirstParityRatio ?? children.ParityRatio(15);
        SecondParityRatio = options.SecondParityRatio ?? children.ParityRatio(20);

        List<Note> notes = [.. children.Notes];
        Multiplier[] multipliers = options.Variant.Multipliers(new(FirstParityRatio, SecondParityRatio, options.MeanAge), Family, notes);
        Estimates = [.. children.Ages.Select((mothers, i) => EstimateFor(children, i, multipliers[MothersAges.All.IndexOf(mothers.Start)]))];
        if (Estimates.All(estimate => estimate.Probability is null))
        {
            throw new MortalityDataException($"No age group of mothers gives an estimate. {string.Join(' ', notes.Where(note => note.IsWarning))}".TrimEnd());
        }

        Notes = [.. notes, .. BrassCautions.For(children, this, options)];
    }

    /// <summary>The family of the multipliers and of each estimate's model table.</summary>
    public ModelFamily Family { get; }

    /// <summary>P1/P2: the parity at 15-19 over that at 20-24.</summary>
    public double? FirstParityRatio { get; }

    /// <summary>P2/P3: the parity at 20-24 over that at 25-29.</summary>
    public double? SecondParityRatio { get; }

    /// <summary>One estimate for each age group of mothers, youngest first.</summary>
    public ImmutableArray<BrassEstimate> Estimates { get; }

    /// <summary>The assumptions made, and cautions about the data.</summary>
    public ImmutableArray<Note> Notes { get; }

    /// <summary>Applies the method.</summary>
    /// <exception cref="MortalityDataException">The variant needs a figure that is not given, or no age group gives an estimate.</exception>
    public static BrassResult FromChildren(ChildrenEverBorn children, BrassOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(children);
        return new(children, options ?? new());
    }

    /// <summary>The estimate from the mothers whose age group holds this age.</summary>
    public BrassEstimate ForMothersAged(int age) => Estimates.FirstOrDefault(estimate => estimate.Mothers.Contains(age))
        ?? throw new ArgumentOutOfRangeException(nameof(age), age, "The data has no mothers of that age.");

    private static double? Known(double value) => double.IsNaN(value) ? null : value;

    private BrassEstimate EstimateFor(ChildrenEverBorn children, int index, Multiplier multiplier)
    {
        int childAge = MothersAges.ChildAge(children.Ages[index]);
        double? probability = multiplier.Value > 0 && multiplier.Value * children.ProportionsDead[index] is double product and < 1 ? product : null;
        double? yearsAgo = multiplier.YearsAgo >= 0 ? multiplier.YearsAgo : null;
        double? current = probability + Correction(childAge) is double corrected and > 0 and < 1 ? corrected : null;
        ModelLifeTable? ModelWith(double? q) => q is null ? null : Family.Find(0, childAge, q.Value, options.Sex);
        return new(children.Ages[index])
        {
            Parity = Known(children.Parities[index]),
            ProportionDead = Known(children.ProportionsDead[index]),
            SampleSize = children.SampleSizes?[index],
            Multiplier = multiplier.Value,
            Probability = probability,
            YearsAgo = yearsAgo,
            Date = options.SurveyDate - yearsAgo,
            Model = ModelWith(probability),
            CurrentProbability = current,
            CurrentModel = ModelWith(current),
        };
    }

    /// <summary>Kraly and Norris (1978), with the West coefficients that Soomro (1981) prints.</summary>
    private double? Correction(int childAge) => Family != ModelFamily.West ? null : options.ExpectancyGain * childAge switch
    {
        2 => 0.009 - 0.054 * SecondParityRatio,
        3 => -0.003 - 0.067 * SecondParityRatio,
        5 => -0.019 - 0.076 * SecondParityRatio,
        _ => null,
    };
}
