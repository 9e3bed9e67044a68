using Graunt.Analyses;

namespace Graunt.Tests;

public class BrassCommandTests
{
    /// <summary>P1/P2 is 0.2 and P2/P3 is 0.5, and a tenth of the children of mothers aged 20-24 have died.</summary>
    private const string Counts = """
        age,women,born,surviving
        15-19,1000,200,180
        20-24,1000,1000,900
        25-29,1000,2000,1760
        30-34,1000,3000,2600
        35-39,1000,4000,3400
        40-44,1000,4500,3800
        45-49,1000,4600,3800

        """;

    /// <summary>Manual X, table 47, West, 20-24.</summary>
    private const double SecondYear = 0.1 * (1.2563 - 0.5381 * 0.2 - 0.2637 * 0.5);

    [Theory]
    [InlineData(Counts)]
    [InlineData("age,women,ceb,dead\n15,10,2,0\n20,10,10,1\n25,10,20,2\n")]
    [InlineData("age,count,born,surviving\n0-14,30,,\n15-19,10,2,2\n20-24,10,10,9\n25-29,10,20,18\n30+,50,990,999\n")]
    [InlineData("age,parity,proportion_dead\n15-19,0.2,0.1\n20-24,1,0.1\n25-29,2,0.12\n")]
    [InlineData("age,ceb,cs\n15-19,0.2,0.18\n20-24,1.0,0.9\n25-29,2.1,1.76\n", "--p2-p3", "0.5")]
    [InlineData("age,proportion_dead\n20-24,0.1\n", "--p1-p2", "0.2", "--p2-p3", "0.5")]
    [InlineData("Age,Women,Mean CEB,Mean CS\n15-19,50,0.2,0.18\n20-24,40,1.0,0.9\n25-29,30,2.0,1.76\n")]
    [InlineData("age,women,ceb,cs\n15-19,50,0.2,0.18\n20-24,40,1.0,0.9\n25-29,30,2.0,1.76\n")]
    [InlineData(Counts, "--ages", "20-34")]
    public void Every_kind_of_table_gives_Trussells_estimate(string text, params string[] options) =>
        Assert.Equal(SecondYear, Workspace.RunOn(text, "brass", options).Number("qx", ("age", "20")), 1e-12);

    [Theory, InlineData("Female population"), InlineData("Total women"), InlineData("Mujeres")]
    public void The_header_of_the_women_does_not_make_the_children_girls(string header) =>
        Assert.Equal(Workspace.RunOn(Counts, "brass").Output, Workspace.RunOn(Counts.Replace("women", header), "brass").Output);

    [Fact]
    public void A_table_of_one_sex_is_asked_whose_sex_it_is()
    {
        Workspace.RunOn(WithColumn("sex", "female"), "brass").AssertSays("taken as the children's");
        Assert.DoesNotContain("taken as the children's", Workspace.RunAlone("brass", "example:pakistan-children", "--where", "sex=female").Error);
    }

    [Fact]
    public void Single_years_are_summed_and_other_ages_left_out()
    {
        string text = "age,women,born,dead\n" + string.Concat(Enumerable.Range(12, 20).Select(age => $"{age},10,{(age < 20 ? 2 : age < 25 ? age - 12 : 20)},1\n"));

        Outcome outcome = Workspace.RunOn(text, "brass");

        Assert.Equal([15, 20, 25], outcome.Numbers("age"));
        Assert.Equal(SecondYear, outcome.Number("qx", ("age", "20")), 1e-12);
        outcome.AssertSays("12-14 and 30-31 were left out");
    }

    [Fact]
    public void Boys_and_girls_taken_together_keep_the_same_mothers()
    {
        string text = "area,sex,age,women,born,dead\nA,male,15-19,100,10,1\nA,male,20-24,100,52,6\nA,male,25-29,100,100,9\n"
            + "A,female,15-19,100,10,1\nA,female,20-24,100,48,4\nA,female,25-29,100,100,9\n";

        Outcome outcome = Workspace.RunOn(text, "brass", "--by", "area");

        Assert.Equal([0.2, 1, 2], outcome.Numbers("parity"));
        Assert.Equal(SecondYear, outcome.Number("qx", ("age", "20")), 1e-12);
    }

    [Theory, InlineData("1975.7", 1975.7), InlineData("1975-03-15", 1975.2), InlineData("March 1975", 1975.2)]
    public void Estimates_are_dated_from_the_survey(string typed, double survey)
    {
        // Manual X, table 48, West, 20-24.
        double yearsAgo = 1.3062 + 5.5677 * 0.2 + 0.2962 * 0.5;

        Assert.Equal(survey - yearsAgo, Workspace.RunOn(Counts, "brass", "--survey-date", typed).Number("date", ("age", "20")), 0.001);
        Assert.Equal(survey - yearsAgo, Workspace.RunOn(WithColumn("survey_date", typed), "brass").Number("date", ("age", "20")), 0.001);
    }

