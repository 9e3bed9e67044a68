namespace Graunt.Tests;

/// <summary>Under --method constant and rates that are the same at every age, e0 is 1/m.</summary>
public class CauseCommandTests
{
    private static readonly string[] Ages = ["0", "1-9", "10-64", "65+"];

    [Fact]
    public void Gains_recover_the_simulated_truth_once_the_oldest_ages_are_extended()
    {
        string[] args = ["causes", "example:simulated-causes", "--where", "year=2020", "--where", "sex=female"];
        Outcome extended = Workspace.RunAlone([.. args, "--extend-to", "110"]);

        // From integrating the example's hazards in steps of 0.002 year.
        Assert.Equal(71.836, extended.Number("e0", ("cause", "Injuries")), 0.05);
        Assert.Equal(1.548, extended.Number("gain", ("cause", "Injuries")), 0.03);
        Assert.Equal(6.580, extended.Number("gain", ("cause", "Circulatory diseases")), 0.3);
        Workspace.RunAlone(args).AssertSays("overstates", "--extend-to");
    }

    [Theory]
    [InlineData("age,cause,deaths,population", "a,10,1000|b,30,1000")]
    [InlineData("age,cause,deaths,population", "a,4,1000|A,6,1000|b,30,1000")]
    [InlineData("age,Cause of death,nmx", "a,0.01|b,0.03")]
    [InlineData("age,cause,deaths,population", "a,10,1000|All causes,40,1000")]
    [InlineData("age,cause,deaths,nmx", "a,10,0.04|b,30,0.04")]
    [InlineData("age,cause,deaths,nmx", "a,10,0.01|b,30,0.03")]
    [InlineData("age,a,b,population", "10,30,1000", "--causes", "a,b")]
    [InlineData("age,a,b,nmx", "10,30,0.04", "--causes", "a,b")]
    [InlineData("age,a,b", "0.01,0.03", "--causes", "a,b", "--values", "nmx")]
    [InlineData("age,a,b", "0.01,0.03", "--causes", "a,b")]
    [InlineData("age,a,Total,population", "10,40,1000", "--causes", "a")]
    [InlineData("age,deaths,a,population", "40,10,1000", "--causes", "a")]
    [InlineData("age,cause,deaths,population", "a,7,1000|b,21,1000", "--completeness", "0.7")]
    [InlineData("age,cause,deaths,population", "a,10,1000|b,30,1000", "--by", "cause")]
    public void Every_layout_of_the_same_causes_gives_the_same_gain(string headers, string cells, params string[] options)
    {
        Outcome outcome = Causes(headers, cells, options);

        Assert.Equal(25, outcome.Number("e0", ("cause", "a")), 1e-9);
        Assert.Equal(1 / 0.03 - 25, outcome.Number("gain", ("cause", "a")), 1e-9);
        Assert.Equal(0.25, outcome.Number("probability", ("cause", "a")), 1e-12);
    }

    [Theory]
    [InlineData("cause,group\nI21.9,Heart\ni50,Heart\n"), InlineData("I21.9,Heart\nI50,Heart\n"), InlineData("Group;Note;Code\nHeart;x;I21.9\nHeart;y;I50\n")]
    [InlineData("codes,group\nA00-Y98,Rest\nI00-I99,Heart\n")]
    public void A_map_joins_causes_by_name_or_by_range(string map)
    {
        using Workspace workspace = new();
        string data = workspace.Write("data.csv", File("age,cause,deaths,population", "I21.9,4,1000|I50,6,1000|C34,30,1000"));
        Outcome outcome = workspace.Run("causes", data, "--method", "constant", "--cause-map", workspace.Write("map.csv", map));

        Assert.Equal(2, outcome.Rows.Count);
        Assert.Equal(1 / 0.03, outcome.Number("e0_without", ("cause", "Heart")), 1e-9);
    }

    [Fact]
    public void Chapters_are_found_in_a_column_of_codes_beside_the_names()
    {
        Outcome outcome = Causes("age,cause,code,deaths,population", "Infarction,I219,4,1000|Failure,I50,6,1000|Unknown,?,30,1000", "--cause-map", "icd10-chapters");

        Assert.Equal(0.25, outcome.Number("share", ("cause", "Diseases of the circulatory system (I00-I99)")), 1e-12);
        outcome.AssertSays("stayed apart: \"Unknown\"");
    }

    [Fact]
    public void Doubtful_lists_of_causes_are_pointed_out()
    {
        Causes("age,cause,deaths,population", "Cancer (C00-C97),10,1000|Lung (C34),5,1000").AssertSays("counted twice");
        Causes("age,cause,deaths,population", "a,10,1000|b,30,1000", "--where", "cause=a").AssertSays("--where drops", "gain is left empty");
        Causes("age,cause,deaths,population", "a,50,1000|Total,40,1000").AssertRefused("data.csv", "more than all causes");
        Causes("age,cause,deaths,population", "a,10,1000|b,30,1000", "--span", "15-64").AssertRefused("span 15-64");
        Causes("age,cause,deaths,population", "a,10,1000|b,30,1000", "--cause-map", "icd10-chapters").AssertRefused("regroups nothing");
    }

