using static Graunt.Tests.Typed;

namespace Graunt.Tests;

public class TableFindingTests
{
    private const string Sexes = "sex=male:40 | sex=female:50";
    private const string Header = "age,deaths,population\n";
    private static readonly string Men = Rows("{a},{d40},{p}"), Women = Rows("{a},{d50},{p}");

    [Theory]
    [InlineData("Deaths and population\n\n", "")]
    [InlineData("Table 3. Deaths and population, Ruritania, 2019\n", "\nSource: civil registration, table 4, 2019\n")]
    [InlineData("# Exported: 2024-01-05\n# Source: somewhere\n", ",,\n,,\n")]
    [InlineData("Country,Ruritania\nRadix,100000\n\n", "Note: provisional\n* Includes residents abroad\n")]
    [InlineData("Country:,Ruritania,\nUpdated:,2024-03-01,\n", "\n1,Figures are provisional and may change,\n")]
    [InlineData("", "\nCrude death rate,20.0,\nLife expectancy at age 0,50,\n")]
    [InlineData("Deaths,2019,\n", "")]
    [InlineData("Details,Values,\n", "\n(1) Provisional\n1 Excludes stillbirths\n")]
    [InlineData("", "\"---\"\n\"Dataset: made up\"\n\"Years: 2018; 2019\"\n")]
    public void Text_round_the_table_is_skipped(string above, string below) => LifeTables(above + Header + Women + below).AssertExpectancies(":50");

    [Theory]
    [InlineData("age,deaths,population\n,-,-\n")]
    [InlineData("Age,Deaths,Population\n(years),(number),(persons)\n")]
    [InlineData("Age,Number of,Mid-year\ngroup,deaths,population\n")]
    [InlineData("Age,Deaths,Population\nx,Dx,Px\n")]
    [InlineData("Age,Deaths,Population\n---,---,---\n")]
    [InlineData("Age,Deaths,Population\n:--,--:,--:\n")]
    [InlineData(",Deaths,Population\n")]
    [InlineData("Altersgruppe,Deaths,Population\n")]
    public void Headers_may_take_several_rows_or_leave_the_corner_unnamed(string header) => LifeTables(header + Women).AssertExpectancies(":50");

    [Fact]
    public void Empty_rows_and_columns_before_the_table_are_passed_over() => LifeTables(",,,,\n,," + Header + Rows(",,{a},{d50},{p}")).AssertExpectancies(":50");

    [Fact]
    public void A_title_cut_at_its_commas_keeps_its_unit() => LifeTables("Death rates per 1,000, by age\nage,mx\n" + Rows("{a},20")).AssertExpectancies(":50");

    [Fact]
    public void Row_numbers_need_no_header() => LifeTables($"{Header}1,0,40,2000\n2,1-4,160,8000\n3,5+,360,18000\n").AssertExpectancies(":50");

    [Fact]
    public void A_comma_that_lacks_its_quotation_marks_is_refused() =>
        LifeTables($"age,deaths,population,\n0,40,200,\n1-4,160,8,000,\n5+,360,900,\n").AssertRefused("row 3", "quotation marks");

    [Fact]
    public void Skipped_rows_are_named() => LifeTables($"Title\n{Header}0,40,2000\n{Header}1-4,160,8000\n(continued)\n5+,360,18000\n\nSource: made up\n")
        .AssertSays("headers are in row 2", "repeated headers in row 4", "rows 6 and 9");

    [Fact]
    public void A_second_table_is_left_out_with_a_warning()
    {
        Outcome outcome = LifeTables(Header + Women + "\nindicator,lower,upper\ne0,48,52\ne5,47,53\n");
        outcome.AssertExpectancies(":50");
        outcome.AssertSays("warning", "rows 7-8");
    }

    [Theory]
    [InlineData("1-4,,", "row 3")]
    [InlineData("1-4,see note,see note", "row 3")]
    [InlineData("\n1-4,withheld,withheld", "row 4")]
    public void A_row_that_has_lost_its_figures_is_still_a_row(string row, string place) => LifeTables($"{Header}0,40,2000\n{row}\n5+,360,18000\n").AssertRefused(place);

