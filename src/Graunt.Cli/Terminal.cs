using System.Text;

namespace Graunt.Cli;

/// <summary>The standard streams and the working folder. Tests supply their own.</summary>
internal sealed class Terminal(Stream input, Stream output, TextWriter error) : IDisposable
{
    public Stream Input => input;

    public Stream Output => output;

    public TextWriter Error => error;

    public bool OutputIsScreen { get; init; }

    public bool ErrorIsScreen { get; init; }

    /// <summary>Where relative file names start.</summary>
    public string Folder { get; init; } = "";

    /// <summary>The width at which prose is wrapped.</summary>
    public int Width => ScreenWidth is int screen ? Math.Min(screen - 1, 120) : 100;

    /// <summary>Null where the output is not a screen of known size.</summary>
    public int? ScreenWidth { get; init; }

    public bool IsStyled => OutputIsScreen && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")) && Environment.GetEnvironmentVariable("TERM") != "dumb";

    public static Terminal OfProcess()
    {
        bool screen = !Console.IsOutputRedirected, errorScreen = !Console.IsErrorRedirected;
        if (OperatingSystem.IsWindows() && (screen || errorScreen))
        {
            Console.OutputEncoding = new UTF8Encoding(false);
        }

        return new(Console.OpenStandardInput(), Console.OpenStandardOutput(), new StreamWriter(Console.OpenStandardError()) { AutoFlush = true })
        {
            OutputIsScreen = screen,
            ErrorIsScreen = errorScreen,
            ScreenWidth = screen && Console.WindowWidth >= 40 ? Console.WindowWidth : null,
        };
    }

    public void Print(string text) => output.Write(Encoding.UTF8.GetBytes(text));

    /// <summary>Writes "note: …" or the like to standard error: wrapped on a screen, and on one line for a log.</summary>
    public void Say(string level, string message) => error.WriteLine(Paragraphs.Wrap(message, ErrorIsScreen ? Width : int.MaxValue, $"{level}: "));

    public void Dispose()
    {
        output.Dispose();
        error.Dispose();
    }
}
