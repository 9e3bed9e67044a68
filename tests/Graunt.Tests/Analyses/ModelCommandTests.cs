namespace Graunt.Tests;

public class ModelCommandTests
{
    // West, female, level 11 in the United Nations' Step-by-Step Guide: e0 45, 1q0 0.14612, 5q0 0.22611.
    [Theory, InlineData("--level", "11"), InlineData("--e0", "45"), InlineData("--q0-1", "0.14612"), InlineData("--q0-5", "0.22611")]
    public void Every_entry_leads_to_the_same_printed_table(string option, string value)
    {
        Outcome outcome = Workspace.RunAlone("model", "--sex", "female", option, value, "--table", "summary");

        Assert.Equal(45, outcome.Number("e0"), 0.005);
        Assert.Equal(0.22611, outcome.Number("q0_5"), 0.00002);
    }

    [Fact]
    public void All_compares_the_families_that_have_the_figure()
    {
        Assert.Equal(4, Workspace.RunAlone("model", "--family", "all", "--level", "11", "--table", "summary").Rows.Count);

        Outcome low = Workspace.RunAlone("model", "--family", "all", "--q0-5", "0.003", "--sex", "female", "--table", "summary");
        Assert.Equal(1, low.Exit);
        Assert.Equal(0.003, low.Number("q0_5", ("family", "log-quadratic")), 1e-9);
        low.AssertSays("family=south", "outside");
    }

    [Theory]
    [InlineData("", "one of --level")]
    [InlineData("--level 11 --e0 50", "one figure")]
    [InlineData("--family west --q0-5 0.1 --q15-60 0.2", "log-quadratic")]
    [InlineData("--family chilean --level 11", "levels")]
    [InlineData("--q0-5 85", "0.085")]
    [InlineData("--e0 90 --sex female", "outside")]
    [InlineData("--e0 50 --by region", "applies to a file")]
    [InlineData("example:pakistan-1999 --e0 50", "fitting")]
    public void Options_that_fix_no_table_are_refused(string options, string words) =>
        Workspace.RunAlone(["model", .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)]).AssertRefused(words);

    [Theory, InlineData("1+"), InlineData("0-49"), InlineData("15-64")]
    public void A_generated_table_is_traced_to_its_family_even_from_some_of_its_ages(string ages)
    {
        string table = Workspace.RunAlone("model", "--family", "east", "--sex", "male", "--e0", "58").Output;

        Outcome fit = Workspace.RunOn(table, "model", "--sex", "male", "--ages", ages);
        Outcome logit = Workspace.RunOn(table, "model", "--sex", "male", "--ages", ages, "--table", "logit");

        Assert.Equal(1, fit.Number("rank", ("family", "east")));
        Assert.Equal(58, fit.Number("e0", ("family", "east")), 0.02);
        Assert.Equal(0, logit.Number("alpha"), 0.001);
        Assert.Equal(1, logit.Number("beta"), 0.001);
        Assert.Equal(58, logit.Number("e0"), 0.02);
    }

    [Fact]
    public void With_a_file_the_family_option_names_the_standard()
    {
        Outcome outcome = Workspace.RunAlone("model", "example:pakistan-1999", "--where", "sex=female", "--family", "chilean", "--table", "logit");

        Assert.Equal("chilean", Assert.Single(outcome.Rows)["family"]);
    }

    [Fact]
    public void Data_of_unstated_sex_is_told_that_the_patterns_differ() =>
        Workspace.RunOn(Workspace.RunAlone("model", "--e0", "50").Output, "model").AssertSays("patterns differ by sex");

    [Fact]
    public void Two_age_groups_show_no_pattern() => Workspace.RunOn("age,nmx\n0-14,0.01\n15-59,0.005\n60+,0.06\n", "model").AssertRefused("fewer than three");
}