    [Fact]
    public void The_mean_age_is_weighted_as_each_variant_wants()
    {
        // The same rate at 20-24 and 30-34, but three times the women and births at 20-24.
        string text = "age,women,parity,proportion_dead,births\n15-19,300,0.2,0.1,0\n20-24,300,1,0.1,30\n25-29,200,2,0.1,0\n30-34,100,3,0.1,10\n35-39,100,4,0.1,0\n40-44,100,4,0.1,0\n";

        Assert.Equal(27.5, Workspace.RunOn(text, "brass", "--variant", "brass", "--table", "summary").Number("mean_age"), 1e-9);
        Assert.Equal(25, Workspace.RunOn(text, "brass", "--variant", "palloni-heligman", "--table", "summary").Number("mean_age"), 1e-9);
    }

    [Fact]
    public void Two_dated_life_expectancies_give_the_gain()
    {
        Outcome outcome = Workspace.RunOn(Counts, "brass", "--e0-trend", "1962=45,1970=47");

        Assert.Equal(SecondYear + 0.25 * (0.009 - 0.054 * 0.5), outcome.Number("qx_current", ("age", "20")), 1e-12);
        Assert.Empty(outcome.Rows[0]["qx_current"]);
    }

    [Fact]
    public void All_families_are_compared_in_one_run()
    {
        Outcome outcome = Workspace.RunOn(Counts, "brass", "--family", "all");

        Assert.Equal(28, outcome.Rows.Count);
        Assert.Equal(0.1 * (1.2390 - 0.6865 * 0.2 - 0.2745 * 0.5), outcome.Number("qx", ("family", "north"), ("age", "20")), 1e-12);
    }

    [Theory]
    [InlineData("", "", "15-19 is unreliable")]
    [InlineData("", "", "over all women")]
    [InlineData("4600,3800", "4100,3400", "omitted children")]
    [InlineData("200,180", "700,630", "only married women")]
    [InlineData("200,180", "500,450", "outside the range")]
    [InlineData("1000,900", "1000,999", "outside the Coale-Demeny West tables")]
    [InlineData("", "", "unconfirmed", "--variant", "sullivan")]
    [InlineData("", "", "Give --mean-age", "--variant", "brass")]
    [InlineData("", "", "--mean-age was not used", "--mean-age", "27")]
    [InlineData("", "", "only for the West", "--family", "south", "--e0-gain", "0.3")]
    public void An_experts_cautions_are_notes(string cell, string changed, string words, params string[] options)
    {
        Outcome outcome = Workspace.RunOn(cell.Length == 0 ? Counts : Counts.Replace(cell, changed), "brass", options);

        Assert.Equal(0, outcome.Exit);
        outcome.AssertSays(words);
    }

    [Fact]
    public void Bad_tables_are_refused_with_the_place_and_the_remedy()
    {
        Workspace.RunOn(Counts.Replace("2000,1760", "2000,2001"), "brass").AssertRefused("row 4", "\"surviving\"", "than born");
        Workspace.RunOn(Counts.Replace("3000,2600", "3000,"), "brass").AssertRefused("row 5", "missing");
        Workspace.RunOn(Counts.Replace("women", "respondents_xyz"), "brass").AssertRefused("--column women=");
        Workspace.RunOn(Counts.Replace("15-19,1000,200,180\n", ""), "brass").AssertRefused("P1/P2", "--p1-p2");
        Workspace.RunOn("age,parity,proportion_dead\n15-19,0.2,10\n20-24,1,10\n25-29,2,12\n", "brass").AssertRefused("row 2", "percentages");
        Workspace.RunOn(Counts, "brass", "--family", "chilean").AssertRefused("--variant palloni-heligman");
        Workspace.RunOn(Counts, "brass", "--variant", "palloni-heligman").AssertRefused("--mean-age");
        Workspace.RunOn(Counts, "brass", "--ages", "60-70").AssertRefused("20-34");
        Workspace.RunAlone("brass", "example:pakistan-children", "--ci").AssertRefused("counts");
    }

    [Fact]
    public void The_chart_sets_each_survey_against_its_own_dates()
    {
        BrassAnalysis analysis = new();
        var chart = (LineChart)analysis.Execute(Request.For(analysis, analysis.Demonstration)).Charts(Selection.All)[0];

        Assert.True(chart.X.IsYear);
        Assert.All(["1968", "1975"], survey => Assert.InRange(chart.Panels[0].Items.Where(curve => curve.Name == survey).Max(curve => curve.X.Max()), int.Parse(survey) - 2, int.Parse(survey)));
    }

    private static string WithColumn(string header, string cell) =>
        string.Concat(Counts.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select((line, i) => $"{line},{(i == 0 ? header : cell)}\n"));
}
