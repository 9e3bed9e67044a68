using System.Security.Cryptography;
using System.Text;
using System.Xml.Linq;
using Graunt.Analyses;
using Graunt.Data;
using Graunt.Reports;

namespace Graunt.Tests;

public class DocumentTests
{
    private const string Pakistan = "example:pakistan-1999";

    public static TheoryData<string> Commands => EveryCommandTests.Commands;

    [Theory, MemberData(nameof(Commands))]
    public void Every_demonstration_has_tidy_charts_with_their_own_names(string command)
    {
        IReadOnlyList<Chart> charts = Demonstrate(command).Charts(Selection.All);

        Assert.Distinct(charts.Select(chart => chart.Name));
        Assert.All(charts, chart => new Picture(chart).AssertTidy());
    }

    [Fact]
    public void The_picture_in_the_docs_is_what_the_command_draws()
    {
        const string Image = "docs/images/death-rates.svg", Command = $"lifetable {Pakistan} --where sex=male,female --output";
        using Workspace workspace = new();
        workspace.Run([.. Command.Split(' '), "x.svg"]);

        Assert.True(Manual.Read(Image) == File.ReadAllText(workspace.PathOf("x.svg")), $"Draw it again: graunt {Command} {Image}");
    }

    [Fact]
    public void An_unknown_chart_is_refused_with_the_charts_and_the_nearest() =>
        Workspace.RunAlone("lifetable", Pakistan, "--chart", "survivers", "--output", "x.svg")
            .AssertRefused("\"rates\"", "\"expectancy\"", "Did you mean \"survivors\"?");

    [Fact]
    public void A_result_with_no_chart_is_refused_as_svg() =>
        Assert.Contains("no chart", Assert.Throws<InputException>(() => SvgChart.Chosen(Showing(ResultTable.Of(new("t", "T", []), _ => { })))).Message);

    [Fact]
    public void A_report_keeps_labels_as_text_and_asks_for_nothing_outside()
    {
        XElement page = Report(Districts("<b>A&B", "=1+2", "</svg><script>") + "<i>,0,1,0\n<i>,1+,1,0\n");

        Assert.DoesNotContain(page.Descendants(), element => element.Name.LocalName is "b" or "i" or "script" or "link" or "img");
        Assert.All(page.Descendants().Attributes().Where(attribute => attribute.Name.LocalName is "href" or "src"), link => Assert.StartsWith("#", link.Value));
        Assert.Superset(new HashSet<string> { "<b>A&B", "=1+2", "</svg><script>" }, page.Descendants("td").Select(cell => cell.Value).ToHashSet());
        Assert.Contains("district=<i>", Section(page, "failures"));
    }

    [Fact]
    public void A_report_opens_with_the_finding_and_ends_with_the_command_and_checksum()
    {
        string data = Districts("North");
        XElement page = Report(data, "--ci");

        // With the same rate of 0.02 at every age, life expectancy is 50 years.
        Assert.Contains("50.00 years", page.Descendants("section").First().Value);
        Assert.Contains("(Chiang 1984; Silcocks et al. 2001).", Section(page, "methods"));
        Assert.Contains("graunt lifetable data.csv --ci --output", Section(page, "reproduce"));
        Assert.Contains($"{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(data)))}  data.csv", Section(page, "reproduce"));
    }

    [Fact]
    public void Files_that_options_name_get_a_checksum_and_built_in_choices_do_not()
    {
        using Workspace workspace = new();
        string data = workspace.Write("data.csv", Districts("North")), standard = workspace.Write("standard.csv", "age,population\n0,1\n1+,9\n");
        string[] Inputs(string choice)
        {
            Assert.Equal(0, workspace.Run("standardize", data, "--standard", choice, "--output", "report.html").Exit);
            return [.. XElement.Load(workspace.PathOf("report.html")).Descendants("pre").Skip(1).Select(line => line.Value[66..])];
        }

        Assert.Equal([data, standard], Inputs(standard));
        workspace.Write(data, "age,deaths,population\n0-4,20,1000\n5+,2000,100000\n");
        Assert.Equal([data], Inputs("who2000"));
    }

    [Fact]
    public void A_report_of_many_groups_stays_small_and_says_what_it_left_out()
    {
        XElement page = Report(Districts([.. Enumerable.Range(0, 2500).Select(i => $"Area {i}")]));

        Assert.True(page.ToString(SaveOptions.DisableFormatting).Length < 400_000);
        Assert.Contains("of 2,500 groups. For the whole table, run the command with --table summary", page.Value);
    }

