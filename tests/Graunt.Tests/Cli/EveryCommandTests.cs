using Graunt.Analyses;
using Graunt.Reports;

namespace Graunt.Tests;

public class EveryCommandTests
{
    public static TheoryData<string> Commands => [.. Catalog.Analyses.Select(analysis => analysis.Name)];

    [Theory, MemberData(nameof(Commands))]
    public void Help_shows_the_example_and_every_column(string command)
    {
        Analysis analysis = Find(command);
        string help = Workspace.RunAlone(command, "--help").Output;

        Assert.Contains(Request.For(analysis, analysis.Demonstration).CommandLine, help);
        Assert.All(analysis.Tables.SelectMany(table => table.Columns), column => Assert.Contains(column.Name, help));
    }

    [Theory, MemberData(nameof(Commands))]
    public void The_example_gives_findings_and_declared_tables_in_every_format(string command)
    {
        Analysis analysis = Find(command);
        Result result = analysis.Execute(Request.For(analysis, analysis.Demonstration));

        Assert.Empty(result.Failures);
        Assert.NotEmpty(result.Findings(Selection.All));
        Assert.True(result.Table.RowCount > 0);
        Assert.All(result.Tables, table => Assert.Contains(analysis.Tables, spec => spec.Name == table.Name));
        Assert.All(OutputFormat.All.Where(format => format.Extension != ".svg" || result.Charts(Selection.All).Count > 0), format =>
        {
            using MemoryStream file = new();
            format.Write(result, file);
            Assert.True(file.Length > 0);
        });
    }

    private static Analysis Find(string command) => Catalog.Analyses.Single(analysis => analysis.Name == command);
}
