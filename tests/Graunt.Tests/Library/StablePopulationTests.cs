using CsCheck;

namespace Graunt.Tests;

public class StablePopulationTests
{
    [Fact]
    public void With_no_growth_the_population_is_the_life_tables() => CauseSample.Any.Check(sample =>
    {
        LifeTable table = sample.Table;
        var stationary = StablePopulation.FromGrowth(table);

        Assert.All(stationary.Shares, (share, i) => Assert.Equal(table.PersonYears[i] / table.PersonYearsAbove[0], share, 1e-12));
        Assert.Equal(1 / table.Expectancies[0], stationary.BirthRate, 1e-9);
        Assert.Equal(stationary.BirthRate, stationary.DeathRate);
    });

    [Fact]
    public void Faster_growth_makes_a_younger_population() => Gen.Select(CauseSample.Any, Gen.Double[-0.03, 0.04]).Check(each =>
    {
        StablePopulation slow = StablePopulation.FromGrowth(each.Item1.Table, each.Item2), fast = StablePopulation.FromGrowth(each.Item1.Table, each.Item2 + 0.01);

        Assert.Equal(1, fast.Shares.Sum(), 1e-12);
        Assert.True(fast.MeanAge <= slow.MeanAge + 1e-9);
    });

    [Fact]
    public void One_hazard_at_all_ages_is_the_death_rate_at_any_growth()
    {
        var stable = StablePopulation.FromGrowth(CauseSample.Flat(AgeGroups.SingleYears(140), 0.05).Table, 0.03);

        Assert.Equal(0.05, stable.DeathRate, 1e-4);
        Assert.Equal(1 / 0.08, stable.MeanAge, 0.01);
    }

    [Theory, InlineData(2.0), InlineData(1.0), InlineData(0.5)]
    public void Births_at_one_age_make_that_age_the_generation(double daughters)
    {
        AgeGroups ages = AgeGroups.FiveYears(60);
        LifeTable table = LifeTable.FromRates(ages, [.. ages.Select(age => age.IsOpen ? 0.1 : 0)]);
        var stable = StablePopulation.FromFertility(table, AgeGroups.FromStarts([25], end: 30), [daughters * 2.05 / 5]);

        Assert.Equal(daughters, stable.GrossReproductionRate!.Value, 1e-12);
        Assert.Equal(daughters, stable.NetReproductionRate!.Value, 1e-12);
        Assert.Equal(Math.Log(daughters) / 27.5, stable.Growth, 1e-12);
        Assert.Equal(27.5, stable.GenerationLength!.Value, 1e-9);
    }
}