    [Fact]
    public void A_gap_is_taken_between_the_named_groups_whatever_else_describes_them()
    {
        string text = File("age,country,region,nmx", "\"Korea, Rep.\",Asia,0.02|Peru,America,0.04|Chile,America,0.03");
        Outcome outcome = Workspace.RunOn(text, "decompose", "--between", "country=peru,Korea, Rep.", "--method", "constant");

        Assert.Equal(25, outcome.Numbers("contribution").Sum(), 1e-9);
        Workspace.RunOn(text, "decompose").AssertRefused("3 groups", "--between");
        Workspace.RunOn(text, "decompose", "--between", "country=Peru,Chili").AssertRefused("Did you mean \"Chile\"");
    }

    [Fact]
    public void A_group_with_only_one_side_fails_alone()
    {
        string text = File("age,area,year,deaths,population", "N,2000,40,1000|N,2010,20,1000|S,2000,30,1000|E,2000,20,1000|E,2010,10,1000");
        Outcome outcome = Workspace.RunOn(text, "decompose", "--between", "year=2000,2010", "--measure", "crude-rate", "--completeness", "0.5", "--table", "summary");

        Assert.Equal(1, outcome.Exit);
        Assert.Equal(-0.04, outcome.Number("rate_effect", ("area", "N")), 1e-12);
        outcome.AssertSays("area=S", "year=2010");
    }

    [Theory, InlineData("e0"), InlineData("crude-rate")]
    public void The_causes_parts_sum_to_the_gap(string measure)
    {
        string text = File("age,year,cause,deaths,population", "2000,a,10,1000|2000,b,5,1000|2000,Total,40,1000|2010,a,15,1000|2010,Total,20,1000");
        Outcome Table(string name) => Workspace.RunOn(text, "decompose", "--measure", measure, "--table", name);

        Assert.Equal(Table("summary").Number("gap"), Table("causes").Numbers("contribution").Sum(), 1e-10);
        Table("ages").AssertSays("Only one population lists \"b\"");
    }

    [Fact]
    public void A_cause_column_of_totals_alone_still_gives_the_gap_by_age() =>
        Assert.Equal(25,
            Workspace.RunOn(File("age,year,cause,nmx", "2000,All causes,0.04|2010,All causes,0.02"), "decompose", "--method", "constant").Numbers("contribution").Sum(), 1e-9);

    [Fact]
    public void The_trend_reads_periods_as_their_middles()
    {
        Outcome outcome = Workspace.RunOn("year,e0,e1\n1980-1984,75.3,75\n1970-74,69.9,70\n", "crossover", "--table", "trend");
        Assert.Equal(1974.5, outcome.Number("crossover_year", ("status", "closed")), 1e-9);
    }

    [Fact]
    public void A_trend_runs_through_other_figures_but_not_through_other_countries()
    {
        string text = "sex,year,e0,e1,IMR\nm,1990,67,70,55.5\nm,2000,69,70,28.1\nf,1990,72,73,27.2\nf,2000,75,74,1.4\n";

        Assert.Equal(2010, Workspace.RunOn(text, "crossover", "--table", "trend").Number("crossover_year", ("sex", "m")), 1e-9);
        Workspace.RunOn("country,year,e0,e1\nPeru,1990,67,70\nChile,2000,69,70\n", "crossover", "--table", "trend").AssertRefused("no table \"trend\"");
    }

    [Fact]
    public void Crossover_refuses_what_it_cannot_use()
    {
        Workspace.RunOn("year,e0,e1,m0\n2010,69.3,70.6,33.45\n", "crossover").AssertRefused("row 2", "per 1,000");
        Workspace.RunOn("age,nmx\n0-4,0.01\n5+,0.02\n", "crossover").AssertRefused("age 0 alone");
        Workspace.RunAlone("crossover", "--e0", "70", "--method", "chiang").AssertRefused("no effect");
        Workspace.RunAlone("crossover").AssertRefused("--e0");
    }

    [Fact]
    public void Stable_recovers_the_simulated_growth_rate() =>
        Assert.Equal(0.02, Workspace.RunAlone("stable", "example:simulated-fertility", "--table", "summary").Number("growth"), 5e-5);

    [Fact]
    public void Men_share_the_growth_rate_of_women_and_blanks_outside_childbearing_are_no_births()
    {
        string text = "sex,age,nmx,asfr\nm,0-24,0.01,\nm,25-29,0.01,\nm,30+,0.05,\nf,0-24,0,\nf,25-29,0,0.8\nf,30+,0.05,\n";
        Outcome outcome = Workspace.RunOn(text, "stable", "--sex-ratio", "1", "--table", "summary");

        Assert.All(outcome.Numbers("growth"), growth => Assert.Equal(Math.Log(2) / 27.5, growth, 1e-12));
        Workspace.RunOn(text.Replace("0.8", "800"), "stable").AssertRefused("row 6", "per 1,000");
    }

    /// <summary>Each of the rows, which "|" parts, at every age.</summary>
    private static string File(string headers, string rows) => $"{headers}\n{string.Concat(rows.Split('|').SelectMany(row => Ages.Select(age => $"{age},{row}\n")))}";

    private static Outcome Causes(string headers, string rows, params string[] options) => Workspace.RunOn(File(headers, rows), "causes", ["--method", "constant", .. options]);
}
