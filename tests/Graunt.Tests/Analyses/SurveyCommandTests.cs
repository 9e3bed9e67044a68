namespace Graunt.Tests;

public class SurveyCommandTests
{
    private const string Header = "v005,v008,v021,b3,b5,b7\n";

    // One of three newborns dies, and weighs 2 of 4. The last row is an old birth, which shows that the history is whole.
    private const string Births = Header + "2000000,1390,1,1380,0,0\n1000000,1390,1,1370,1,\n1000000,1390,2,1360,1,\n1000000,1390,2,1200,1,\n";

    [Theory]
    [InlineData(Births)]
    [InlineData("V005,V008,B3,B5,B7\n2000000,1390,1380,no,0\n1000000,1390,1370,Yes,NA\n1000000,1390,1360,1. yes,.\n0,1390,1380,no,0\n")]
    [InlineData("weight,interview_date,birth_date,death_date\n2,2015-10-28,2014-12-20,2015-01-19\n1,2015-10-28,2014-02-10,\n1,2015-10-28,2013-04-10,\n")]
    [InlineData("weight,interview_date,birth_date,age_at_death_months\n2,28/10/2015,02/12/2014,0.5\n1,28/10/2015,10/02/2014,\n1,28/10/2015,10/04/2013,\n")]
    [InlineData("v005,v008,b3_01,b3_02,b5_01,b5_02,b7_01,b7_02\n2000000,1390,1380,,0,,0,\n1000000,1390,1370,1360,1,1,,\n1000000,1390,,,,,,\n")]
    public void Codes_words_dates_and_wide_histories_give_the_same_rate(string file) =>
        Assert.Equal(0.5, Workspace.RunOn(file, "birth-history").Number("estimate", ("indicator", "neonatal")), 1e-12);

    [Theory]
    [InlineData("1000000,1390,1,1380,0,", "row 6", "\"b7\"", "marked as dead")]
    [InlineData("1000000,1390,1,1380,1,3", "row 6", "\"b7\"", "marked as alive")]
    [InlineData("1000000,1390,1,1380,0,-1", "row 6", "\"-1\"", "not an age at death")]
    [InlineData("1000000,,1,1380,1,", "row 6", "\"v008\"", "date of interview")]
    [InlineData("-5,1390,1,1380,1,", "row 6", "\"v005\"", "not a weight")]
    [InlineData("1000000,1390,,1380,1,", "row 6", "\"v021\"", "leave out --ci")]
    [InlineData("1000000,1390,1,soon,1,", "row 6", "\"soon\"", "not a date")]
    public void A_bad_cell_is_named(string row, params string[] words) => Workspace.RunOn($"{Births}{row}\n", "birth-history", "--ci").AssertRefused(words);

    [Fact]
    public void A_bad_cell_fails_only_its_own_group()
    {
        Outcome outcome = Workspace.RunOn($"{Births}1000000,1390,3,1380,0,\n", "birth-history", "--by", "v021");

        Assert.Equal(1, outcome.Exit);
        Assert.Equal(2.0 / 3, outcome.Number("estimate", ("v021", "1"), ("indicator", "neonatal")), 1e-12);
        outcome.AssertSays("v021=3", "row 6");
    }

    [Fact]
    public void A_bare_year_is_not_taken_for_a_century_month() =>
        Workspace.RunOn("interview_date,birth_date,death_date\n2015,2012,\n", "birth-history").AssertRefused("\"2015\"", "row 2");

