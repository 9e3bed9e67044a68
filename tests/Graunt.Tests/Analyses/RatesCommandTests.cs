namespace Graunt.Tests;

public class RatesCommandTests
{
    /// <summary>Injuries have no row at 65+, and cancer none under 15.</summary>
    internal const string ByCause = """
        cause,age,deaths,population
        Injuries,0-14,2,2000
        Injuries,15-64,12,6000
        Cancer,15-64,6,6000
        Cancer,65+,20,2000
        """;

    [Fact]
    public void The_crude_rate_of_Sweden_is_that_of_Adugna() =>
        Assert.Equal(10.54756, 1000 * Workspace.RunAlone("rates", "example:sweden-1992", "--table", "summary").Number("crude_rate"), 5e-6);

    [Fact]
    public void Totals_with_no_ages_give_a_summary_for_each_row()
    {
        Outcome outcome = Workspace.RunOn("country,population,deaths\nNiger,10100000,242400\nLibya,5100000,15300\n", "rates");

        Assert.Equal([0.024, 0.003], outcome.Numbers("crude_rate"));
        Assert.Equal(["country", "deaths", "population", "crude_rate"], outcome.Rows[0].Keys);
    }

    [Fact]
    public void Causes_share_one_population()
    {
        Outcome outcome = Workspace.RunOn(ByCause, "rates", "--table", "causes");

        Assert.Equal([0.35, 0.65], outcome.Numbers("share"));
        Assert.Equal([0.0014, 0.0026], outcome.Numbers("rate"));
    }

    [Fact]
    public void By_cause_a_missing_row_is_no_deaths_and_keeps_its_population()
    {
        Assert.Equal([0.0014, 0.0026], Workspace.RunOn(ByCause, "rates", "--by", "cause", "--table", "summary").Numbers("crude_rate"));
        Assert.Equal(0, Workspace.RunOn(ByCause, "rates", "--by", "cause").Number("nmx", ("cause", "Cancer"), ("age", "0")));
        Assert.Equal([0.35, 0.65], Workspace.RunOn(ByCause, "rates", "--by", "cause", "--table", "causes").Numbers("share"));
    }

    [Fact]
    public void Shares_are_of_the_total_where_the_data_gives_one()
    {
        Outcome outcome = Workspace.RunOn("cause,deaths\nAll causes,200\nMalaria,50\nInjuries,30\n", "rates");

        Assert.Equal([0.25, 0.15], outcome.Numbers("share"));
        outcome.AssertSays("40.0%");
    }

    [Fact]
    public void Rates_against_births_need_no_population_and_a_blank_is_not_zero()
    {
        Outcome outcome = Workspace.RunOn("area,births,stillbirths,early_neonatal_deaths,maternal_deaths\nA,980,20,10,2\nB,500,,5,0\n", "rates", "--ci");

        Assert.Equal(0.03, outcome.Number("perinatal_rate", ("area", "A")), 1e-15);
        Assert.Equal("", outcome.Rows[1]["perinatal_rate"]);
        Assert.Equal(-Math.Log(0.025) / 500, outcome.Number("maternal_ratio_upper", ("area", "B")), 1e-12);
        outcome.AssertSays("row 3", "missing is not zero");
    }

    [Theory, InlineData("1000", "", "", ""), InlineData("1000", "1000", "1000", "1000"), InlineData("", "", "1000", ""), InlineData("0", "10", "980", "10")]
    public void Births_beside_ages_stand_once_or_on_every_row_or_by_age_of_mother(string infants, string children, string mothers, string old)
    {
        string text = $"age,deaths,population,births\n0,50,960,{infants}\n1-14,9,9000,{children}\n15-49,40,20000,{mothers}\n50+,200,6000,{old}\n";

        Assert.Equal(0.05, Workspace.RunOn(text, "rates", "--table", "summary").Number("infant_rate"));
    }

    [Fact]
    public void Deaths_that_cannot_be_part_of_others_are_placed() =>
        Workspace.RunOn("births,infant_deaths,neonatal_deaths\n1000,20,30\n", "rates").AssertRefused("row 2", "neonatal_deaths", "only 20");

    [Fact]
    public void A_population_in_thousands_is_a_warning() => Workspace.RunOn("age,deaths,population\n0-64,900,500\n65+,4000,80\n", "rates").AssertSays("warning", "more deaths");
}
