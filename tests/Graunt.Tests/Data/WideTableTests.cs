using static Graunt.Tests.Typed;

namespace Graunt.Tests;

public class WideTableTests
{
    private const string Sexes = "sex=male:40 | sex=female:50", Years = "year=2010:40 | year=2020:50";

    [Theory]
    [InlineData("male_deaths,female_deaths,male_population,female_population", Sexes)]
    [InlineData("DeathMale,DeathFemale,PopMale,PopFemale", Sexes)]
    [InlineData("Deaths (men),Deaths (women),Population (men),Population (women)", Sexes)]
    [InlineData("deaths_m,deaths_f,pop_m,pop_f", Sexes)]
    [InlineData("Décès hommes,Décès femmes,Population masculine,Population féminine", Sexes)]
    [InlineData("deaths_2010,deaths_2020,pop2010,pop2020", Years)]
    [InlineData("2010 Deaths,2020 Deaths,2010 Population,2020 Population", Years)]
    public void A_header_may_name_a_role_with_a_sex_or_a_year(string headers, string expected) =>
        LifeTables($"age,{headers}\n" + Rows("{a},{d40},{d50},{p},{p}")).AssertExpectancies(expected);

    [Fact]
    public void A_column_with_no_sex_beside_the_sexes_is_their_total() =>
        LifeTables("age,deaths,deaths_male,deaths_female,pop_total,pop_male,pop_female\n"
            + Rows("{a},{d20},{d40},{d40},{2p},{p},{p}")).AssertExpectancies("sex=both:40 | sex=male:40 | sex=female:40");

    [Fact]
    public void A_total_population_is_not_lent_to_each_sex() => Assert.Equal(2, LifeTables("age,male deaths,female deaths,population\n" + Rows("{a},{d40},{d50},{2p}")).Exit);

    [Fact]
    public void Years_that_only_describe_their_columns_make_no_groups() => LifeTables("age,Deaths 2019-2021,Population 2020\n" + Rows("{a},{d50},{p}")).AssertExpectancies(":50");

    [Theory]
    [InlineData(",0,1-4,5+\nDeaths,40,160,360\nPopulation,2000,8000,18000\n")]
    [InlineData("Age,0,1,2,3,4,5+,Total\nDeaths,40,40,40,40,20,360,540\nPopulation,2000,2000,2000,2000,1000,18000,27000\n")]
    [InlineData("Age,0,1,5,10,15\nDeaths,40,160,360,20,20\nPopulation,2000,8000,18000,1000,1000\n")]
    [InlineData("Edad,Menores de 1 año,1-4,5 y más\nDefunciones,40,160,360\nPoblación (miles),2,8,18\n")]
    [InlineData("deaths_0,deaths_1_4,deaths_5plus,pop_0,pop_1_4,pop_5plus\n40,160,360,2000,8000,18000\n")]
    [InlineData("Deaths,,,Population,,\n0,1-4,5+,0,1-4,5+\n40,160,360,2000,8000,18000\n")]
    public void Ages_may_run_across(string file) => LifeTables(file).AssertExpectancies(":50");

    [Fact]
    public void Rows_may_name_both_a_role_and_a_sex() =>
        LifeTables(",0,1+\nMale deaths,50,200\nFemale deaths,40,160\nMale population,2000,8000\nFemale population,2000,8000\n").AssertExpectancies(Sexes);

    [Fact]
    public void An_indicator_column_names_the_values()
    {
        string file = "sex,age,Indicator,Unit,Value\n" + Rows("male,{a},Deaths,deaths,{d40}\nmale,{a},People at risk,people,{p}\nmale,{a},Marriages,events,7");
        Outcome outcome = LifeTables(file, "--column", "population=People at risk");
        outcome.AssertExpectancies("sex=male:40");
        outcome.AssertSays("left out the rows of \"Marriages\"");
    }

    [Theory]
    [InlineData("Age,2010,2020\n0,0.025,0.02\n1-4,0.025,oops\n5+,0.025,0.02\n", "row 3, column \"2020\"")]
    [InlineData("Year,0,1-4,5+\n2010,0.025,0.025,0.025\n2020,0.02,oops,0.02\n", "row 3, column \"1-4\"")]
    public void A_fault_is_placed_in_the_cell_as_typed(string file, string place) => LifeTables(file, "--values", "nmx").AssertSays(place, "oops");

    [Fact]
    public void Cells_that_nothing_names_need_values()
    {
        string file = "Year,X2010,X2020\n" + Rows("{a},0.025,0.02");
        LifeTables(file).AssertRefused("--values");
        LifeTables(file, "--values", "mx").AssertExpectancies(Years);
        LifeTables("Death rates by age and year\n" + file).AssertExpectancies(Years);
    }

    [Fact]
    public void A_file_name_is_the_last_resort()
    {
        Outcome outcome = LifeTables([("deaths.csv", "Age,Men,Women\n" + Rows("{a},{d40},{d50}")), ("pop_2020.csv", "Age,Men,Women\n" + Rows("{a},{p},{p}"))]);
        outcome.AssertExpectancies(Sexes);
        outcome.AssertSays("file's name");
    }

    [Theory]
    [InlineData]
    [InlineData("--column", "population=count")]
    [InlineData("--values", "population")]
    public void A_count_beside_a_file_of_deaths_is_the_population(params string[] options) =>
        LifeTables([("a.csv", "age,deaths\n" + Rows("{a},{d50}")), ("b.csv", "age,n,count\n0,1,2000\n1,4,8000\n5,,18000\n")], options).AssertExpectancies(":50");

    [Fact]
    public void Plain_columns_hold_what_values_says() =>
        LifeTables("Age,North,South\n" + Rows("{a},0.025,0.02"), "--values", "nmx").AssertExpectancies("group=North:40 | group=South:50");

    [Fact]
    public void Titles_tell_stacked_files_apart() => LifeTables(
        [("a.csv", "Males 2010\nage,mx\n" + Rows("{a},0.025")), ("b.csv", "Females 2020\nage,mx\n" + Rows("{a},0.02"))]).AssertExpectancies(
            "sex=male,year=2010:40 | sex=female,year=2020:50");

    [Theory]
    [InlineData("Total")]
    [InlineData("Deaths")]
    [InlineData("All causes")]
    public void A_column_of_all_deaths_beside_the_causes_is_their_total(string total) => Assert.Equal(
        50, Workspace.RunOn($"age,population,{total},cancer\n" + Rows("{a},{p},{d50},{d80}"), "causes", "--causes", "cancer", "--method", "constant").Numbers("e0")[0], 1e-9);

    [Fact]
    public void Causes_within_others_are_not_counted_twice()
    {
        string file = "cause,age,deaths,population\n"
            + Rows("Cancer (C00-C97),{a},{d80},{p}\nLung (C33-C34),{a},1,{p}\n\"Heart (I00-I09,I20-I51)\",{a},{d80},{p}\nInfarction (I21),{a},2,{p}");
        Outcome outcome = LifeTables(file);
        outcome.AssertExpectancies(":40");
        outcome.AssertSays("warning", "Lung (C33-C34)");
    }
}
