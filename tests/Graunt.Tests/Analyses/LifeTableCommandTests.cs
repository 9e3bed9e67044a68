namespace Graunt.Tests;

public class LifeTableCommandTests
{
    [Fact]
    public void Births_set_infant_mortality_after_the_correction_for_completeness()
    {
        Outcome outcome = Workspace.RunOn("age,deaths,population,births,completeness\n0,35,900,1000,0.7\n1+,700,50000,,0.7\n", "lifetable", "--table", "summary");

        Assert.Equal(0.05, outcome.Number("q0_1"), 1e-12);
        Assert.Equal(50, outcome.Number("e1"), 1e-12);
    }

    [Fact]
    public void A_cohort_follows_its_diagonal()
    {
        string text = "year,age,nmx\n" + string.Concat(Enumerable.Range(2000, 4).SelectMany(year => Enumerable.Range(0, 3).Select(age => $"{year},{age},0.{year - age - 1997}\n")));
        Outcome outcome = Workspace.RunOn(text, "lifetable", "--cohort", "--method", "constant", "--table", "summary");

        Assert.Equal(["2000", "2001"], outcome.Rows.Select(row => row["cohort"]));
        Assert.Equal(1 / 0.4, outcome.Number("e0", ("cohort", "2001")), 1e-12);
    }

    [Fact]
    public void A_table_that_starts_above_birth_leaves_e0_empty() =>
        Assert.Equal("", Assert.Single(Workspace.RunOn("age,nmx\n60,0.1\n65,0.1\n70,0.1\n", "lifetable", "--table", "summary").Rows)["e0"]);

    [Fact]
    public void Children_surviving_are_not_taken_for_survivors() =>
        Workspace.RunOn("age,women,born,surviving\n35-39,90,400,350\n40-44,70,380,320\n45+,50,300,240\n", "lifetable").AssertRefused("no column was recognised");

    [Fact]
    public void Intervals_need_counts() => Workspace.RunOn("age,nmx\n0,0.1\n1+,0.1\n", "lifetable", "--ci").AssertRefused("deaths and population");

    [Fact]
    public void Implausible_results_are_warned_of() =>
        Workspace.RunOn("age,deaths,population\n0,900,100\n1+,5,100\n", "lifetable").AssertSays("outside the 15 to 95", "near or above the population", "5,000 person-years");

    [Theory, InlineData(1, false), InlineData(100, true)]
    public void A_dip_at_old_ages_is_warned_of_when_chance_cannot_explain_it(int scale, bool warns)
    {
        string text = "age,deaths,population\n"
            + string.Concat(new[] { ("60-64", 4), ("65-69", 6), ("70-74", 3), ("75+", 30) }.Select(row => $"{row.Item1},{row.Item2 * scale},{300 * scale}\n"));

        Assert.Equal(warns, Workspace.RunOn(text, "lifetable").Error.Contains("fall at old ages"));
    }

    [Fact]
    public void A_note_on_many_groups_is_said_once_with_a_count()
    {
        string text = "area,age,deaths,population\n"
            + string.Concat(Enumerable.Range(0, 3000).Select(area => $"A{area},0,1,9000\nA{area},1-4,200,9000\nA{area},5+,{area % 2 * 200},9000\n"));
        Outcome outcome = Workspace.RunOn(text, "lifetable", "--table", "summary");

        Assert.Equal(Enumerable.Range(0, 3000).Select(area => $"A{area}"), outcome.Rows.Select(row => row["area"]));
        Assert.Contains("1,499 other groups", Assert.Single(outcome.Error.Split('\n'), line => line.Contains("lowered")));
    }
}
