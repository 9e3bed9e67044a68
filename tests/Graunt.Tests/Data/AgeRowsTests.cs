namespace Graunt.Tests;

/// <summary>Under a constant hazard nmx is deaths over population, so the printed table shows how the rows were read.</summary>
public class AgeRowsTests
{
    [Theory]
    [InlineData("0 1 5 10", "0 1 5 10")]
    [InlineData("10+ 1-4 0 5-9", "0 1 5 10")]
    [InlineData("0-1 1-5 5-10 10+", "0 1 5 10")]
    [InlineData("0-1 1-4 5-9 10+", "0 1 5 10")]
    [InlineData("1 1-4 5-14 15+", "0 1 5 15")]
    [InlineData("0 1 5 15 25 35", "0 1 5 15 25 35")]
    [InlineData("0-4 0 1-4 5+ 5-9 10+", "0 1 5 10")]
    [InlineData("Y_LT1 Y1 Y_OPEN Y2", "0 1 2 3")]
    public void Labels_are_read_with_their_neighbours(string labels, string starts) =>
        Assert.Equal(starts, string.Join(' ', Run(labels).Rows.Select(row => row["age"])));

    [Theory]
    [InlineData("0 1-4 10-14 15+", "5-9")]
    [InlineData("0 5-9 10+", "1-4")]
    [InlineData("0 1 5 10 20 25 30", "15-19")]
    [InlineData("0 1 10 15 20", "5-9")]
    [InlineData("0 1 2 4 5 6", "ages 3 ")]
    [InlineData("0-4 5-14 10-14 15+", "overlap")]
    [InlineData("0-4 5-10 10-14 15-19 20+", "overlap")]
    [InlineData("0 1-4 1-4 5+", "twice")]
    [InlineData("0 1-4 5-9", "--extend-to")]
    public void Gaps_overlaps_and_repeats_are_refused(string labels, string words) => Run(labels).AssertRefused(words);

    [Fact]
    public void A_width_column_says_whether_the_last_age_is_open()
    {
        Workspace.RunOn("age,n,nmx\n0,1,0.1\n1,4,0.1\n5,5,0.1\n", "lifetable").AssertRefused("5-9", "closed");
        Assert.Equal(10, Workspace.RunOn("age,n,nmx\n0,1,0.1\n1,4,0.1\n5,-1,0.1\n", "lifetable").Number("ex", ("age", "5")), 1e-12);
    }

    [Fact]
    public void Unknown_ages_are_spread_over_all_ages_even_those_left_out()
    {
        const string Text = "age,deaths,population\n0,10,100\n1-4,10,100\n5+,20,100\nNot stated,10,\n";

        Assert.Equal([0.125, 0.25], Workspace.RunOn(Text, "lifetable", "--ages", "1+").Numbers("nmx"));
        Assert.Equal([0.1, 0.1, 0.2], Workspace.RunOn(Text, "lifetable", "--unknown-age", "drop").Numbers("nmx"));
        Workspace.RunOn(Text, "lifetable").AssertSays("\"Not stated\"", "20.0%");
    }

    [Fact]
    public void An_empty_cell_is_zero_only_where_the_total_proves_it()
    {
        const string Text = "age,deaths,population\n0,10,100\n1-4,-,100\n5+,20,100\n";

        Assert.Equal([0.1, 0, 0.2], Workspace.RunOn(Text + "Total,30,300\n", "lifetable").Numbers("nmx"));
        Workspace.RunOn(Text + "Total,31,300\n", "lifetable").AssertRefused("row 3", "not zero");
        Workspace.RunOn(Text, "lifetable").AssertRefused("row 3", "not zero");
    }

    [Fact]
    public void A_total_that_is_not_the_sum_gives_the_difference() =>
        Workspace.RunOn("age,deaths,population\n0,10,100\n1-4,1,100\n5+,20,100\nTotal,38,300\n", "lifetable").AssertSays("warning", "row 5", "difference of 7");

    private static Outcome Run(string labels) =>
        Workspace.RunOn("age,deaths,population\n" + string.Concat(labels.Split(' ').Select(label => $"{label},1,100\n")), "lifetable", "--method", "constant");
}
