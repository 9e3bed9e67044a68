namespace Graunt.Tests;

public sealed class IrregularRowsTests
{
    private const string BySex = "sex,age,deaths,population\nM,0,1,10\nM,1-4,2,40\nM,5+,7,50\nF,0,3,11\nF,1-4,2,41\nF,5+,5,51\n";
    private const string ByCause = "cause,code,age,deaths,population\nA,a1,0,1,10\nA,a1,1-4,2,40\nA,a1,5+,3,50\nB,b1,1-4,8,40\n";

    [Theory]
    [InlineData("0-1|1-5|5-10|10")]
    [InlineData("0-1|1-4|5-10|10-15|15+", "0,1,5,10,15")]
    [InlineData("0-|1-|5-|10-")]
    [InlineData("Infants|1-4|5-9|>9")]
    [InlineData("Under one year|1-4|5-9|Over 9")]
    [InlineData("Moins d'un an|1-4|5-9|Over 10")]
    [InlineData("0-11 months|1-4|5-9|10-999")]
    [InlineData("0E+00|1-4 (1)|5-9|10-99+")]
    [InlineData("０|1～4歳|5～9歳|10歳以上")]
    [InlineData("0|1-4|5|10|15|20", "0,1,5,10,15,20")]
    public void Labels_are_read_with_their_neighbours(string labels, string starts = "0,1,5,10")
    {
        Outcome outcome = Rates("age,deaths,population\n" + string.Concat(labels.Split('|').Select(label => $"{label},1,10\n")));

        Assert.Equal(starts, string.Join(',', outcome.Rows.Select(row => row["age"])));
        Assert.Equal("", outcome.Rows[^1]["n"]);
    }

    [Fact]
    public void Subtotals_beside_their_single_ages_keep_their_last_age()
    {
        string Block(int from) => $"De {from} a {from + 4} años,5,50\n" + string.Concat(Enumerable.Range(from, 5).Select(age => $"{age} años,1,10\n"));
        Outcome outcome = Rates("age,deaths,population\n" + Block(0) + Block(5) + "Total 0-9,10,100\n10+,1,10\n");

        Assert.Equal(11, outcome.Numbers("deaths").Sum());
        Assert.DoesNotContain("warning", outcome.Error);
    }

    [Fact]
    public void A_gap_among_labels_that_meet_is_named() =>
        Rates("age,deaths,population\n0-1,1,9\n1-5,1,9\n5-10,1,9\n15-20,1,9\n20+,1,9\n").AssertRefused("10-14 are missing");

    [Fact]
    public void A_sum_takes_in_rows_that_cover_few_ages()
    {
        Assert.Equal([6, 4, 12], Rates(BySex + "Unknown,0,2,0\n", "--by", "").Numbers("deaths"));
        Assert.Equal([4, 4, 13], Rates(BySex + "Unknown,5+,1,0\n", "--by", "").Numbers("deaths"));
        Assert.Equal([6, 6, 18], Rates(BySex + "Unknown,Unknown,10,0\n", "--by", "").Numbers("deaths"));
    }

    [Fact]
    public void Unknown_ages_are_spread_over_the_whole_sum() => Assert.Equal([5, 5, 15], Rates(BySex + "M,NA,5,0\n", "--by", "").Numbers("deaths"));

    [Fact]
    public void Only_by_sums_rows_that_nothing_tells_apart()
    {
        Outcome outcome = Rates(BySex + "M,0,4,20\n", "--by", "sex");

        Assert.Equal(5 / 30.0, outcome.Number("nmx", ("sex", "M"), ("age", "0")));
        outcome.AssertSays("warning", "row 8", "row 2");
        Rates(BySex + "M,0,4,20\n", "--where", "sex=M").AssertRefused("stands twice");
    }

    [Theory]
    [InlineData("cause=B")]
    [InlineData("code=b1")]
    public void A_chosen_cause_has_no_deaths_where_it_has_no_row(string where) => Assert.Equal([0, 0.2, 0], Rates(ByCause, "--where", where).Numbers("nmx"));

