namespace Graunt.Tests;

public class DeathRateTests
{
    // R 4.2: qgamma(0.025, d) and qgamma(0.975, d + 1), which is what poisson.test gives for whole counts.
    [Theory]
    [InlineData(0, 0, 3.68887945411394)]
    [InlineData(0.01, 3.52268599731392e-161, 3.7098800723067)]
    [InlineData(0.2, 6.37253992002976e-09, 4.09736821680812)]
    [InlineData(0.5, 0.000491034558587628, 4.67420180224807)]
    [InlineData(1, 0.0253178079842899, 5.5716433909389)]
    [InlineData(7, 2.81436305151987, 14.4226753617024)]
    [InlineData(12.5, 6.55986001246889, 21.597255483078)]
    [InlineData(199, 172.310293412782, 228.652740983032)]
    [InlineData(200, 173.240882681457, 229.72198166545)]
    [InlineData(1234.5, 1166.58777036484, 1305.33431307849)]
    [InlineData(1e7, 9993802.99688427, 10006199.8977315)]
    public void Limits_are_the_exact_Poisson_ones_for_any_count(double deaths, double lower, double upper)
    {
        Estimate rate = DeathRates.Of(deaths, 1000);

        Assert.Equal(deaths / 1000, rate.Value);
        Assert.Equal(lower / 1000, rate.Lower, lower * 1e-13);
        Assert.Equal(upper / 1000, rate.Upper, upper * 1e-13);
    }

    [Fact]
    public void Limits_follow_the_confidence_level()
    {
        Estimate rate = DeathRates.Of(200, 1, confidence: 0.999);

        Assert.Equal(156.713397471059, rate.Lower, 1e-7);
        Assert.Equal(250.949370663924, rate.Upper, 1e-7);
        Assert.Equal(-Math.Log(0.05), DeathRates.Of(0, 1, confidence: 0.9).Upper, 1e-10);
    }

    [Fact]
    public void An_age_with_no_population_has_no_rate()
    {
        var rates = DeathRates.ByAge(AgeGroups.FiveYears(5), [3, 0], [300, 0]);

        Assert.Equal(0.01, rates[0]?.Value);
        Assert.Null(rates[1]);
        Assert.Equal("population", Assert.Throws<MortalityDataException>(() => DeathRates.Of(3, 0)).Quantity);
        Assert.Equal("deaths", Assert.Throws<MortalityDataException>(() => DeathRates.Of(-3, 10)).Quantity);
    }

    [Fact]
    public void Only_the_perinatal_and_stillbirth_rates_count_stillbirths_among_the_births()
    {
        BirthCounts counts = new(9800) { Stillbirths = 200, InfantDeaths = 490, NeonatalDeaths = 294, EarlyNeonatalDeaths = 196, MaternalDeaths = 49 };

        Assert.Equal(
            [0.05, 0.03, 0.02, 0.02, 0.02, 0.0396, 0.005],
            new[] { counts.InfantMortality(), counts.NeonatalMortality(), counts.EarlyNeonatalMortality(),
                counts.PostneonatalMortality(), counts.StillbirthRate(), counts.PerinatalMortality(), counts.MaternalMortality() }
                .Select(rate => Math.Round(rate!.Value.Value, 12)));
        Assert.Null((counts with { Stillbirths = null }).PerinatalMortality());
        Assert.Equal("neonatal_deaths", Assert.Throws<MortalityDataException>(() => (counts with { InfantDeaths = 200 }).InfantMortality()).Quantity);
    }
}
