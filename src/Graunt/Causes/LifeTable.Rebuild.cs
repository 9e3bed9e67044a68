namespace Graunt;

// The same table under other death rates, for cause elimination and for sensitivities.
public sealed partial class LifeTable
{
    /// <summary>
    /// Rebuilds the table on its own ages, by its own rule. Completeness, a known 1q0, pooling and extension are already in
    /// <see cref="Rates"/>, so they are not applied again.
    /// </summary>
    /// <param name="rates">One for each of <see cref="Ages"/>; the last is above 0.</param>
    /// <param name="factors">nax for every group; null to follow the rule, and keep the values that were given.</param>
    internal LifeTable WithRates(double[] rates, double[]? factors = null) => FromRates(Ages, rates, new()
    {
        Sex = Options.Sex,
        Rule = Options.Rule,
        Radix = Options.Radix,
        SeparationFactors = factors ?? GivenFactors(),
        InfantSeparationFactor = factors is null ? Options.InfantSeparationFactor : null,
    });

    /// <summary>The given values are by the input's ages. One that pooling, extension or a repair set aside no longer stands in the table.</summary>
    private double[]? GivenFactors() => Options.SeparationFactors is { } given
        ? [.. SeparationFactors.Select((factor, i) => i < given.Count && given[i] == factor ? factor : double.NaN)]
        : null;
}