    [Fact]
    public void A_cause_in_coarser_groups_is_not_lost() => Rates(ByCause + "C,c1,0-4,9,50\n").AssertRefused("row 6", "same ages");

    [Theory]
    [InlineData("0,4,90,100\n1-4,1,400,100\n5+,50,1000,100\nUnknown,0,0,100\n")]
    [InlineData("0,4,90,100\n1-4,1,400,100\n5+,50,1000,100\nTotal,55,1490,100\n")]
    [InlineData("0,4,90,\n1-4,1,400,\n5+,50,1000,\nTotal,55,1490,100\n")]
    public void Births_are_counted_once(string rows)
    {
        Assert.Equal(0.04, Typed.LifeTables("age,deaths,population,births\n" + rows).Number("q0_1"), 1e-12);
        Assert.Equal(0.04, Rates("age,deaths,population,births\n" + rows, "--table", "summary").Number("infant_rate"), 1e-12);
    }

    [Fact]
    public void Both_sexes_in_one_file_are_joined_to_the_sum_of_the_two_in_the_other() => Typed.LifeTables(
        [
            ("a.csv", "age,Male population,Female population,Total population\n" + Typed.Rows("{a},{p},{p},{2p}")),
            ("b.csv", "age,Male deaths,Female deaths\n" + Typed.Rows("{a},{d20},{d80}")),
        ]).AssertExpectancies("sex=male:20 | sex=female:80 | sex=both:32");

    [Theory]
    [InlineData("01", "02", "1", "2")]
    [InlineData("2021", "2022 (provisional)", "2021.0", "2022.0")]
    [InlineData("Pará", "São Paulo", "PARA", "Sao Paulo")]
    public void Labels_are_joined_whatever_their_accents_and_zeros(string first, string second, string otherFirst, string otherSecond) => Typed.LifeTables(
        [
            ("a.csv", "area,age,deaths\n" + Typed.Rows(first + ",{a},{d20}") + Typed.Rows(second + ",{a},{d80}")),
            ("b.csv", "area,age,population\n" + Typed.Rows(otherSecond + ",{a},{2p}") + Typed.Rows(otherFirst + ",{a},{p}")),
        ]).AssertExpectancies($"area={first}:20 | area={second}:160");

    [Fact]
    public void Thousands_may_have_three_decimals() =>
        Assert.Equal([1250, 40125], Rates("age,deaths,population (thousands)\n0,5,1.250\n1+,9,40.125\n").Numbers("population"));

    [Fact]
    public void Person_years_lived_beside_deaths_are_the_population() =>
        Typed.LifeTables("age,deaths,Person-years lived\n" + Typed.Rows("{a},{d40},{p}")).AssertExpectancies(":40");

    [Theory]
    [InlineData("age,lx,Tx\n0,100,900\n1,90,800\n5,80,480\n")]
    [InlineData("age,lx,Lx\n0,100,95\n1,90,340\n5,80,480\n")]
    [InlineData("age,mx,ex\n0,0.1,9\n1,0.03,9\n5,,6\n")]
    public void The_open_group_is_taken_from_the_columns_that_give_it(string table) =>
        Assert.Equal(6, Workspace.RunOn(table, "lifetable").Number("ex", ("age", "5")), 1e-12);

    [Fact]
    public void Fractions_of_the_interval_become_years()
    {
        string rows = Typed.Rows("{a},{d40},{p},0.5", "0", "1-4", "5-9", "10-14", "15-24", "25+");

        Assert.Equal([0.5, 2, 2.5, 2.5, 5], Workspace.RunOn("age,deaths,population,ax\n" + rows, "lifetable").Numbers("nax")[..^1]);
    }

    [Fact]
    public void A_total_of_causes_under_another_name_is_pointed_out()
    {
        string causes = "cause,age,deaths,population\n" + Typed.Rows("A,{a},{d80},{p}") + Typed.Rows("B,{a},{d80},{p}");

        Typed.LifeTables(causes + Typed.Rows("Ensemble des causes,{a},{d25},{p}")).AssertExpectancies(":25");
        Typed.LifeTables(causes + Typed.Rows("Everything,{a},{d40},{p}")).AssertSays("warning", "\"Everything\" equals all the others");
    }

