using System.Text;
using Graunt.Analyses;
using Graunt.Data;

namespace Graunt.Tests;

public sealed class MapCommandTests : IDisposable
{
    private const string Square = "[[0,0],[4,0],[4,4],[0,4],[0,0]]";
    private const string Polygon = $$"""{"type":"Polygon","coordinates":[{{Square}}]}""";

    private static readonly string Brazil = Collection(
        Feature("\"n\":1,\"code\":35,\"nome\":\"São Paulo\"", $$"""{"type":"Polygon","coordinates":[{{Square}},[[1,1],[2,1],[2,2],[1,1]]]}"""),
        Feature("\"n\":2,\"code\":15,\"nome\":\"Pará\"", $$"""{"type":"MultiPolygon","coordinates":[[{{Square}}],[{{Square}}],[{{Square}}]]}"""),
        Feature("\"n\":3,\"code\":7,\"nome\":\"Goiás\"", $$"""{"type":"GeometryCollection","geometries":[{"type":"Point","coordinates":[1,1]},{{Polygon}}]}"""),
        Feature("\"nome\":\"Lost\"", "null"));

    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void Names_match_whatever_their_case_and_accents_and_every_ring_is_kept() => Assert.Equal(
        [("São Paulo", 7.5, 2), ("Pará", 6, 3), ("Goiás", double.NaN, 1)],
        Assert.Single(Chart("id,state,rate\n1,PARA,6\n3,sao-paulo,7.5\n2,Goias,\n", Brazil).Panels).Items.Select(region => (region.Name, region.Value, region.Rings.Count)));

    [Fact]
    public void Codes_match_with_or_without_leading_zeros() =>
        Assert.Equal([1, 2, 3], Chart("area,rate\n035,1\n015,2\n007,3\n", Brazil).Panels[0].Items.Select(region => region.Value));

    [Fact]
    public void Strays_are_listed_with_the_nearest_name()
    {
        Outcome outcome = Run("state,rate\nPara,6\nSan Paulo,7\nTotal,6.5\n", Brazil, "--table", "unmatched");

        Assert.Equal(["table,San Paulo,São Paulo", "table,Total,", "shapes,São Paulo,San Paulo", "shapes,Goiás,"], outcome.Rows.Select(row => string.Join(',', row.Values)));
        outcome.AssertSays("warning", "\"San Paulo\" (nearest: \"São Paulo\")");
    }

    [Fact]
    public void Several_rows_a_place_become_panels()
    {
        MapChart chart = Chart("state,year,sex,rate,rate_lower\nPara,2000,male,6,5\nPara,2010,male,4,3\nGoias,2010,male,5,4\n", Brazil);

        Assert.Equal(["2000", "2010"], chart.Panels.Select(panel => panel.Title));
        Assert.Equal([double.NaN, 4, 5], chart.Panels[1].Items.Select(region => region.Value));
    }

    [Fact]
    public void Places_of_one_name_are_told_apart_by_a_second_column()
    {
        string shapes = Collection(Feature("\"name\":\"Central\",\"nation\":\"Kenya\""), Feature("\"name\":\"Central\",\"nation\":\"Ghana\""), Feature("\"name\":\"Coast\",\"nation\":\"Kenya\""));

        Assert.Equal([44, 50, 78], Assert.Single(Chart("region,country,imr\nCentral,Ghana,50\nCentral,Kenya,44\nCoast,Kenya,78\n", shapes).Panels).Items.Select(region => region.Value));
        Run("region,imr\nCentral,50\nCoast,78\n", shapes).AssertSays("Several shapes are named \"Central\"");
    }

    [Fact]
    public void A_piped_result_is_mapped_with_its_labels_as_text()
    {
        string result = workspace.Run("rates", workspace.Write("counts.csv", "area,deaths,population\n<b>A&B,30,2000\n=1+2,10,2000\n")).Output;
        string shapes = workspace.Write("shapes.geojson", Collection(Feature("\"name\":\"<b>A&B\""), Feature("\"name\":\"=1+2\"")));
        Outcome outcome = workspace.Pipe(result, "map", "-", "--shapes", shapes, "--value", "crude_rate", "--per", "1000", "--output", "map.svg", "--format", "csv");

        Assert.Equal([15, 5], outcome.Numbers("value"));
        Assert.Contains("<b>A&B: 15", System.Xml.Linq.XDocument.Load(workspace.PathOf("map.svg")).Root!.Value);
    }

    [Fact]
    public void Shapes_in_Latin_1_are_read() =>
        Assert.Equal("Pará", workspace.Run("map", workspace.Write("data.csv", "state,rate\nPara,6\n"), "--shapes", workspace.Write("old.json", Encoding.Latin1.GetBytes(Brazil))).Rows[0]["shape"]);

    [Theory]
    [InlineData("state,e0,e1\nPara,70,71\n", "--value", "\"e0\" or \"e1\"")]
    [InlineData("state,rate\nPara,6\nGoias,5\nPARÁ,7\n", "row 4", "row 2")]
    [InlineData("state,rate\nPara,6\nGoias,5\nSao Paulo,7x1\n", "row 4", "7x1")]
    [InlineData("state,rate\nOhio,6\n", "no place matches", "São Paulo")]
    public void A_table_in_doubt_is_refused(string table, params string[] words) => Run(table, Brazil).AssertRefused(words);

    [Fact]
    public void Too_many_panels_ask_for_a_choice_of_rows() =>
        Run("state,age,ex\n" + string.Concat(Enumerable.Range(0, 20).Select(age => $"Para,{age},{70 - age}\n")), Brazil).AssertRefused("--where \"age=0\"");

    [Theory]
    [InlineData("""{"type":"Topology"}""", "TopoJSON")]
    [InlineData("[1,2]", "FeatureCollection")]
    [InlineData("state,rate", "not GeoJSON")]
    [InlineData("""{"type":"FeatureCollection","features":[""", "saved whole")]
    [InlineData("""{"type":"Feature","geometry":{"type":"Point","coordinates":[1,2]}}""", "no polygons")]
    [InlineData("""{"type":"Feature","geometry":{"type":"Polygon","coordinates":[[1,2],[3,4]]}}""", "feature 1")]
    public void Shapes_that_cannot_be_drawn_are_refused(string shapes, string words) => Run("state,rate\nPara,6\n", shapes).AssertRefused("shapes.geojson", words);

    private static string Feature(string properties, string geometry = Polygon) => $$"""{"type":"Feature","properties":{{{properties}}},"geometry":{{geometry}}}""";

    private static string Collection(params string[] features) => $$"""{"type":"FeatureCollection","features":[{{string.Join(',', features)}}]}""";

    private static MapChart Chart(string table, string shapes)
    {
        MapAnalysis map = new();
        Result result = map.Execute(new(map, ["table"], [("shapes", "shapes")], name => InputFile.FromText(name, name == "table" ? table : shapes)));
        return Assert.IsType<MapChart>(Assert.Single(result.Charts(Selection.All)));
    }

    private Outcome Run(string table, string shapes, params string[] options) =>
        workspace.Run(["map", workspace.Write("data.csv", table), "--shapes", workspace.Write("shapes.geojson", shapes), .. options]);
}
