namespace Graunt.Tests;

public sealed class GroupAndJoinTests : IDisposable
{
    private const string Deaths = "area,age,deaths\nNorth,0,1\nNorth,1-4,3\nNorth,5+,10\nSouth,0,2\nSouth,1-4,6\nSouth,5+,30\n";
    private const string Population = "Area,age,population\nSOUTH,0-4,200\nSOUTH,5+,100\nNORTH,0-4,400\nNORTH,5+,200\n";

    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void Files_are_joined_by_label_at_the_coarser_ages()
    {
        Assert.Equal([0.01, 0.05, 0.04, 0.3], Join(Deaths, Population).Numbers("nmx"));
        Assert.Equal([0.04, 0.3, 0.01, 0.05], Join(Population, Deaths).Numbers("nmx"));
    }

    [Fact]
    public void A_series_with_no_partner_fails_alone_whichever_file_lacks_it()
    {
        Outcome outcome = Join(Deaths, Population.Replace("SOUTH", "East"));

        Assert.Equal(1, outcome.Exit);
        Assert.Equal([0.01, 0.05], outcome.Numbers("nmx"));
        outcome.AssertSays("no rows for area=South", "no rows for Area=East");
    }

    [Fact]
    public void A_sum_is_refused_when_one_of_its_parts_has_no_partner()
    {
        Assert.Equal([0.02, 40 / 300.0], Join(Deaths, Population, "--by", "").Numbers("nmx"));
        Join(Deaths, Population + "East,0-4,1\nEast,5+,1\n", "--by", "").AssertSays("East");
    }

    [Fact]
    public void One_population_does_not_serve_each_area() => Join(Deaths, "age,population\n0-4,600\n5+,300\n").AssertRefused("split by \"area\"", "--by");

    [Fact]
    public void Ages_that_one_file_lacks_are_reported() => Join("age,deaths\n0,1\n1-4,1\n5+,1\n", "age,population\n1-4,9\n5+,9\n").AssertRefused("no partner", "--ages 1+");

    [Fact]
    public void Files_that_nothing_else_tells_apart_are_grouped_by_name()
    {
        Outcome outcome = Join("age,nmx\n0,0.1\n1+,0.1\n", "Age,mx\n0,0.2\n1+,0.2\n", "--table", "summary");

        Assert.Equal(10, outcome.Number("e0", ("file", "a.csv")), 1e-12);
        Assert.Equal(5, outcome.Number("e0", ("file", "b.csv")), 1e-12);
    }

    [Fact]
    public void A_total_row_is_never_summed_with_its_parts()
    {
        const string Text = "year,sex,age,deaths,population\n"
            + "2020,male,0,3,10\n2020,male,1+,5,40\n2020,female,0,1,10\n2020,female,1+,5,60\n2020,Total,0,4,20\n2020,Total,1+,10,100\n";

        Assert.Equal(10 / Math.Sqrt(10), Workspace.RunOn(Text, "lifetable", "--by", "year", "--ci").Number("ex_se", ("age", "1")), 1e-12);
    }

    [Fact]
    public void Rates_are_not_summed() => Workspace.RunOn("area,age,nmx\nA,0,0.1\nA,1+,0.1\nB,0,0.2\nB,1+,0.2\n", "lifetable", "--by", "").AssertRefused("cannot be summed");

    [Fact]
    public void A_population_repeated_for_each_cause_is_counted_once_and_an_absent_cause_has_no_deaths()
    {
        const string Text = "age,cause,deaths,population\n0,Birth,4,100\n0,Other,1,100\n1+,Other,20,200\n";

        Assert.Equal([0.05, 0.1], Workspace.RunOn(Text, "lifetable").Numbers("nmx"));
        Assert.Equal([0.01, 0.1], Workspace.RunOn(Text, "lifetable", "--by", "cause").Rows.Where(row =>
            row["cause"] == "Other").Select(row => double.Parse(row["nmx"], System.Globalization.CultureInfo.InvariantCulture)));
    }

    [Fact]
    public void Flags_are_not_groups_and_codes_keep_their_zeros()
    {
        Outcome outcome = Workspace.RunOn("code,name,flag,age,nmx\n007,A,e,0,0.1\n007,A,,1+,0.1\n008,B,,0,0.2\n008,B,p,1+,0.2\n", "lifetable", "--table", "summary");

        Assert.StartsWith("code,name,e0,", outcome.Output);
        Assert.Equal(10, outcome.Number("e0", ("code", "007")), 1e-12);
    }

    [Fact]
    public void A_filter_that_matches_nothing_suggests_the_nearest_value() => Join(Deaths, Population, "--where", "area=Nort").AssertRefused("Did you mean \"North\"");

    private Outcome Join(string first, string second, params string[] options) =>
        workspace.Run(["lifetable", workspace.Write("a.csv", first), workspace.Write("b.csv", second), .. options]);
}
