using System.Text.RegularExpressions;

namespace Graunt.Tests;

/// <summary>Runs the commands in the docs. docs/architecture.md describes the blocks.</summary>
public partial class ManualTests
{
    public static TheoryData<string> Pages => [.. Manual.Pages];

    [Theory, MemberData(nameof(Pages))]
    public void Commands_print_what_the_page_shows(string page)
    {
        using Workspace workspace = new();
        foreach (var (language, name, lines) in Manual.Blocks(page))
        {
            if (name.Length > 0)
            {
                workspace.Write(name, string.Join('\n', lines) + "\n");
            }
            else if (language == "console")
            {
                foreach (string step in ("\n" + string.Join('\n', lines).Replace("\\\n", " ")).Split("\n$ ").Skip(1))
                {
                    string[] parts = step.Split('\n');
                    AssertShows(parts[0], Run(workspace, parts[0], parts[1..]), parts[1..]);
                }
            }
        }
    }

    [Theory, MemberData(nameof(Pages))]
    public void Links_lead_somewhere(string page)
    {
        string folder = Path.GetDirectoryName(Path.Combine(Manual.Root, page))!;
        Assert.All(Link().Matches(Manual.Read(page)), link => Assert.True(Path.Exists(Path.Combine(folder, link.Groups[1].Value)), link.Value));
    }

    private static string Run(Workspace workspace, string command, string[] expected)
    {
        List<string> words = [.. Word().Matches(command).Select(word => word.Value).TakeWhile(word => word != "#")];
        string? target = words is [.., ">", string name] ? name : null;
        words = target is null ? words : words[..^2];
        (string output, string error) = ("", "");
        while (words.Count > 0)
        {
            string[] stage = [.. words.TakeWhile(word => word != "|")];
            words = [.. words.Skip(stage.Length + 1)];
            Assert.Equal("graunt", stage[0]);
            Outcome outcome = workspace.Pipe(output, [.. stage.Skip(1).Select(word => Quoted().Replace(word, "$1$2"))]);
            Assert.True(outcome.Exit < 2 || expected.Any(line => line.StartsWith("error:", StringComparison.Ordinal)), $"{command}\n{outcome.Error}");
            (output, error) = (outcome.Output, error + outcome.Error);
        }

        if (target is not null)
        {
            workspace.Write(target, output);
        }

        return target is null ? output + error : error;
    }

    /// <summary>Line breaks count as spaces, so a page may wrap a long message.</summary>
    private static void AssertShows(string command, string printed, string[] expected)
    {
        static string Squeezed(string text) => $" {string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))} ";
        string rest = Squeezed(printed);
        foreach (string line in expected.Where(line => line.Trim() is not ("" or "…")))
        {
            string wanted = line.TrimEnd().EndsWith('…') ? Squeezed(line.TrimEnd()[..^1]).TrimEnd() : Squeezed(line);
            int found = rest.IndexOf(wanted, StringComparison.Ordinal);
            Assert.True(found >= 0, $"$ {command}\ndoes not print, in its place: {line}\n{printed}");
            rest = rest[(found + wanted.Length - 1)..];
        }
    }

    [GeneratedRegex("""(?:"[^"]*"|'[^']*'|[^\s"'])+""")]
    private static partial Regex Word();

    [GeneratedRegex("""(?:"([^"]*)"|'([^']*)')""")]
    private static partial Regex Quoted();

    [GeneratedRegex(@"\]\((?!https?:|#)([^)#\s]+)[^)\s]*\)")]
    private static partial Regex Link();
}
