using CsCheck;

namespace Graunt.Tests;

/// <summary>Death rates from three causes, with zeros, huge rates and odd groupings.</summary>
internal sealed record CauseSample(AgeGroups Ages, double[][] Rates, SeparationRule Rule)
{
    private static readonly Gen<double> AnyRate = Gen.Frequency((2, Gen.Const(0.0)), (12, Gen.Double[-10, -2].Select(Math.Exp)), (1, Gen.Double[0.1, 1]));

    public static Gen<CauseSample> Any { get; } =
        from widths in Gen.OneOf(1, 4, 5, 5, 10).Array[1, 14]
        from rates in AnyRate.Array[widths.Length + 1].Array[3]
        from rule in Gen.OneOf(SeparationRule.All.ToArray())
        let ages = AgeGroups.FromStarts(Enumerable.Range(0, widths.Length + 1).Select(count => widths.Take(count).Sum()))
        select new CauseSample(ages, [.. rates.Select(cause => (double[])[.. cause[..^1], cause[^1] + 0.01])], rule);

    public LifeTable Table => LifeTable.FromRates(Ages, [.. Ages.Select((_, i) => Rates.Sum(cause => cause[i]))], new() { Rule = Rule });

    public MultipleDecrementTable Decrements => MultipleDecrementTable.FromRates(Table, Ages, [("a", Rates[0]), ("b", Rates[1]), ("c", Rates[2])]);

    /// <summary>Hazards that are the same at every age, under which lifetimes are exponential.</summary>
    public static CauseSample Flat(AgeGroups ages, params double[] hazards) => new(ages, [.. hazards.Select(hazard => ages.Select(_ => hazard).ToArray())], SeparationRule.Constant);
}
