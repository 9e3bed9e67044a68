using Graunt.Analyses;
using Graunt.Cli;

namespace Graunt.Tests;

public class CommandReferenceTests
{
    private const string Page = "docs/reference/commands.md";

    [Fact]
    public void The_command_reference_is_what_the_commands_declare()
    {
        System.Globalization.CultureInfo.CurrentCulture = System.Globalization.CultureInfo.InvariantCulture;
        string expected = string.Join("\n\n", Sections()) + "\n";
        if (Environment.GetEnvironmentVariable("GRAUNT_WRITE_DOCS") is not null)
        {
            File.WriteAllText(Path.Combine(Manual.Root, Page), expected);
        }

        Assert.True(expected == Manual.Read(Page), $"{Page} is out of date. Run the tests with GRAUNT_WRITE_DOCS=1 to write it again.");
    }

    private static IEnumerable<string> Sections() =>
    [
        "# Commands",
        "```text\ngraunt <command> [FILE...] [options]\n```",
        "A `FILE` of `-` is standard input, and `example:NAME` is a built-in data set. `graunt <command> --help` also says what each column means. "
            + "This page is written from the commands' own declarations.",
        "## Common options",
        OptionTable([.. CommonOptions.Reading, .. CommonOptions.Choosing, AnalysisCommand.Format, AnalysisCommand.Output]),
        .. Catalog.Analyses.SelectMany(Section),
        .. CommandLine.Utilities.SelectMany(utility => (string[])[$"## {utility.Name}", utility.Summary, .. utility.Options.Count > 0 ? [OptionTable(utility.Options)] : (string[])[]]),
    ];

    private static IEnumerable<string> Section(Analysis analysis)
    {
        static string Names(IEnumerable<string> names, string joint = ", ") => string.Join(joint, names.Select(name => $"`{name}`"));
        string needs = string.Join("; or ", analysis.Needs.Select(set => set.Length == 0 ? "any table" : Names(set.Select(role => role.Name), " + ")));
        string optional = Names(analysis.AllRoles.Except(analysis.Needs.SelectMany(set => set)).Select(role => role.Name));
        yield return $"## {analysis.Name}";
        yield return analysis.Summary;
        yield return $"```console\n$ {Request.For(analysis, analysis.Demonstration).CommandLine}\n```";
        yield return $"Input: {needs}{(analysis.RunsWithoutFile ? "; or no file" : "")}.{(optional.Length > 0 ? $" Optional: {optional}." : "")}";
        if (analysis.Options.Count > 0)
        {
            yield return OptionTable(analysis.Options);
        }

        yield return "| `--table` | Columns |\n|---|---|"
            + string.Concat(analysis.Tables.Select(table => $"\n| `{table.Name}` | {Names(table.Columns.Select(column => column.Name))} |"));
    }

    private static string OptionTable(IEnumerable<Option> options) => "| Option | Meaning |\n|---|---|"
        + string.Concat(options.Select(option => $"\n| `{$"--{option.Name} {Help.ValueOf(option)}".TrimEnd().Replace("|", "\\|")}` | {Help.Describe(option).Replace("|", "\\|")} |"));
}
