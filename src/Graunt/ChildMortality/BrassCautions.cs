namespace Graunt;

/// <summary>What an experienced user of Brass's method would point out.</summary>
internal static class BrassCautions
{
    /// <summary>With fewer deaths than this, the standard error is above a fifth of the estimate.</summary>
    private const double FewestDeaths = 25;

    /// <summary>Among all women aged 15-19, hardly any population averages more children than this.</summary>
    private const double HighestTeenageParity = 0.6;

    public static IEnumerable<Note> For(ChildrenEverBorn children, BrassResult result, BrassOptions options) =>
        [.. OnMethod(result, options), .. OnReports(children, result, options), .. OnGaps(result, options)];

    private static IEnumerable<Note> OnMethod(BrassResult result, BrassOptions options)
    {
        if (result.Estimates[0] is { ChildAge: 1, Probability: not null })
        {
            yield return new(
                "teenage-mothers", "The estimate from mothers aged 15-19 is unreliable: their children are few, and die more often than other children.");
        }

        yield return new(
            "all-women", "Parities must be averages over all women, including those who have never married or had a child; otherwise the multipliers are too low.");
        if (options.ExpectancyGain is not null && result.Family != ModelFamily.West)
        {
            yield return Note.Warning("correction-west-only", "The Kraly-Norris correction is known only for the West family, so it was not applied to any other.");
        }
        else if (options.ExpectancyGain is not null && options.Variant != BrassVariant.Brass)
        {
            yield return new(
                "correction-other-variant", $"The Kraly-Norris correction was made for Brass's own multipliers, so with {options.Variant.Description} it is approximate.");
        }
    }

    private static IEnumerable<Note> OnReports(ChildrenEverBorn children, BrassResult result, BrassOptions options)
    {
        if (result.Estimates[0] is { ChildAge: 1, Parity: double teenage } && teenage > HighestTeenageParity / (options.Sex == Sex.Both ? 1 : 2))
        {
            yield return Note.Warning(
                "parity-high", Invariant($"Women aged 15-19 have {teenage:F2} children each, which suggests that only married women or mothers were counted."));
        }

        if (Groups(result, (_, i) => i > 0 && children.Parities[i] < children.Parities[i - 1]) is string falling)
        {
            yield return Note.Warning(
                "parity-falls",
                $"Parity falls with age at {falling}, which suggests that older women omitted children. If these are dead children, mortality is understated.");
        }

        if (Groups(result, (estimate, _) => estimate.Probability is not null && estimate.SampleSize * estimate.ProportionDead < FewestDeaths) is string few)
        {
            yield return Note.Warning(
                "few-deaths", Invariant($"The estimates from mothers aged {few} rest on fewer than {FewestDeaths} deaths each, so chance moves them a great deal."));
        }
    }

    private static IEnumerable<Note> OnGaps(BrassResult result, BrassOptions options)
    {
        if (Groups(result, (estimate, _) => estimate.ProportionDead is null) is string childless)
        {
            yield return new("no-children", $"No children were born to women aged {childless}, so they give no estimate.");
        }

        if (Groups(result, (estimate, _) => estimate is { Multiplier: not null, ProportionDead: not null, Probability: null }) is string impossible)
        {
            yield return Note.Warning(
                "impossible-estimate",
                $"For mothers aged {impossible}, the multiplier gives no probability between 0 and 1. Check the parities and the children dead.");
        }

        if (Groups(result, (estimate, _) => estimate is { Probability: not null, Model: null }) is string beyond)
        {
            yield return Note.Warning(
                "beyond-model", $"For mothers aged {beyond}, q(x) is outside the {result.Family.Description} tables, so it was not converted to other measures.");
        }

        if (options.ExpectancyGain is not null && result.Family == ModelFamily.West
            && Groups(result, (estimate, _) => estimate is { ChildAge: 2 or 3 or 5, Model: not null, CurrentModel: null }) is string overcorrected)
        {
            yield return Note.Warning(
                "correction-too-large",
                $"For mothers aged {overcorrected}, the Kraly-Norris correction leads outside the model tables. It suits high mortality only.");
        }
    }

    /// <summary>The age groups of which something holds, in words; null where there are none.</summary>
    private static string? Groups(BrassResult result, Func<BrassEstimate, int, bool> holds) =>
        result.Estimates.Where(holds).Select(estimate => estimate.Mothers).ToArray() switch
        {
            [] => null,
            [AgeGroup only] => only.ToString(),
            [.. var others, AgeGroup last] => $"{string.Join(", ", others)} and {last}",
        };
}
