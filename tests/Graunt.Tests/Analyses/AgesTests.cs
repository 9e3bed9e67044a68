namespace Graunt.Tests;

public class AgesTests
{
    private const string Heaped = "example:simulated-heaped-ages";

    [Fact]
    public void Rounding_three_ages_in_ten_raises_Whipples_index_to_about_220()
    {
        Outcome outcome = Workspace.RunAlone("ages", Heaped);

        // 70% of ages give 100 and 30% give 500; some of those are rounded out of 23-62.
        Assert.Equal(220, outcome.Number("value", ("sex", "male"), ("index", "whipple")), 3.0);
        Assert.Equal(["sex_ratio", "un_accuracy"], outcome.Rows.Where(row => row["sex"] == "both").Select(row => row["index"]));
    }

    [Fact]
    public void Each_area_gets_its_own_row_for_both_sexes()
    {
        static string Rows(string area, string sex, int middle) => $"{area},{sex},0-4,1000\n{area},{sex},5-9,{middle}\n{area},{sex},10-14,1000\n{area},{sex},15+,5\n";
        Outcome outcome = Workspace.RunOn($"area,sex,age,population\n{Rows("A", "M", 1100)}{Rows("B", "M", 1200)}{Rows("B", "F", 1000)}{Rows("A", "F", 1000)}", "ages");

        Assert.Equal(40, outcome.Number("value", ("area", "A"), ("sex", "both"), ("index", "un_accuracy")), 1e-9);
        Assert.Equal(80, outcome.Number("value", ("area", "B"), ("sex", "both"), ("index", "un_accuracy")), 1e-9);
    }

    [Theory]
    [InlineData("--smooth arriaga")]
    [InlineData("--smooth strong --keep-below 10 --open-age 80")]
    [InlineData("--smooth un --split sprague --open-age 80")]
    [InlineData("--smooth carrier-farrag --split monotone")]
    public void Adjusted_counts_give_a_life_expectancy_within_a_year_of_the_truth(string options)
    {
        using Workspace workspace = new();
        Outcome adjusted = workspace.Run(["ages", Heaped, "--where", "sex=female", .. options.Split(' ')]);

        // People who rounded up to 20, 30 or 40 are spread over the decade above, so they stay too old, and e0 comes out high.
        Assert.Equal(61.2, workspace.Pipe(adjusted.Output, "lifetable", "-", "--table", "summary").Number("e0"), 1.0);
    }

    [Fact]
    public void Splitting_leaves_infants_their_deaths()
    {
        Outcome reported = Workspace.RunAlone("example", "simulated-heaped-ages"), split = Workspace.RunAlone("ages", Heaped, "--split", "beers");

        Assert.Equal(reported.Numbers("deaths")[..10], split.Numbers("deaths")[..10], (a, b) => Math.Abs(a - b) < 1e-9);
    }

    [Fact]
    public void Deaths_adjusted_alone_from_birth_get_a_warning() =>
        Workspace.RunOn("age,deaths\n0,900\n5,90\n10,50\n15,60\n20,70\n25,80\n30+,999\n", "ages", "--smooth", "arriaga").AssertSays("warning", "--keep-below 10");

    [Theory]
    [InlineData("", "no index")]
    [InlineData("--smooth arriaga", "three whole decades")]
    [InlineData("--split beers", "5 closed five-year groups")]
    [InlineData("--keep-below 10", "needs --smooth or --split")]
    public void What_ten_year_groups_cannot_give_is_refused(string options, string words) =>
        Workspace.RunOn("age,population\n0-9,90\n10-19,80\n20-29,70\n30+,200\n", "ages", options.Split(' ', StringSplitOptions.RemoveEmptyEntries)).AssertRefused(words);
}
