using static Graunt.Tests.Typed;

namespace Graunt.Tests;

public class InspectTests
{
    [Fact]
    public void It_says_what_was_found_and_skipped()
    {
        Outcome outcome = Workspace.RunOn("Décès et population\nRégion;Âge;Décès;Population\n" + Rows("Nord;{a};{d40};{p}\nSud;{a};{d50};{p}") + "Source : inventée\n", "inspect");

        Assert.Equal("text, with semicolons between the cells", Found(outcome, "format"));
        Assert.Equal("6 rows and 4 columns, headers in row 2", Found(outcome, "table"));
        Assert.Contains("\"Décès\" is deaths", Found(outcome, "column"));
        Assert.Equal("3 age groups: 0, 1-4, 5+", Found(outcome, "ages"));
        Assert.Equal("2, by \"Région\" (Nord; Sud)", Found(outcome, "groups"));
        Assert.Contains("row 9", Found(outcome, "skipped"));
        Assert.Contains("lifetable", Found(outcome, "commands"));
        Assert.DoesNotContain("tabulate", Found(outcome, "commands"));
    }

    [Theory]
    [InlineData("sex,age\nmale,30\nfemale,4\nmale,71\nmale,30\n", "tabulate")]
    [InlineData("v005,v008,b3,b7\n1000000,1386,1381,\n1000000,1386,1300,2\n", "birth-history")]
    [InlineData("age,ceb,cs\n31,3,3\n19,1,0\n31,2,2\n", "brass")]
    public void It_knows_records(string file, string command)
    {
        Outcome outcome = Workspace.RunOn(file, "inspect");

        Assert.Contains("one row a person or event", Found(outcome, "table"));
        Assert.Contains(command, Found(outcome, "commands"));
        Assert.DoesNotContain("lifetable", Found(outcome, "commands"));
    }

    [Theory]
    [InlineData("Age,2010,2020\n0,1,2\n1+,3,4\n", "--values")]
    [InlineData("age,deaths,population\n0,1,20\n5+,3,40\n1-3,2,30\n", "missing")]
    [InlineData("age,deaths,population,exposure\n0,1,20,21\n1+,3,40,41\n", "--column population=")]
    public void It_describes_a_file_that_other_commands_refuse(string file, string problem)
    {
        Outcome outcome = Workspace.RunOn(file, "inspect");

        Assert.Equal(0, outcome.Exit);
        Assert.Contains("is age", Found(outcome, "column"));
        Assert.Contains(problem, Found(outcome, "problem"));
    }

    [Fact]
    public void It_says_what_a_command_lacks()
    {
        var row = Assert.Single(Workspace.RunOn("age,deaths\n0,1\n1+,3\n", "inspect", "--table", "commands").Rows, row => row["command"] == "lifetable");
        Assert.Equal(("false", "population"), (row["can_run"], row["lacks"]));
    }

    private static string Found(Outcome outcome, string item) => string.Join('\n', outcome.Rows.Where(row => row["item"] == item).Select(row => row["found"]));
}