    [Theory]
    [InlineData("#DIV/0!")]
    [InlineData("about 2 in 100 of them")]
    public void A_bad_first_row_is_still_a_row(string cell) => LifeTables($"age,mx\n0,{cell}\n1-4,0.02\n5+,0.02\n").AssertRefused("row 2", cell);

    [Fact]
    public void A_footnote_that_names_an_age_is_not_a_row() =>
        LifeTables($"area,{Header}{Rows("North,{a},{d50},{p}")}---\nAges: 0 years; 1-4\n\"years; 5+ years\"\n").AssertExpectancies(":50");

    [Fact]
    public void Totals_over_ages_and_groups_make_no_group() =>
        LifeTables($"sex,{Header}{Rows("male,{a},{d40},{p}")}male total,,700,28000\n{Rows("female,{a},{d50},{p}")}Total,,1260,56000\n").AssertExpectancies(Sexes);

    [Fact]
    public void Figures_without_headers_are_refused() => LifeTables(Women).AssertRefused("no headers", "row 1");

    [Theory]
    [InlineData("{h}Males,,\n{m}Females,,\n{f}")]
    [InlineData("{h},Hommes,\n{m}\n,Femmes,\n{f}")]
    [InlineData("Males\n{h}{m}\nFemales\n{h}{f}")]
    [InlineData("Table 1. Life table for men, Ruritania\n\n{h}{m}Source: made up\n\nTable 2. Life table for women, Ruritania\n\n{h}{f}")]
    [InlineData("Hombres,deaths,population\n{m}\nMujeres,deaths,population\n{f}")]
    [InlineData(",Males,\n{h}{m}\n,Females,\n{h}{f}")]
    [InlineData("{h}Males,700,28000\n{m}Females,560,28000\n{f}")]
    public void Stacked_blocks_become_sexes(string layout) => LifeTables(layout.Replace("{h}", Header).Replace("{m}", Men).Replace("{f}", Women)).AssertExpectancies(Sexes);

    [Fact]
    public void Blocks_nest() => LifeTables($"{Header}2019\nMales\n{Men}Females\n{Women}2020\nMales\n{Women}Females\n{Men}")
        .AssertExpectancies("sex=male,year=2019:40 | sex=female,year=2019:50 | sex=male,year=2020:50 | sex=female,year=2020:40");

    [Fact]
    public void Blocks_under_other_words_become_groups() => LifeTables($"{Header}North\n{Men}South\n{Women}").AssertExpectancies("group=North:40 | group=South:50");

    [Fact]
    public void Blocks_may_each_hold_one_kind_of_figure() =>
        LifeTables($"Deaths\nAge,Male,Female\n{Rows("{a},{d40},{d50}")}\nPopulation (thousands)\nAge,Male,Female\n0,2,2\n1-4,8,8\n5+,18,18\n").AssertExpectancies(Sexes);

    [Theory]
    [InlineData("Age,Males,,Females,\n,Deaths,Population,Deaths,Population\n", "{a},{d40},{p},{d50},{p}")]
    [InlineData("Age,Deaths,,Population,\n,Male,Female,Male,Female\n", "{a},{d40},{d50},{p},{p}")]
    [InlineData("Edad,Defunciones,Defunciones,Población,Población\nEdad,H,M,H,M\n", "{a},{d40},{d50},{p},{p}")]
    [InlineData("Males,,,,Females,,\nAge,Deaths,Population,,Age,Deaths,Population\n", "{a},{d40},{p},,{a},{d50},{p}")]
    [InlineData(",Males,,,Females,\nAge,Deaths,Population,Age,Deaths,Population\n", "{a},{d40},{p},{a},{d50},{p}")]
    [InlineData(",,Males,,Females\nAge,Deaths,Population,Deaths,Population\n", "{a},{d40},{p},{d50},{p}")]
    public void Blocks_side_by_side_become_sexes(string header, string row) => LifeTables(header + Rows(row)).AssertExpectancies(Sexes);

