namespace Graunt.Tests;

public class CompletenessTests
{
    private const string Censuses = "example:simulated-two-censuses";

    [Fact]
    public void The_example_gives_its_true_completeness_and_through_lifetable_its_true_life_expectancy()
    {
        using Workspace workspace = new();
        Outcome summary = workspace.Run("completeness", Censuses, "--dates", "2010,2020"), counts = workspace.Run("completeness", Censuses, "--dates", "2010,2020", "--table", "counts");

        Assert.Equal(0.7, summary.Number("completeness", ("method", "ggb-seg")), 0.01);
        Assert.Equal(0.97, summary.Number("census_ratio", ("method", "ggb")), 0.002);
        Assert.Equal(61.2, workspace.Pipe(counts.Output, "lifetable", "-", "--table", "summary").Number("e0"), 0.2);
    }

    [Fact]
    public void Calendar_dates_count_the_days_of_their_own_year()
    {
        double With(string dates) => Workspace.RunAlone("completeness", Censuses, "--method", "ggb", "--dates", dates).Number("completeness");

        // 2 July is day 184 of a leap year's 366.
        Assert.Equal(With("2010,2020.5"), With("2010-01-01,2020-07-02"), 1e-12);
    }

    [Fact]
    public void Deaths_of_the_whole_interval_are_divided_by_its_length()
    {
        double With(params string[] flag) => Workspace.RunAlone(["completeness", Censuses, "--method", "seg", "--dates", "2010,2020", .. flag]).Number("completeness");

        Assert.Equal(With() / 10, With("--deaths-total"), 1e-12);
    }

    [Theory]
    [InlineData("", "needs --dates")]
    [InlineData("--dates 2020,2010", "earlier first")]
    [InlineData("--dates 2010,2020 --ages 15-60", "whole five-year groups")]
    [InlineData("--dates 2010,2020 --ages 0-59", "within 5-84")]
    [InlineData("--dates 2010,2020 --ages 15-24", "three or more")]
    [InlineData("--dates 2010,2020 --ages 15-89", "--ages")]
    [InlineData("--dates 2010,2020 --method ggb --open-ex 5", "does not use --open-ex")]
    public void Options_that_cannot_work_are_refused(string options, string words) =>
        Workspace.RunAlone(["completeness", Censuses, .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)]).AssertRefused(words);
}