    [Theory]
    [InlineData(Header + "1,1390,1,1331,1,\n1,1390,2,1380,0,0\n", "", "only the last five years")]
    [InlineData(Births, "--ci --where v021=1", "at least two clusters")]
    [InlineData("v008,b3,b7\n1390,1380,0\n", "--ci", "--column cluster=")]
    [InlineData(Births, "--period 2012-2016", "cut at each interview")]
    [InlineData(Births + "1,1390,1,1380,0,999\n1,1390,1,1380,0,99\n1,1390,1,1200,0,99\n", "", "2 with an unknown age at death")]
    [InlineData(Births + "1,1390,1,1391,1,\n", "", "birth after the interview")]
    public void What_weakens_a_result_is_said(string file, string options, string words)
    {
        Outcome outcome = Workspace.RunOn(file, "birth-history", options.Split(' ', StringSplitOptions.RemoveEmptyEntries));

        Assert.Equal(0, outcome.Exit);
        outcome.AssertSays(words);
    }

    [Theory]
    [InlineData("--years 0-4 --period 2010-2014", "one of them")]
    [InlineData("--years 2010-2014", "use --period")]
    [InlineData("--period 2015", "at least 12")]
    [InlineData("--period 1950-1954", "nobody was at risk")]
    [InlineData("--sex female", "no option --sex")]
    public void A_window_or_option_that_cannot_work_is_refused(string options, string words) => Workspace.RunOn(Births, "birth-history", options.Split(' ')).AssertRefused(words);

    [Fact]
    public void Several_windows_give_what_each_gives_alone()
    {
        Outcome both = Workspace.RunAlone("birth-history", "example:simulated-births", "--years", "0-4,5-9");

        Assert.Equal(Workspace.RunAlone("birth-history", "example:simulated-births", "--years", "5-9").Numbers("estimate"), both.Numbers("estimate")[5..]);
    }

    [Theory]
    [InlineData("birth-history", "simulated-births", "rates", "estimate", "indicator", "under_five", 0.1)]
    [InlineData("siblings", "simulated-siblings", "summary", "q15_50", "sex", "male", 0.25)]
    public void An_example_lies_within_sampling_error_of_its_truth(string command, string example, string table, string column, string key, string row, double truth)
    {
        Outcome outcome = Workspace.RunAlone(command, $"example:{example}", "--ci", "--table", table);

        Assert.Equal(truth, outcome.Number(column, (key, row)), 2 * outcome.Number("se", (key, row)));
    }

    [Theory]
    [InlineData("v008,mm1,mm2,mm4,mm8\n1390,2,0,1150,1389\n1390,2,1,1150,\n1390,9,1,1150,\n1390,2,0,1150,9998\n")]
    [InlineData("v008,mm1,mm2,mm4,mm8\n1390,female,dead,1150,1389\n1390,Female,Alive,1150,NA\n1390,female,don't know,1150,\n1390,female,dead,1150,\n")]
    [InlineData("v008,mm1_01,mm1_02,mm1_03,mm2_01,mm2_02,mm2_03,mm4_01,mm4_02,mm4_03,mm8_01,mm8_02,mm8_03\n1390,2,9,2,0,9,1,1150,1150,1150,1389,,\n1390,1,,,8,,,1150,,,,,\n")]
    [InlineData("interview_date,sex,birth_date,death_date\n2015-10-28,F,1995-10-03,2015-09-30\n2015-10-28,F,1995-10-03,\n2015-10-28,,1995-10-03,\n2015-10-28,F,1995-10-03,unknown\n")]
    public void Siblings_are_read_wide_or_long_and_those_left_out_are_counted(string file)
    {
        Outcome outcome = Workspace.RunOn(file, "siblings");

        // Two sisters turn 20 in the month of interview, and one dies in the month before.
        Assert.Equal(1 / 10.0, outcome.Number("nmx", ("sex", "female"), ("age", "15")), 1e-12);
        outcome.AssertSays("left out 2 of 4 siblings");
    }

    [Fact]
    public void A_column_of_one_sibling_cannot_part_the_respondents() =>
        Workspace.RunOn("v008,mm1_01,mm2_01,mm4_01,mm8_01\n1390,2,1,1150,\n", "siblings", "--by", "mm1").AssertRefused("mm1_01", "one row a person");
}