    [Fact]
    public void Blocks_side_by_side_keep_their_own_ages() =>
        LifeTables("Males,,,Females,,\nAge,Deaths,Population,Age,Deaths,Population\n0,50,2000,0,40,2000\n1+,200,8000,1-4,160,8000\n,,,5+,360,18000\n").AssertExpectancies(Sexes);

    [Fact]
    public void Blocks_side_by_side_under_other_words_become_groups() =>
        LifeTables("Age,Urban,,Rural,\n,Deaths,Population,Deaths,Population\n" + Rows("{a},{d50},{p},{d40},{p}")).AssertExpectancies("group=Urban:50 | group=Rural:40");

    [Fact]
    public void Tables_side_by_side_are_not_matched_by_position() =>
        LifeTables("Age,Deaths,,Age,Population\n0,40,,1-4,8000\n1-4,160,,0,2000\n5+,360,,5+,18000\n").AssertRefused("row 2", "side by side");

    [Fact]
    public void Blocks_side_by_side_under_no_words_are_refused() =>
        LifeTables("Age,Deaths,Population,Deaths,Population\n" + Rows("{a},{d50},{p},{d40},{p}")).AssertRefused("two columns");

    [Fact]
    public void A_label_holds_for_the_empty_cells_under_it() => LifeTables(
        $"area,sex,{Header}North,male,0,50,2000\n,,1+,200,8000\n,female,0,40,2000\n,,1+,160,8000\nSouth,male,0,100,2000\n,,1+,400,8000\n,female,0,80,2000\n,,1+,320,8000\n")
        .AssertExpectancies("area=North,sex=male:40 | area=North,sex=female:50 | area=South,sex=male:20 | area=South,sex=female:25");

    [Theory]
    [InlineData("côte")]
    [InlineData("Co\u0302te")]
    [InlineData("Côte.")]
    public void A_label_typed_in_two_ways_is_one_group(string label) =>
        LifeTables($"area,{Header}{label},0,40,2000\nCôte,1-4,160,8000\nCôte,5+,360,18000\n{Rows("Hill,{a},{d40},{p}")}").AssertExpectancies("area=Côte:50 | area=Hill:40");

    [Fact]
    public void Labels_that_look_alike_but_share_ages_stay_apart() =>
        LifeTables($"blood,{Header}{Rows("A+,{a},{d50},{p}\nA-,{a},{d40},{p}")}").AssertExpectancies("blood=A+:50 | blood=A-:40");

    [Fact]
    public void An_age_holds_for_the_sexes_under_it() => LifeTables("age,sex,deaths,population\n" + Rows("{a},male,{d40},{p}\n,female,{d50},{p}")).AssertExpectancies(Sexes);

    [Theory]
    [InlineData("male,cancer,unknown\n")]
    [InlineData("male,cancer,\nfemale,stroke,\n")]
    [InlineData("male,a,\nmale,b,\nfemale,c,\nmale,d,unknown\nfemale,e,\n")]
    public void First_records_with_no_figures_are_not_part_of_the_header(string first) => Assert.Equal(
        first.Count('\n') + 2, Workspace.RunOn($"sex,cause,age\n{first}male,cancer,4\nmale,heart,70\n", "tabulate").Numbers("count").Sum(), 1e-9);

    [Fact]
    public void A_cause_with_no_figure_is_not_passed_over_quietly()
    {
        Workspace.RunOn("Cause,Deaths\nMalaria,unknown\nHIV,20\nTB,30\n", "rates").AssertRefused("row 2");
        Workspace.RunOn("Cause,Deaths\nHIV,20\nMalaria,\nTB,30\n", "rates").AssertSays("warning: data.csv, row 3");
    }

    [Fact]
    public void Records_keep_rows_with_empty_cells_and_lose_their_footer()
    {
        Outcome outcome = Workspace.RunOn("Deaths registered\n\nsex,age\nmale,3\nfemale,3\nmale,\nmale,4\n\nSource: made up\n", "tabulate", "--unknown-age", "drop");
        Assert.Equal(3, outcome.Numbers("count").Sum());
        outcome.AssertSays("skipped the text in row 9");
    }
}
