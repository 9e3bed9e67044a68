namespace Graunt.Tests;

/// <summary><c>brass</c> on one row a woman.</summary>
public class BrassRecordTests
{
    /// <summary>Weighted, the parities are 0.2, 1 and 2, and a quarter of the children of mothers aged 20-24 have died.</summary>
    private static readonly (int Age, int Born, int Living, int Weight)[] Women =
        [(15, 0, 0, 4), (19, 1, 1, 1), (20, 0, 0, 1), (22, 1, 1, 2), (24, 2, 1, 1), (25, 1, 1, 1), (29, 3, 2, 1)];

    private static readonly string Plain = File("age,ceb,cs,weight", woman => $"{woman.Age},{woman.Born},{woman.Living},{woman.Weight}");

    [Fact]
    public void Plain_DHS_and_IPUMS_files_agree()
    {
        AssertRight(Workspace.RunOn(Plain, "brass"));
        AssertRight(Workspace.RunOn(File("age,parity,dead,weight", woman => $"{woman.Age},{woman.Born},{woman.Born - woman.Living},{woman.Weight}"), "brass"));
        AssertRight(Workspace.RunOn(File("v012,v201,v218,v005", woman => $"{woman.Age},{woman.Born},{woman.Living},{woman.Weight}000000"), "brass"));
        AssertRight(Workspace.RunOn(File("V013,V201,V218,V005", woman => $"{woman.Age / 5 - 2},{woman.Born},{woman.Living},{woman.Weight}000000"), "brass"));
        AssertRight(Workspace.RunOn(File("v013,v201,v218,v005", woman => $"{woman.Age / 5 * 5}-{woman.Age / 5 * 5 + 4},{woman.Born},{woman.Living},{woman.Weight}"), "brass"));

        // The childless are not asked how many survive, and the men are asked nothing.
        const string Ipums = "AGE,SEX,CHBORN,CHSURV,PERWT";
        string international = File(Ipums, woman => $"{woman.Age},2,{woman.Born},{(woman.Born == 0 ? 99 : woman.Living)},{woman.Weight}") + "21,1,99,99,1\n";
        string usa = File(Ipums, woman => $"{woman.Age},2,{woman.Born + 1},{(woman.Born == 0 ? 0 : woman.Living + 1)},{woman.Weight}") + "21,1,0,0,1\n";
        AssertRight(Workspace.RunOn(international, "brass", "--ipums", "international"));
        AssertRight(Workspace.RunOn(usa, "brass", "--ipums", "usa"));
        Workspace.RunOn(usa, "brass").AssertRefused("--ipums");
    }

    [Fact]
    public void Unknown_answers_and_other_ages_are_left_out_and_counted()
    {
        Outcome outcome = Workspace.RunOn(Plain + "21,99,99,1\n22,3,98,1\n23,,,1\n12,,,\n64,9,4,1\n,2,2,1\n", "brass");

        AssertRight(outcome);
        outcome.AssertSays("3 women (30.0%", "2 rows for ages", "1 woman of unknown age");
    }

    [Fact]
    public void A_row_that_cannot_be_stops_its_own_group_only()
    {
        string text = File("area,age,ceb,cs,weight", woman => $"A,{woman.Age},{woman.Born},{woman.Living},{woman.Weight}") + "B,22,1,2,1\n";

        Outcome outcome = Workspace.RunOn(text, "brass", "--by", "area");

        Assert.Equal(1, outcome.Exit);
        AssertRight(outcome);
        outcome.AssertSays("area=B", "row 9", "--skip-impossible");
        AssertRight(Workspace.RunOn(text, "brass", "--skip-impossible"));
    }

    [Theory, InlineData("22,2.5,1,1", "ceb"), InlineData("22,2,88,1", "cs"), InlineData("22,2,1,", "weight"), InlineData("20-29,2,1,1", "age")]
    public void A_cell_that_is_not_understood_is_named(string row, string column) => Workspace.RunOn($"{Plain}{row}\n", "brass").AssertRefused("row 9", $"\"{column}\"");

    [Fact]
    public void A_DHS_file_gives_its_date_and_its_never_married_women()
    {
        // Century month 1207 is July 2000. Each factor restores the childless woman of that age group.
        string text = "v012,v201,v218,v005,v008,awfactt\n19,1,1,1,1207,500\n22,1,1,2,1207,100\n24,2,1,1,1207,200\n25,1,1,1,1207,100\n29,3,2,1,1207,100\n";

        Outcome outcome = Workspace.RunOn(text, "brass");

        AssertRight(outcome);
        Assert.Equal(2000 + 6.5 / 12, outcome.Number("date", ("age", "20")) + outcome.Number("years_ago", ("age", "20")), 1e-9);
    }

    [Fact]
    public void Files_that_lack_childless_women_are_caught()
    {
        Workspace.RunOn("v012,v201,v218,bidx\n22,2,2,1\n22,2,2,2\n", "brass").AssertRefused("one row a birth");
        Workspace.RunOn("age,ceb,cs\n19,1,1\n22,2,1\n27,4,3\n", "brass").AssertSays("Every woman counted has had a child");
    }

    [Fact]
    public void The_simulated_example_gives_back_its_stated_truth()
    {
        Outcome outcome = Workspace.RunAlone("brass", "example:simulated-mothers", "--by", "residence", "--table", "summary");

        // About two standard errors.
        Assert.Equal(0.129, outcome.Number("q0_5", ("residence", "urban")), 0.012);
        Assert.Equal(0.215, outcome.Number("q0_5", ("residence", "rural")), 0.012);
    }

    private static string File(string headers, Func<(int Age, int Born, int Living, int Weight), string> row) => $"{headers}\n{string.Join('\n', Women.Select(row))}\n";

    private static void AssertRight(Outcome outcome)
    {
        Assert.Equal([0.2, 1, 2], outcome.Numbers("parity").Select(parity => Math.Round(parity, 10)));
        Assert.Equal(0.25, outcome.Number("proportion_dead", ("age", "20")), 1e-12);
    }
}