    [Fact]
    public void Files_for_different_places_are_not_joined_in_silence() => Typed.LifeTables(
        [("a.csv", "area,age,deaths\n" + Typed.Rows("North,{a},{d20}")), ("b.csv", "area,age,population\n" + Typed.Rows("South,{a},{p}"))])
        .AssertSays("warning", "North", "South");

    [Fact]
    public void An_area_called_N_is_no_width() => Typed.LifeTables("area,0,1-4,5+\nN,0.05,0.05,0.05\nS,0.02,0.02,0.02\n", "--values", "nmx")
        .AssertExpectancies("area=N:20 | area=S:50");

    [Fact]
    public void A_plain_count_serves_for_the_indices_of_age()
    {
        string counts = "age,count\n" + string.Concat(Enumerable.Range(0, 100).Select(age => $"{age},{(age % 5 == 0 ? 6 : 1)}\n"));

        Assert.Equal(300, Workspace.RunOn(counts, "ages").Number("value", ("index", "whipple")), 1e-9);
    }

    [Theory]
    [InlineData("")]
    [InlineData("Table 1\n")]
    public void A_header_may_name_an_age(string title) => Assert.Equal(
        [0.02, 0.03], Rates(title + "area,deaths,population,infant,Under 5\nA,2,100,0.1,0.3\nB,3,100,0.2,0.4\n", "--table", "summary").Numbers("crude_rate"));

    [Fact]
    public void A_plain_count_serves_as_a_standard()
    {
        using Workspace workspace = new();
        string data = workspace.Write("data.csv", "age,deaths,population\n0-4,1,10\n5+,2,10\n"), standard = workspace.Write("s.csv", "age,n,count\n0,5,300\n5,,100\n");

        Assert.Equal(0.125, workspace.Run("standardize", data, "--standard", standard).Number("rate"), 1e-12);
    }

    [Fact]
    public void Values_may_name_a_role_for_each_file()
    {
        (string, string)[] files = [("a.txt", "Age,Female,Male\n" + Typed.Rows("{a},{d80},{d20}")), ("b.txt", "Age,Female,Male\n" + Typed.Rows("{a},{p},{p}"))];

        Typed.LifeTables(files).AssertRefused("--values deaths,population");
        Typed.LifeTables(files, "--values", "deaths").AssertRefused("--values deaths,population");
        Typed.LifeTables(files, "--values", "deaths,population").AssertExpectancies("sex=female:80 | sex=male:20");
    }

    [Fact]
    public void A_code_joins_rows_whose_names_are_spelt_two_ways()
    {
        Outcome outcome = Typed.LifeTables(
        [
            ("a.csv", "code,name,age,deaths\n" + Typed.Rows("T,Turkey,{a},{d20}") + Typed.Rows("P,Peru,{a},{d80}")),
            ("b.csv", "code,name,age,population\n" + Typed.Rows("P,Peru,{a},{p}") + Typed.Rows("T,Türkiye,{a},{2p}")),
        ]);

        outcome.AssertExpectancies("code=T,name=Turkey:40 | code=P,name=Peru:80");
        outcome.AssertSays("warning", "\"name\" differs");
    }

    [Fact]
    public void The_same_names_are_joined_under_two_headers() => Typed.LifeTables(
        [
            ("a.csv", "region,age,deaths\n" + Typed.Rows("East,{a},{d20}") + Typed.Rows("West,{a},{d80}")),
            ("b.csv", "area,age,population\n" + Typed.Rows("West,{a},{p}") + Typed.Rows("East,{a},{2p}")),
        ]).AssertExpectancies("region=East:40 | region=West:80");

    private static Outcome Rates(string text, params string[] options) => Workspace.RunOn(text, "rates", options);
}
