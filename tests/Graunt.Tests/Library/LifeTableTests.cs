namespace Graunt.Tests;

public class LifeTableTests
{
    private static readonly AgeGroups Abridged = AgeGroups.Abridged(openAge: 85);

    [Theory, InlineData(0.001), InlineData(0.02), InlineData(0.4)]
    public void Exponential_lifetimes_have_the_same_expectancy_at_every_age(double hazard)
    {
        LifeTable table = LifeTable.FromRates(Abridged, Flat(hazard), new() { Rule = SeparationRule.Constant });

        Assert.All(table.Expectancies, expectancy => Assert.Equal(1 / hazard, expectancy, 1e-9));
        Assert.Equal(-85 * hazard, Math.Log(table.SurvivalTo(85)), 1e-9);
        Assert.Equal(1 / hazard, table.YearsLostAtDeath!.Value, 1e-9);
    }

    [Fact]
    public void The_median_of_exponential_lifetimes_is_found_in_the_open_group() =>
        Assert.Equal(Math.Log(2) / 0.005, LifeTable.FromRates(Abridged, Flat(0.005), new() { Rule = SeparationRule.Constant }).MedianAgeAtDeath!.Value, 1e-9);

    [Fact]
    public void Gompertz_lifetimes_have_their_closed_form_median_and_mode()
    {
        const double Level = 0.00003, Slope = 0.1;
        AgeGroups ages = AgeGroups.SingleYears(110);
        LifeTable table = LifeTable.FromSurvivors(ages, [.. ages.Select(age => Math.Exp(-Level / Slope * (Math.Exp(Slope * age.Start) - 1)))], new() { OpenExpectancy = 0.5 });

        Assert.Equal(Math.Log(Slope / Level) / Slope, table.ModalAgeAtDeath!.Value, 0.02);
        Assert.Equal(Math.Log(1 + Slope * Math.Log(2) / Level) / Slope, table.MedianAgeAtDeath!.Value, 0.02);
    }

    [Theory]
    [InlineData(Sex.Male, 0.02, 0.14929 - 1.99545 * 0.02, 1.651 - 2.816 * 0.02)]
    [InlineData(Sex.Male, 0.03, 0.02832 + 3.26021 * 0.03, 1.651 - 2.816 * 0.03)]
    [InlineData(Sex.Male, 0.107, 0.29915, 1.352)]
    [InlineData(Sex.Female, 0.017, 0.14903 - 2.05527 * 0.017, 1.522 - 1.518 * 0.017)]
    [InlineData(Sex.Female, 0.068, 0.04667 + 3.88089 * 0.068, 1.522 - 1.518 * 0.068)]
    [InlineData(Sex.Female, 0.106, 0.31411, 1.522 - 1.518 * 0.106)]
    [InlineData(Sex.Both, 0.2, (1.05 * 0.29915 + 0.31411) / 2.05, (1.352 + 1.361) / 2)]
    public void Children_follow_the_published_lines_on_both_sides_of_each_threshold(Sex sex, double m0, double a0, double a1)
    {
        LifeTable table = LifeTable.FromRates(Abridged, Flat(m0), new() { Sex = sex });

        Assert.Equal(a0, table.SeparationFactors[0], 1e-12);
        Assert.Equal(a1, table.SeparationFactors[1], 1e-12);
    }

    [Theory, InlineData(0.0), InlineData(1e-7), InlineData(0.003), InlineData(0.15)]
    public void Greville_and_Reed_Merrell_give_their_own_formulas_for_q(double m)
    {
        double[] rates = [.. Flat(m).SkipLast(1), 0.2];

        Assert.Equal(m / (0.2 + m * (0.5 + 5.0 / 12 * (m - 0.095))), LifeTable.FromRates(Abridged, rates, new() { Rule = SeparationRule.Greville }).Probabilities[5], 1e-14);
        Assert.Equal(1 - Math.Exp(-5 * m - m * m), LifeTable.FromRates(Abridged, rates, new() { Rule = SeparationRule.ReedMerrell }).Probabilities[5], 1e-14);
    }

