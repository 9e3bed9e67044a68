using CsCheck;

namespace Graunt.Tests;

public class DecompositionTests
{
    private static readonly AgeGroups Ages = AgeGroups.Abridged(85);

    [Fact]
    public void Ages_and_causes_sum_to_the_gap_whatever_the_two_groupings() => Gen.Select(CauseSample.Any, CauseSample.Any).Check(pair =>
    {
        var split = ExpectancyDecomposition.Between(pair.Item1.Decrements, pair.Item2.Decrements);

        Assert.Equal(pair.Item2.Table.Expectancies[0] - pair.Item1.Table.Expectancies[0], split.Contributions.Sum(), 1e-9);
        Assert.Equal(["a", "b", "c"], split.Causes);
        Assert.All(split.Contributions, (years, i) => Assert.Equal(years, split.Causes.Sum(cause => split.ContributionsOf(cause)[i]), 1e-8));
    });

    [Fact]
    public void Each_age_gets_Arriagas_direct_and_indirect_effects()
    {
        LifeTable a = CauseSample.Flat(Ages, 0.02).Table, b = LifeTable.FromRates(Ages, [.. Ages.Select(age => 0.001 * Math.Exp(0.05 * age.Start))]);
        var parts = ExpectancyDecomposition.Between(a, b).Contributions;
        for (int i = 0; i < Ages.Count - 1; i++)
        {
            double direct = a.Survivors[i] * (b.PersonYears[i] / b.Survivors[i] - a.PersonYears[i] / a.Survivors[i]);
            double indirect = b.PersonYearsAbove[i + 1] * (a.Survivors[i] / b.Survivors[i] - a.Survivors[i + 1] / b.Survivors[i + 1]);
            Assert.Equal((direct + indirect) / 100_000, parts[i], 1e-11);
        }
    }

    [Fact]
    public void Changes_that_cancel_are_valued_at_the_sensitivity()
    {
        // e0 = 1/m, so its slope is -1/m².
        var split = ExpectancyDecomposition.Between(CauseSample.Flat(Ages, 0.01, 0.005, 0.005).Decrements, CauseSample.Flat(Ages, 0.008, 0.007, 0.005).Decrements);

        Assert.Equal(0.002 / (0.02 * 0.02), split.ContributionsOf("a").Sum(), 1e-5);
        Assert.Equal(-0.002 / (0.02 * 0.02), split.ContributionsOf("b").Sum(), 1e-5);
        Assert.Equal(0, split.ContributionsOf("c").Sum(), 1e-9);
    }

    [Theory, InlineData(1e-12), InlineData(1e-9), InlineData(-1e-8), InlineData(1e-7)]
    public void Changes_that_nearly_cancel_stay_near_the_limit_though_nax_moves_with_the_neighbours(double net)
    {
        double At50(double left)
        {
            CauseSample before = CauseSample.Flat(Ages, 0.01, 0.005, 0.005) with { Rule = SeparationRule.UnitedNations },
                after = before with { Rates = [.. before.Rates.Select(rates => rates.ToArray())] };
            (after.Rates[0][11], after.Rates[1][11], after.Rates[2][12]) = (0.008, 0.007 + left, 0.015);
            return ExpectancyDecomposition.Between(before.Decrements, after.Decrements).ContributionsOf("a")[11];
        }

        Assert.InRange(At50(net) / At50(0), 0.999, 1.001);
    }

    [Fact]
    public void Deaths_that_no_listed_cause_takes_have_their_own_part()
    {
        static MultipleDecrementTable OnlyFirst(CauseSample sample) => MultipleDecrementTable.FromRates(sample.Table, Ages, [("a", sample.Rates[0])], sample.Table.Rates);
        var split = ExpectancyDecomposition.Between(OnlyFirst(CauseSample.Flat(Ages, 0.02, 0.02)), OnlyFirst(CauseSample.Flat(Ages, 0.015, 0.005)));

        Assert.Equal(0.25 * 25, split.ContributionsOf("a").Sum(), 1e-9);
        Assert.Equal(0.75 * 25, split.ContributionsOf(ExpectancyDecomposition.OtherCauses).Sum(), 1e-9);
    }

    [Fact]
    public void Rate_and_structure_effects_sum_to_the_gap_in_crude_rates() => Gen.Select(Gen.Int[0, 3], Gen.Double[0, 0.3]).Array[5].Array[2].Check(sides =>
    {
        double[][] people = [.. sides.Select(side => side.Select((cell, i) => 500.0 * (i == 0 ? cell.Item1 + 1 : cell.Item1)).ToArray())];
        double[][] deaths = [.. sides.Select((side, s) => side.Select((cell, i) => cell.Item2 * people[s][i]).ToArray())];
        var split = CrudeRateDecomposition.Between(AgeGroups.FiveYears(20), deaths[0], people[0], deaths[1], people[1]);

        Assert.Equal(deaths[1].Sum() / people[1].Sum() - deaths[0].Sum() / people[0].Sum(), split.RateEffects.Sum() + split.StructureEffects.Sum(), 1e-14);
    });

    [Fact]
    public void With_the_same_rates_the_whole_gap_is_age_structure()
    {
        var split = CrudeRateDecomposition.Between(AgeGroups.FromStarts([0, 60]), [9, 10], [900, 100], [5, 50], [500, 500]);

        Assert.Equal([0, 0], split.RateEffects);
        Assert.Equal(0.055 - 0.019, split.StructureEffects.Sum(), 1e-15);
    }
}
