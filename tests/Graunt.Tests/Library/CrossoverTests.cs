namespace Graunt.Tests;

public class CrossoverTests
{
    [Fact]
    public void A_table_is_balanced_just_when_its_infant_rate_is_under_the_required_one() => CauseSample.Any.Check(sample =>
    {
        LifeTable table = (sample with { Ages = AgeGroups.FromStarts(sample.Ages.Select(age => age.Start == 0 ? 0 : age.Start - sample.Ages[1].Start + 1)) }).Table;
        Crossover crossover = Crossover.FromTable(table);

        Assert.Equal(table.Rates[0] <= crossover.RequiredInfantRate, crossover.IsBalanced);
        Assert.Equal(crossover.IsBalanced, crossover.CrossoverAge == 0);
    });

    [Fact]
    public void The_peak_and_the_return_are_read_from_life_expectancy_by_age()
    {
        // Half of the infants die at mid-year and nobody else before 60, so e1 = 69 and e0 = 35.25; then ex = 70 − x.
        var table = LifeTable.FromProbabilities(AgeGroups.FromStarts([0, 1, 30, 60]), [0.5, 0, 0, 1], new() { InfantSeparationFactor = 0.5, OpenExpectancy = 10 });
        Crossover crossover = Crossover.FromTable(table);

        Assert.Equal(1, crossover.PeakAge);
        Assert.Equal(70 - 35.25, crossover.CrossoverAge!.Value, 1e-9);
    }

    [Theory, InlineData(69.3, 14.32608), InlineData(75, 13.24474), InlineData(85.3, 11.655)]
    public void The_required_infant_mortality_is_that_of_Rabbis_table_2(double e0, double perThousand) =>
        Assert.Equal(perThousand, 1000 * Crossover.FromExpectancies(e0).RequiredInfantMortality, 0.0025);

    [Fact]
    public void A_gap_that_closed_twice_is_dated_by_the_last_time()
    {
        CrossoverTrend trend = Trend((1990, 0.3), (1960, -1), (1970, 0.1), (1980, -0.1));

        Assert.Equal((true, 3), (trend.IsClosed, trend.Crossings));
        Assert.Equal(1982.5, trend.ClosingYear!.Value, 1e-9);
    }

    [Fact]
    public void Infant_mortality_that_halves_each_decade_is_carried_on() => Assert.Equal(2020, Trend((1990, -7), (2000, -3), (2010, -1)).ClosingYear!.Value, 1e-9);

    [Fact]
    public void No_year_is_given_for_a_gap_that_widens_was_always_closed_or_was_seen_once() =>
        Assert.All([Trend((1990, -1), (2000, -2)), Trend((1990, 0.2), (2000, 0.5)), Trend((1990, -1))], trend => Assert.Null(trend.ClosingYear));

    private static CrossoverTrend Trend(params (double Year, double Gap)[] points) =>
        CrossoverTrend.FromYears(points.Select(point => (point.Year, Crossover.FromExpectancies(70 + point.Gap, 70))));
}
