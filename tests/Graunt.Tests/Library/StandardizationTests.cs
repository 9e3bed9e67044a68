using CsCheck;

namespace Graunt.Tests;

public class StandardizationTests
{
    private static readonly AgeGroups Three = AgeGroups.FromStarts([0, 15, 65]);
    private static readonly StandardPopulation Simple = StandardPopulation.FromWeights(Three, [50, 30, 20]);

    [Fact]
    public void The_standards_sum_to_their_published_totals() =>
        Assert.Equal([100_035, 100_000, 100_000, 100_000, 1_000_000], StandardPopulation.All.Select(standard => standard.Weights.Sum()));

    // The million was rounded apart for 19 groups and for 11, so two sums differ by 1.
    [Fact]
    public void The_US_standard_sums_to_the_eleven_groups_of_NCHS() => Assert.Equal(
        [13818, 55317, 145565, 138646, 135573, 162613, 134834, 87247, 66037, 44842, 15508],
        StandardPopulation.Us2000.Ages.Sum(StandardPopulation.Us2000.Weights, AgeGroups.FromStarts([0, 1, 5, 15, 25, 35, 45, 55, 65, 75, 85])).ToArray(),
        (double published, double sum) => Math.Abs(published - sum) <= 1);

    // Both sets of limits were worked in R 4.2 from the papers' formulas.
    [Theory, InlineData(IntervalMethod.Gamma, 0.00371796697400747, 0.0190820722088037), InlineData(IntervalMethod.Dobson, 0.00371763318053189, 0.0190609232568957)]
    public void Limits_for_few_deaths_match_R(IntervalMethod method, double lower, double upper)
    {
        Estimate rate = DirectStandardization.FromCounts(Three, [1, 0, 6], [400, 1000, 150], Simple).RateInterval(method: method);

        Assert.Equal(0.00925, rate.Value, 1e-15);
        Assert.Equal(lower, rate.Lower, 1e-12);
        Assert.Equal(upper, rate.Upper, 1e-12);
    }

    [Theory, InlineData(IntervalMethod.Gamma), InlineData(IntervalMethod.Dobson)]
    public void With_no_deaths_the_upper_limit_is_that_of_the_heaviest_death(IntervalMethod method)
    {
        Estimate rate = DirectStandardization.FromCounts(Three, [0, 0, 0], [400, 1000, 150], Simple).RateInterval(method: method);

        Assert.Equal((0, 0), (rate.Value, rate.Lower));
        Assert.Equal(-Math.Log(0.025) * 0.2 / 150, rate.Upper, 1e-12);
    }

    [Fact]
    public void One_rate_at_all_ages_survives_every_standard_grouping_and_span() =>
        Gen.Select(Gen.Int[0, 4], Gen.Int[14, 22], Gen.Int[0, 2], Gen.Double[10, 1e6].Array[111]).Check(drawn =>
        {
            var (standard, fives, grouping, people) = drawn;
            AgeGroups ages = grouping switch { 0 => AgeGroups.Abridged(5 * fives), 1 => AgeGroups.SingleYears(5 * fives), _ => AgeGroups.FromStarts([15, 25, 45, 65], end: 75) };
            double[] population = people[..ages.Count];
            var rate = DirectStandardization.FromCounts(ages, [.. population.Select(count => 0.02 * count)], population, StandardPopulation.All[standard]);

            Assert.Equal(0.02, rate.Rate, 1e-12);
            Assert.Equal(population.Sum(), rate.Population.Sum(), 1e-4);
        });

    [Fact]
    public void A_population_that_is_its_own_standard_and_reference_keeps_its_crude_rate() =>
        Gen.Select(Gen.Double[1, 500].Array[3], Gen.Double[600, 1e5].Array[3]).Check(drawn =>
        {
            var (deaths, population) = drawn;
            double crude = deaths.Sum() / population.Sum();
            Estimate direct = DirectStandardization.FromCounts(Three, deaths, population, StandardPopulation.FromWeights(Three, population)).RateInterval();
            var indirect = IndirectStandardization.FromCounts(Three, deaths.Sum(), population, ReferenceRates.FromCounts(Three, deaths, population));

            // With weights in proportion to the population, the gamma limits are the exact Poisson ones (Fay and Feuer 1997).
            Assert.Equal(DeathRates.Of(deaths.Sum(), population.Sum()).Lower, direct.Lower, 1e-9 * crude);
            Assert.Equal(DeathRates.Of(deaths.Sum(), population.Sum()).Upper, direct.Upper, 1e-9 * crude);
            Assert.Equal(1, indirect.Ratio, 1e-12);
            Assert.Equal(crude, indirect.Rate!.Value, 1e-12);
        });

    [Fact]
    public void An_empty_group_is_pooled_from_85_and_refused_below()
    {
        AgeGroups ages = AgeGroups.FromStarts([75, 80, 85, 90]);
        var rate = DirectStandardization.FromCounts(ages, [1, 2, 3, 0], [100, 50, 10, 0], StandardPopulation.Esp2013);

        Assert.Equal((4000 * 0.01 + 2500 * 0.04 + 2500 * 0.3) / 9000, rate.Rate, 1e-15);
        Assert.Contains(rate.Notes, note => note.Kind == "oldest-pooled");
        Assert.Equal(ages[1], Assert.Throws<MortalityDataException>(() => DirectStandardization.FromCounts(ages, [1, 0, 3, 1], [100, 0, 10, 5], StandardPopulation.Esp2013)).Age);
    }

    [Fact]
    public void A_weight_is_never_split() =>
        Assert.Contains("18-64", Assert.Throws<MortalityDataException>(() =>
            DirectStandardization.FromCounts(AgeGroups.FromStarts([18, 40], 65), [1, 2], [10, 10], StandardPopulation.Segi)).Message);

    [Fact]
    public void Reference_rates_serve_finer_groups_but_not_wider_ones()
    {
        ReferenceRates reference = ReferenceRates.FromRates(Three, [0.001, 0.002, 0.05]);
        var ratio = IndirectStandardization.FromCounts(AgeGroups.FromStarts([0, 5, 15, 65]), 34, [400, 600, 3000, 200], reference);

        Assert.Equal(2, ratio.Ratio, 1e-12);
        Assert.Null(ratio.Rate);
        Assert.Throws<MortalityDataException>(() => IndirectStandardization.FromCounts(AgeGroups.FromStarts([0, 65]), 34, [4000, 200], reference));
    }
}
