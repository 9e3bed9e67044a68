namespace Graunt.Tests;

public sealed class StandardizeCommandTests : IDisposable
{
    private const string BySex = """
        area,sex,age,deaths,population
        A,male,0-64,40,10000
        A,male,65+,120,1000
        A,female,0-64,10,10000
        A,female,65+,80,2000
        B,male,0-64,20,20000
        B,male,65+,120,3000
        B,female,0-64,10,10000
        B,female,65+,80,2000
        """;

    private const string Reference = "Gender,age,deaths,population\nF,0-64,100,100000\nF,65+,800,20000\nM,0-64,200,100000\nM,65+,600,10000\n";

    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void Sweden_at_the_ages_of_Oromia_has_two_deaths_per_thousand() =>
        Assert.Equal(8662.0 / 4_385_469, Workspace.RunAlone("standardize", "example:sweden-1992", "--standard", "example:oromia-1994").Number("rate"), 1e-5);

    [Fact]
    public void Premature_mortality_rescales_the_standard()
    {
        Outcome outcome = Run("age,deaths,population\n0-64,20,10000\n65-74,30,1000\n75+,90,900\n", "--standard", "esp2013", "--ages", "0-74");

        Assert.Equal((80_500 * 0.002 + 10_500 * 0.03) / 91_000, outcome.Number("rate"), 1e-15);
        Assert.Equal(50.0 / 11_000, outcome.Number("crude_rate"), 1e-15);
    }

    [Fact]
    public void Each_cause_is_standardized_over_all_ages()
    {
        double[] expected = [0.16 * 0.001 + 0.645 * 0.002, 0.645 * 0.001 + 0.195 * 0.01];

        Assert.Equal(expected, Run(RatesCommandTests.ByCause, "--standard", "esp2013", "--by", "cause").Numbers("rate"), Close);
        Assert.Equal(expected, Run(RatesCommandTests.ByCause, "--standard", "esp2013", "--table", "causes").Numbers("rate"), Close);
        Assert.Equal(expected.Sum(), Run(RatesCommandTests.ByCause, "--standard", "esp2013").Number("rate"), 1e-15);
    }

    [Theory]
    [InlineData("age,Segi's weights\n65+,1\n0-64,3\n")]
    [InlineData("age,weight\n0-39,0.5\n40-64,0.25\n65+,0.25\n")]
    [InlineData("sex,age,population\nmale,0-64,2\nmale,65+,0.5\nfemale,0-64,1\nfemale,65+,0.5\n")]
    public void An_own_standard_is_matched_by_age_and_not_filtered_with_the_data(string standard) =>
        Assert.Equal(0.75 * 0.004 + 0.25 * 0.12, Run(BySex, "--standard", workspace.Write("standard.csv", standard), "--where", "area=A", "--where", "sex=male").Number("rate"), 1e-15);

    [Fact]
    public void A_reference_by_sex_is_matched_by_sex_and_summed_for_both()
    {
        string file = workspace.Write("reference.csv", Reference);

        Assert.Equal([80, 90, 220, 90], Run(BySex, "--reference", file).Numbers("expected"), Close);
        Assert.Equal(20_000 * 0.0015 + 3000 * 1400 / 30_000.0, Run(BySex, "--reference", file, "--by", "area").Numbers("expected")[0], 1e-9);
    }

    [Fact]
    public void A_reference_for_several_years_is_matched_or_chosen()
    {
        string file = workspace.Write("reference.csv", "year,age,nmx\n2000,0-64,0.002\n2000,65+,0.1\n2010,0-64,0.001\n2010,65+,0.05\n");

        Run(BySex, "--reference", file).AssertRefused("--reference-where", "year=2000");
        Assert.Equal(60, Run(BySex, "--reference", file, "--reference-where", "year=2010").Numbers("expected")[0], 1e-9);
        Assert.Equal(60, Run("year,age,deaths,population\n2010,0-64,40,10000\n2010,65+,120,1000\n", "--reference", file).Number("expected"), 1e-9);
    }

    [Fact]
    public void A_reference_of_the_other_sex_is_used_with_a_note()
    {
        Outcome outcome = Run(BySex, "--reference", workspace.Write("reference.csv", Reference), "--reference-where", "Gender=F");

        Assert.Equal(10 + 40, outcome.Numbers("expected")[0], 1e-9);
        outcome.AssertSays("is for females, but the data is for males");
    }

    [Fact]
    public void A_ratio_needs_only_the_total_of_deaths()
    {
        string file = workspace.Write("reference.csv", "age,nmx\n0-64,0.001\n65+,0.05\n");
        const string people = "area,age,population\nA,0-64,10000\nA,65+,1000\nB,0-64,5000\nB,65+,500\n";

        Assert.Equal([1.5, 0.5], Run(people, workspace.Write("deaths.csv", "area,deaths\nB,15\nA,90\n"), "--reference", file).Numbers("smr"), Close);
        Assert.Equal(1.5, Run("age,population,deaths\n0-64,10000,\n65+,1000,\nTotal,11000,90\n", "--reference", file).Number("smr"), 1e-12);
    }

    [Fact]
    public void Against_the_pooled_groups_expected_deaths_sum_to_the_observed()
    {
        Outcome outcome = Run(BySex, "--reference", "pooled");

        Assert.Equal([2, 1, 140.0 / 220, 1], outcome.Numbers("smr"), Close);
        Assert.Equal(outcome.Numbers("observed").Sum(), outcome.Numbers("expected").Sum(), 1e-9);
    }

    [Fact]
    public void Each_cause_meets_the_same_cause_in_the_reference() =>
        Assert.Equal([1, 1], Run(RatesCommandTests.ByCause, "--by", "cause", "--reference", "data.csv").Numbers("smr"), Close);

    [Theory]
    [InlineData("esp2013", "--standard", "esp2031")]
    [InlineData("one or the other", "--standard", "segi", "--reference", "data.csv")]
    [InlineData("needs --reference", "--reference-where", "year=2000")]
    [InlineData("deaths and population", "--reference", "example:oromia-1994")]
    public void Options_that_cannot_work_are_refused(string words, params string[] options) => Run(BySex, options).AssertRefused(words);

    private static bool Close(double a, double b) => Math.Abs(a - b) <= 1e-12 * a;

    private Outcome Run(string data, params string[] options) => workspace.Run(["standardize", workspace.Write("data.csv", data), .. options]);
}
