namespace Graunt.Tests;

public class TabulateTests
{
    [Fact]
    public void Weights_and_sums_are_totalled_and_empty_groups_are_kept()
    {
        Outcome outcome = Workspace.RunOn("area,age,w,ceb\nA,15,2,1\nA,19.9,3,0\nA,27,1.5,4\nB,22,1,2\n",
            "tabulate", "--by", "area", "--weight", "w", "--sum", "ceb", "--count", "women");

        Assert.Equal("area,age,n,women,ceb\nA,15,5,5,2\nA,20,5,0,0\nA,25,5,1.5,6\nB,15,5,0,0\nB,20,5,1,2\nB,25,5,0,0\n", outcome.Output);
    }

    [Fact]
    public void Ages_are_completed_years_between_dates()
    {
        Outcome outcome = Workspace.RunOn("birth_date,death_date\n15/03/2000,14/03/2001\n02/03/2000,02/03/2001\n01/01/2000,31/12/2001\n", "tabulate", "--age-groups", "single");

        Assert.Equal([1, 2], outcome.Numbers("count"));
    }

    [Theory]
    [InlineData("birth_date,death_date\n01/02/2000,03/04/2001\n", "day or the month first")]
    [InlineData("birth_date,death_date\n2002-01-01,2001-01-01\n", "row 2")]
    [InlineData("id,age\n1,4\n2,-3\n", "row 3")]
    [InlineData("id,age\n1,4\n2,3-7\n", "does not fit")]
    public void A_doubtful_age_is_refused(string text, string words) => Workspace.RunOn(text, "tabulate").AssertRefused(words);

    [Fact]
    public void Unknown_ages_are_spread_and_unknown_children_left_out()
    {
        Outcome outcome = Workspace.RunOn("age,born\n20,1\n25,3\n25,99\n999,2\n", "tabulate", "--sum", "born");

        Assert.Equal([1.5, 1.5], outcome.Numbers("count"));
        Assert.Equal([1.5, 4.5], outcome.Numbers("born"));
        outcome.AssertSays("pro rata", "98, 99");
    }

    [Fact]
    public void Unknown_children_are_left_out_under_their_DHS_names_too() =>
        Assert.Equal("age,n,count,v201,v218\n20,5,1,3,2\n", Workspace.RunOn("age,v201,v218\n20,3,2\n21,99,1\n22,2,98\n", "tabulate", "--sum", "v201,v218").Output);

    [Fact]
    public void A_missing_weight_is_not_zero() => Workspace.RunOn("age,w\n1,2\n2,\n", "tabulate", "--weight", "w").AssertRefused("row 3", "\"w\"");

    [Fact]
    public void Many_batches_and_files_give_one_table_that_a_life_table_can_read()
    {
        using Workspace workspace = new();
        string People(int count) => "sex,age\n" + string.Concat(Enumerable.Range(0, count).Select(i => $"{(i < count / 2 ? "male" : "female")},{i % 100}\n"));
        workspace.Write("p.csv",
            workspace.Run("tabulate", workspace.Write("a.csv", People(150_000)), workspace.Write("b.csv", People(50_000)), "--by", "sex", "--count", "population").Output);
        workspace.Write("d.csv", workspace.Run("tabulate", workspace.Write("c.csv", People(4000)), "--by", "sex", "--count", "deaths").Output);

        // One in fifty dies at every age.
        Assert.Equal([50, 50], workspace.Run("lifetable", "d.csv", "p.csv", "--table", "summary").Numbers("e0"), (a, b) => Math.Abs(a - b) < 1e-9);
    }

    [Fact]
    public void The_simulated_example_has_the_stated_truth()
    {
        Outcome outcome = Workspace.RunAlone("tabulate", "example:simulated-people", "--weight", "weight", "--age-groups", "single");

        Assert.Equal(400_000, outcome.Numbers("count").Sum());
        Assert.Equal(30, outcome.Numbers("age").Zip(outcome.Numbers("count"), (age, count) => (age + 0.5) * count).Sum() / 400_000, 0.05);
    }
}