    [Fact]
    public void A_rate_that_would_kill_more_than_everyone_takes_a_constant_hazard()
    {
        double[] rates = Flat(0.01);
        rates[^2] = 0.5;
        LifeTable table = LifeTable.FromRates(Abridged, rates, new() { Rule = SeparationRule.Chiang });

        Assert.Equal(1 - Math.Exp(-2.5), table.Probabilities[^2], 1e-12);
        Assert.Contains("80-84", Assert.Single(table.Notes).Text);
    }

    [Fact]
    public void Empty_old_ages_are_pooled_until_the_open_group_has_deaths()
    {
        AgeGroups ages = AgeGroups.FromStarts([80, 85, 90, 95, 100]);
        LifeTable table = LifeTable.FromCounts(ages, [5, 6, 0, 0, 0], [50, 20, 4, 0, 0]);

        Assert.Equal(24 / 6.0, table.ExpectancyAt(85), 1e-12);
        Assert.Contains("85+", Assert.Single(table.Notes).Text);
        Assert.Null(table.MedianAgeAtDeath);
    }

    [Fact]
    public void An_empty_young_group_is_named()
    {
        var fault = Assert.Throws<MortalityDataException>(() => LifeTable.FromCounts(AgeGroups.Abridged(10), [1, 0, 0, 9], [10, 0, 10, 90]));

        Assert.Equal(("population", AgeGroup.Closed(1, 4)), (fault.Quantity, fault.Age));
    }

    [Fact]
    public void A_given_infant_mortality_is_kept_and_the_rate_follows()
    {
        LifeTable table = LifeTable.FromRates(Abridged, Flat(0.01), new() { InfantMortality = 0.085, InfantSeparationFactor = 0.3 });

        Assert.Equal(0.085, table.Probabilities[0]);
        Assert.Equal(0.085 / (1 - 0.7 * 0.085), table.Rates[0], 1e-14);
    }

    [Fact]
    public void An_extension_recovers_a_Kannisto_curve()
    {
        static double Truth(double age) => 1 / (1 + Math.Exp(11 - 0.11 * age));
        AgeGroups ages = AgeGroups.FromStarts(Enumerable.Range(60, 25), end: 85);
        LifeTable table = LifeTable.FromRates(ages, [.. ages.Select(age => Truth(age.Start + 0.5))], new() { ExtendTo = 110 });

        Assert.Equal(Truth(104.5), table.Rates[table.Ages.IndexOf(104)], 1e-10);
        Assert.InRange(table.Rates[^1], Truth(110), Truth(113));
    }

    [Fact]
    public void An_extension_keeps_the_observed_open_group()
    {
        double[] rates = [.. Abridged.Select(age => age.IsOpen ? 0.21 : 0.00005 * Math.Exp(0.09 * age.Start))];
        LifeTable table = LifeTable.FromRates(Abridged, rates, new() { ExtendTo = 110 });

        Assert.Equal(110, table.Ages[^1].Start);
        Assert.Equal(1 / 0.21, table.ExpectancyAt(85), 1e-6);
    }

    [Fact]
    public void Pooling_rates_keeps_life_expectancy()
    {
        double[] rates = [.. Abridged.Select(age => 0.0002 * Math.Exp(0.08 * age.Start))];
        LifeTableOptions options = new() { Rule = SeparationRule.Midpoint };

        Assert.Equal(LifeTable.FromRates(Abridged, rates, options).ExpectancyAt(0), LifeTable.FromRates(Abridged, rates, options with { OpenAge = 60 }).ExpectancyAt(0), 1e-10);
    }

    [Fact]
    public void Intervals_cover_the_truth_about_95_times_in_100()
    {
        double[] rates = [.. Abridged.Select(age => 0.002 + 0.0001 * Math.Exp(0.085 * age.Start))], population = Flat(4000);
        double truth = LifeTable.FromRates(Abridged, rates).ExpectancyAt(0);
        Random random = new(1);
        int covered = Enumerable.Range(0, 1000).Count(_ =>
            LifeTable.FromCounts(Abridged, [.. rates.Select(rate => (double)MathNet.Numerics.Distributions.Poisson.Sample(random, rate * 4000))], population).ExpectancyIntervalAt(0)
                is var range && range.Lower <= truth && truth <= range.Upper);

        // Three standard errors of a proportion either side of 950.
        Assert.InRange(covered, 929, 971);
    }

    private static double[] Flat(double value) => [.. Abridged.Select(_ => value)];
}
