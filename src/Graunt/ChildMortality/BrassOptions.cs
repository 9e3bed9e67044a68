namespace Graunt;

/// <summary>The choices behind Brass's method. The defaults are Trussell's multipliers and the West family, for both sexes.</summary>
public sealed record BrassOptions
{
    /// <summary>The set of multipliers.</summary>
    public BrassVariant Variant { get; init; } = BrassVariant.Trussell;

    /// <summary>The pattern of mortality, one of the variant's <see cref="BrassVariant.Families"/>; null for the first of them.</summary>
    public ModelFamily? Family { get; init; }

    /// <summary>The sex of the children.</summary>
    public Sex Sex { get; init; }

    /// <summary>P1/P2, in place of the ratio of the parities at 15-19 and 20-24.</summary>
    public double? FirstParityRatio { get; init; }

    /// <summary>P2/P3, in place of the ratio of the parities at 20-24 and 25-29.</summary>
    public double? SecondParityRatio { get; init; }

    /// <summary>
    /// The mean age at childbirth, which is <see cref="Childbearing.MeanAge"/> for Brass's multipliers
    /// and <see cref="Childbearing.MeanAgeOfMothers"/> for Palloni and Heligman's.
    /// </summary>
    public double? MeanAge { get; init; }

    /// <summary>The date of the census or survey in years: the middle of 1975 is 1975.5.</summary>
    public double? SurveyDate { get; init; }

    /// <summary>The rise in life expectancy, in years per year, for Kraly and Norris's correction. It applies to the West family.</summary>
    public double? ExpectancyGain { get; init; }

    internal void Check()
    {
        ArgumentNullException.ThrowIfNull(Variant);
        Checks.Defined(Sex);
        Checks.Require(
            Family is null || Variant.Families.Contains(Family),
            "family",
            $"{Variant.Description} have no {Family?.Description} form; they are for {string.Join(", ", Variant.Families)}.");
        Checks.Require(FirstParityRatio is null or (>= 0 and < 1), "p1_p2", $"P1/P2 is {FirstParityRatio}, but it must lie between 0 and 1.");
        Checks.Require(SecondParityRatio is null or (> 0 and < 1), "p2_p3", $"P2/P3 is {SecondParityRatio}, but it must lie between 0 and 1.");
        Checks.Require(MeanAge is null or (>= 18 and <= 40), "mean_age", $"The mean age at childbirth is {MeanAge:0.##}, but it must lie between 18 and 40.");
        Checks.Require(SurveyDate is null || double.IsFinite(SurveyDate.Value), "survey_date", $"The survey date is {SurveyDate}, but it must be a year.");
        Checks.Require(
            ExpectancyGain is null or (>= -2 and <= 2),
            "e0_gain",
            $"The gain in life expectancy is {ExpectancyGain:0.###} years a year, but it must lie between -2 and 2.");
    }
}