    [Fact]
    public void A_table_with_marks_comes_first_and_keeps_its_marked_rows()
    {
        TableSpec spec = new("plain", "Plain", [new("x", Display.Whole, "a number")]);
        ResultTable marked = ResultTable.Of(spec with { Name = "marked" }, rows => Enumerable.Range(0, 900).ToList()
            .ForEach(i => rows.Add(new Cell(i, Remark: i == 888 ? "Should be <8>." : null))));
        XElement first = XElement.Parse(HtmlReport.Render(Showing(ResultTable.Of(spec, rows => rows.Add(1)), marked))).Descendants("section").ElementAt(1);

        XElement cell = Assert.Single(first.Descendants("td"), cell => cell.Attribute("class")?.Value == "marked");
        Assert.Equal(("1", "888"), (cell.Element("sup")!.Value, cell.Nodes().OfType<XText>().Single().Value));
        Assert.Equal("Should be <8>.", Assert.Single(first.Descendants("li")).Value);
        Assert.Contains("600 of 900 rows", first.Value);
    }

    [Theory]
    [InlineData("Coale, A. J. and Demeny, P. (1966). Regional Model Life Tables.", "Done (Coale and Demeny 1966). Checked.")]
    [InlineData("van Raalte, A., Sasson, I. and Martikainen, P. (2018). The case.", "Done (van Raalte et al. 2018). Checked.")]
    [InlineData("United Nations (1983). Manual X.", "Done (United Nations 1983). Checked.")]
    [InlineData("A page with no year.", "Done. Checked.")]
    public void Methods_cite_their_sources_by_author_and_year(string source, string expected) =>
        Assert.Equal(expected, Citations.Cited(new("Done. Checked.", source)));

    [Fact]
    public void Life_tables_over_many_years_give_a_trend_and_curves_from_the_first_to_the_last()
    {
        string data = "year,age,nmx\n" + string.Concat(Enumerable.Range(0, 31)
            .Select(i => FormattableString.Invariant($"{1980 + i},0,{1.0 / (50 + i)}\n{1980 + i},1+,{1.0 / (50 + i)}\n")));
        var charts = LifeTableChartsOf(data).OfType<LineChart>().ToDictionary(chart => chart.Name);

        Curve trend = Assert.Single(charts["trend"].Panels[0].Items);
        Assert.All(trend.X.Zip(trend.Y), point => Assert.Equal(point.First - 1930, point.Second, tolerance: 1e-6));
        Assert.Equal(["1980", "1986", "1992", "1998", "2004", "2010"], charts["rates"].Panels[0].Items.Select(curve => curve.Name));
    }

    [Fact]
    public void Over_several_years_groups_are_ranked_in_the_last()
    {
        string data = "sex,year,age,nmx\n" + string.Concat(
            from sex in (string[])["male", "female"]
            from year in (int[])[2010, 2020,
                2000]
            from age in (string[])["0", "1+"]
            select $"{sex},{year},{age},0.0{(year == 2020 ? 2 : 4)}\n");
        DotChart ranks = LifeTableChartsOf(data).OfType<DotChart>().Single();

        Assert.EndsWith("2020", ranks.Title);
        Assert.Equal([("male", 50), ("female", 50)], ranks.Panels[0].Items.Select(dot => (dot.Label, Math.Round(dot.Value, 2))));
    }

    private static IReadOnlyList<Chart> LifeTableChartsOf(string data)
    {
        Analysis analysis = Catalog.Analyses.Single(each => each.Name == "lifetable");
        return analysis.Execute(new(analysis, ["data.csv"], [], name => InputFile.FromText(name, data))).Charts(Selection.All);
    }

    private static string Districts(params string[] names) =>
        "district,age,deaths,population\n" + string.Concat(names.Select(name => $"{name},0,20,1000\n{name},1+,2000,100000\n"));

    private static string Section(XElement page, string id) => page.Descendants("section").Single(section => section.Attribute("id")?.Value == id).Value;

    private static XElement Report(string data, params string[] options)
    {
        using Workspace workspace = new();
        workspace.Run(["lifetable", workspace.Write("data.csv", data), .. options, "--output", "report.html"]);
        return XElement.Parse(File.ReadAllText(workspace.PathOf("report.html")));
    }

    private static Result Demonstrate(string command)
    {
        Analysis analysis = Catalog.Analyses.Single(each => each.Name == command);
        return analysis.Execute(Request.For(analysis, analysis.Demonstration));
    }

    private static Result Showing(params ResultTable[] tables) => new(Demonstrate("lifetable").Request) { Tables = tables, Findings = _ => ["Found."], Methods = [] };
}
