using System.Diagnostics;
using System.Text.RegularExpressions;

namespace Graunt.Web.Tests;

/// <summary>The published program that the environment variable GRAUNT names.</summary>
internal static partial class Command
{
    public const string HowToGetOne = "These tests drive a published program. Run scripts/publish-native artifacts/ci, and set GRAUNT=artifacts/ci/graunt.";

    /// <summary>A relative path starts at the repository's root.</summary>
    public static string? Program { get; } = Environment.GetEnvironmentVariable("GRAUNT") is { Length: > 0 } path ? Path.GetFullPath(path, Root()) : null;

    public static Process Start(string folder, params IEnumerable<string> args) =>
        Process.Start(new ProcessStartInfo(Program!, args) { WorkingDirectory = folder, RedirectStandardOutput = true, RedirectStandardError = true })!;

    /// <summary>Runs a line such as the page shows, and returns what it prints.</summary>
    public static async Task<string> Run(string folder, string line)
    {
        using Process process = Start(folder, Word().Matches(line).Skip(1).Select(word => word.Groups["word"].Value));
        string[] streams = await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        Assert.True(process.ExitCode < 2, $"{line}\n{streams[1]}");
        return streams[0];
    }

    private static string Root()
    {
        string? folder = AppContext.BaseDirectory;
        while (folder is not null && !File.Exists(Path.Combine(folder, "Graunt.slnx")))
        {
            folder = Path.GetDirectoryName(folder);
        }

        return folder ?? Environment.CurrentDirectory;
    }

    [GeneratedRegex("""
        "(?<word>[^"]*)"|'(?<word>[^']*)'|(?<word>\S+)
        """)]
    private static partial Regex Word();
}
