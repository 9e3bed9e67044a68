using System.Text.RegularExpressions;

namespace Graunt.Tests;

/// <summary>The Markdown pages of the repository, and the fenced blocks in them.</summary>
internal static partial class Manual
{
    public static string Root { get; } = FindRoot(new(AppContext.BaseDirectory));

    public static IEnumerable<string> Pages => Directory.EnumerateFiles(Root, "*.md")
        .Concat(Directory.EnumerateFiles(Path.Combine(Root, "docs"), "*.md", SearchOption.AllDirectories))
        .Concat(Directory.EnumerateFiles(Path.Combine(Root, "src"), "README.md", SearchOption.AllDirectories))
        .Select(path => Path.GetRelativePath(Root, path)).Order(StringComparer.Ordinal);

    public static string Read(string page) => File.ReadAllText(Path.Combine(Root, page));

    /// <summary>Each block's language, the rest of its opening line, and its lines.</summary>
    public static IEnumerable<(string Language, string Name, string[] Lines)> Blocks(string page) =>
        Fence().Matches(Read(page)).Select(match => (match.Groups[1].Value, match.Groups[2].Value.Trim(), match.Groups[3].Value.TrimEnd('\n').Split('\n')));

    private static string FindRoot(DirectoryInfo folder) => File.Exists(Path.Combine(folder.FullName, "Graunt.slnx")) ? folder.FullName : FindRoot(folder.Parent!);

    [GeneratedRegex(@"^```(\w*)([^\n]*)\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fence();
}
