using CsCheck;

namespace Graunt.Tests;

public class CauseEliminationTests
{
    private static readonly AgeGroups Ages = AgeGroups.Abridged(85);
    private static readonly double[] People = [.. Ages.Select(_ => 10_000.0)];
    private static readonly double[] Injuries = [.. Ages.Select(_ => 10.0)];
    private static readonly double[] Diseases = [.. Ages.Select(age => age.Start == 0 ? 600 : 2 * Math.Exp(0.08 * age.Start))];
    private static readonly double[] Deaths = [.. Injuries.Zip(Diseases, (a, b) => a + b)];

    [Fact]
    public void Removing_a_cause_never_lowers_life_expectancy_under_a_constant_hazard() => Gen.Select(CauseSample.Any, Gen.Double[0, 1]).Check(each =>
    {
        MultipleDecrementTable table = (each.Item1 with { Rule = SeparationRule.Constant }).Decrements;
        foreach (EliminationMethod method in Enum.GetValues<EliminationMethod>())
        {
            CauseElimination part = table.Eliminate("a", each.Item2, method), whole = table.Eliminate("a", 1, method);
            Assert.All(table.Table.Ages, age => Assert.InRange(part.GainAt(age.Start)!.Value, -1e-9, whole.GainAt(age.Start)!.Value + 1e-9));
        }
    });

    [Fact]
    public void The_causes_probabilities_sum_to_one_and_their_columns_to_the_tables() => CauseSample.Any.Check(sample =>
    {
        MultipleDecrementTable table = sample.Decrements;
        Assert.Equal(1, table.Causes.Sum(table.ProbabilityOfDyingOf), 1e-12);
        Assert.All(table.Table.Ages, (_, i) =>
        {
            Assert.Equal(table.Table.Probabilities[i], table.Causes.Sum(cause => table.ProbabilitiesOf(cause)[i]), 1e-12);
            Assert.Equal(table.Table.Survivors[i], table.Causes.Sum(cause => table.SurvivorsOf(cause)[i]), 1e-7);
        });
    });

    [Fact]
    public void Removing_a_cause_gives_the_table_of_the_other_causes() => CauseSample.Any.Check(sample =>
        Assert.Equal((sample with { Rates = sample.Rates[1..] }).Table.Expectancies[0], sample.Decrements.Eliminate("a").Table!.Expectancies[0], 1e-7));

    [Fact]
    public void Chiangs_method_takes_a_power_of_survival()
    {
        // Half of the deaths go: p = 0.64 becomes 0.8, and nax becomes 10 + 0.5 (0.36 / 0.2)(5 − 10) = 5.5.
        AgeGroups ages = AgeGroups.FromStarts([60, 70]);
        var table = LifeTable.FromProbabilities(ages, [0.36, 1], new() { Rule = SeparationRule.Midpoint, OpenExpectancy = 8 });
        LifeTable without = MultipleDecrementTable.FromCounts(table, ages, [("a", [5, 5]), ("b", [5, 5])]).Eliminate("a", method: EliminationMethod.Chiang).Table!;

        Assert.Equal(0.2 * 5.5 + 0.8 * (10 + 16), without.ExpectancyAt(60), 1e-12);
    }

    [Fact]
    public void Exponential_lifetimes_follow_their_closed_forms()
    {
        MultipleDecrementTable table = CauseSample.Flat(Ages, 0.01, 0.006, 0.004).Decrements;
        CauseElimination halved = table.Eliminate("a", 0.5);
        static double YearsWithin55(double hazard) => (1 - Math.Exp(-55 * hazard)) / hazard;

        Assert.Equal(0.5, table.ProbabilityOfDyingOf("a"), 1e-12);
        Assert.Equal(Math.Exp(-85 * 0.015), halved.Table!.SurvivalTo(85), 1e-12);
        Assert.Equal(1 / 0.015 - 1 / 0.02, halved.GainAt(0)!.Value, 1e-9);
        Assert.Equal(YearsWithin55(0.015) - YearsWithin55(0.02), halved.GainBetween(10, 65), 1e-9);
    }

    [Theory, InlineData(EliminationMethod.Rates), InlineData(EliminationMethod.Chiang)]
    public void Removing_nothing_gains_nothing_whatever_the_options(EliminationMethod method)
    {
        LifeTableOptions[] choices =
        [
            new() { Completeness = 0.7 }, new() { InfantMortality = 0.11 }, new() { InfantSeparationFactor = 0.4, Sex = Sex.Male }, new() { OpenAge = 70, ExtendTo = 100 },
            new() { SeparationFactors = [.. Ages.Select(age => 0.3 * age.Width ?? 4.5)], ExtendTo = 110 },
        ];
        Assert.All(choices, options => Assert.Equal(0, Shared(options).Eliminate("injuries", 0, method).GainAt(0)!.Value, 1e-9));
    }

    [Fact]
    public void Completeness_and_given_factors_carry_over_once()
    {
        LifeTableOptions options = new() { Completeness = 0.7, SeparationFactors = [.. Ages.Select(age => age.Start < 50 ? 0.3 * age.Width!.Value : double.NaN)] };
        Assert.Equal(LifeTable.FromCounts(Ages, Diseases, People, options).Expectancies[0], Shared(options).Eliminate("injuries").Table!.Expectancies[0], 1e-10);
    }

    [Fact]
    public void A_given_infant_mortality_falls_with_the_cause()
    {
        // With a0 = 0.5, q0 = 0.1 implies m0 = 0.1 / 0.95. Injuries take 10 of the 610 infant deaths.
        double rate = 0.1 / 0.95 * 10 / 610;
        CauseElimination without = Shared(new() { InfantMortality = 0.1, InfantSeparationFactor = 0.5 }).Eliminate("diseases");
        Assert.Equal(rate / (1 + rate / 2), without.Table!.Probabilities[0], 1e-12);
    }

    [Fact]
    public void Pooled_counts_give_the_share_of_their_sums() =>
        Assert.Equal(Injuries[^4..].Sum() / Deaths[^4..].Sum(), Shared(new() { OpenAge = 70 }).SharesOf("injuries")[^1], 1e-12);

    [Fact]
    public void Pooling_rates_leaves_the_chance_of_dying_of_a_cause()
    {
        double[] Rates(double[] deaths) => [.. deaths.Select(count => count / 10_000)];
        double Chance(int? openAge) => MultipleDecrementTable.FromRates(
            LifeTable.FromRates(Ages, Rates(Deaths), new() { OpenAge = openAge, Rule = SeparationRule.Midpoint }),
                Ages, [("injuries", Rates(Injuries))], Rates(Deaths)).ProbabilityOfDyingOf("injuries");
        Assert.Equal(Chance(null), Chance(60), 1e-12);
    }

    [Fact]
    public void A_cause_that_takes_the_whole_open_group_has_no_finite_gain_but_has_one_over_a_span()
    {
        CauseSample sample = CauseSample.Flat(Ages, 0.02, 0, 0);
        CauseElimination without = sample.Decrements.Eliminate("a");

        Assert.Null(without.GainAt(0));
        Assert.Equal(55 - (1 - Math.Exp(-55 * 0.02)) / 0.02, without.GainBetween(10, 65), 1e-9);
    }

    private static MultipleDecrementTable Shared(LifeTableOptions options) =>
        MultipleDecrementTable.FromCounts(LifeTable.FromCounts(Ages, Deaths, People, options), Ages, [("injuries", Injuries), ("diseases", Diseases)]);
}
