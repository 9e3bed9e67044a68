using System.Text;
using Graunt.Cli;

namespace Graunt.Tests;

/// <summary>A scratch folder in which the command line runs as it would for a user.</summary>
internal sealed class Workspace : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("graunt-test-").FullName;

    /// <summary>Runs a command on text, which stands as the file data.csv.</summary>
    public static Outcome RunOn(string text, string command, params string[] options)
    {
        using Workspace workspace = new();
        return workspace.Run([command, workspace.Write("data.csv", text), .. options]);
    }

    /// <summary>Runs a command that needs no file of its own.</summary>
    public static Outcome RunAlone(params string[] args)
    {
        using Workspace workspace = new();
        return workspace.Run(args);
    }

    public string PathOf(string name) => Path.Combine(Folder, name);

    public string Write(string name, string text) => Write(name, Encoding.UTF8.GetBytes(text));

    public string Write(string name, byte[] bytes)
    {
        File.WriteAllBytes(PathOf(name), bytes);
        return name;
    }

    public Outcome Run(params string[] args) => Pipe("", args);

    public Outcome Pipe(string input, params string[] args)
    {
        MemoryStream output = new();
        StringWriter error = new();
        using Terminal terminal = new(new MemoryStream(Encoding.UTF8.GetBytes(input)), output, error) { Folder = Folder };
        int exit = CommandLine.Run(args, terminal);
        Assert.DoesNotContain("failed in a way that it should not", error.ToString());
        return new(exit, Encoding.UTF8.GetString(output.ToArray()), error.ToString());
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
