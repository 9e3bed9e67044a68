using System.Text.Json;

namespace Graunt.Tests;

public sealed class CommandLineTests : IDisposable
{
    private const string Good = "age,nmx\n0,0.02\n1+,0.02\n";

    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Theory]
    [InlineData("lifetabel", "\"lifetable\"")]
    [InlineData("lifetable good.csv --metod un", "--method")]
    [InlineData("lifetable good.csv --method chaing", "\"chiang\"")]
    [InlineData("lifetable good.csv --table sumary", "\"summary\"")]
    [InlineData("lifetable god.csv", "\"good.csv\"")]
    [InlineData("lifetable good.csv --by aeg", "\"age\"")]
    [InlineData("example pakistan", "\"pakistan-1999\"")]
    [InlineData("lifetable good.csv --completeness 70", "70% is 0.7")]
    [InlineData("lifetable good.csv --radix", "needs a value")]
    [InlineData("lifetable good.csv --output x.doc", ".csv")]
    [InlineData("lifetable good.csv --output good.csv", "replace the input")]
    public void A_slip_gets_its_remedy(string command, string words)
    {
        workspace.Write("good.csv", Good);
        workspace.Run(command.Split(' ')).AssertRefused(words);
        Assert.Equal(Good, File.ReadAllText(workspace.PathOf("good.csv")));
    }

    [Fact]
    public void Standard_input_is_a_file() => Assert.Equal(50, workspace.Pipe(Good, "lifetable", "-", "--table", "summary").Number("e0"), 1e-12);

    [Fact]
    public void A_bad_cell_is_named_and_the_other_groups_are_written()
    {
        Outcome outcome = Workspace.RunOn("area,age,Deaths,population\nA,0,2,100\nA,1+,2,100\nB,0,-2,100\nB,1+,2,100\n", "lifetable", "--table", "summary");

        Assert.Equal(1, outcome.Exit);
        Assert.Equal(50, outcome.Number("e0"), 1e-12);
        outcome.AssertSays("area=B", "data.csv, row 4, column \"Deaths\"", "Correct the cell");
    }

    [Fact]
    public void A_failed_run_leaves_no_file_and_damages_none()
    {
        workspace.Write("old.csv", "precious");
        workspace.Run("lifetable", workspace.Write("bad.csv", "age,nmx\n0,x\n1+,1\n"), "--output", "old.csv", "--output", "new.json").AssertRefused();
        workspace.Run("lifetable", workspace.Write("good.csv", Good), "--output", "old.csv", "--output", "new.svg", "--chart", "nothing").AssertRefused();

        Assert.Equal("precious", File.ReadAllText(workspace.PathOf("old.csv")));
        Assert.Equal(["bad.csv", "good.csv", "old.csv"], Directory.GetFiles(workspace.Folder).Select(Path.GetFileName).Order());
    }

    [Fact]
    public void Labels_stay_text_in_every_printed_format()
    {
        const string Text = "area,age,nmx\n=1+2,0,0.02\n=1+2,1+,0.02\n<b>A|B,0,0.02\n<b>A|B,1+,0.02\n";
        using var json = JsonDocument.Parse(Workspace.RunOn(Text, "lifetable", "--format", "json").Output);

        Assert.Equal("'=1+2", Workspace.RunOn(Text, "lifetable").Rows[0]["area"]);
        Assert.Contains(@"\<b\>A\|B", Workspace.RunOn(Text, "lifetable", "--format", "markdown").Output);
        Assert.Equal("=1+2", json.RootElement[0].GetProperty("area").GetString());
        Assert.Equal(JsonValueKind.Null, json.RootElement[1].GetProperty("n").ValueKind);
    }

    [Fact]
    public void A_table_too_wide_for_the_screen_goes_on_below_with_its_labels()
    {
        MemoryStream output = new();
        using Cli.Terminal terminal = new(Stream.Null, output, TextWriter.Null) { ScreenWidth = 80 };
        Cli.CommandLine.Run(["lifetable", "example:pakistan-1999", "--table", "summary", "--format", "table"], terminal);
        string[] lines = System.Text.Encoding.UTF8.GetString(output.ToArray()).Split('\n');

        Assert.All(lines, line => Assert.InRange(line.Length, 0, 80));
        Assert.Equal(2, lines.Count(line => line.StartsWith("female ", StringComparison.Ordinal)));
        Assert.Contains(lines, line => line.EndsWith("e_dagger", StringComparison.Ordinal));
    }

    [Fact]
    public void The_terminal_table_gives_the_headline_and_the_method()
    {
        string shown = Workspace.RunOn(Good, "lifetable", "--format", "table", "--method", "chiang").Output;

        Assert.Contains("Life expectancy at birth is 50.00 years.", shown);
        Assert.Contains("Chiang's rule", shown.ReplaceLineEndings(" ").Replace("         ", " "));
    }
}
