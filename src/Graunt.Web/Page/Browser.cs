using System.Runtime.InteropServices.JavaScript;

namespace Graunt.Web;

/// <summary>What the page needs from the browser. wwwroot/page.js is the other side.</summary>
internal static partial class Browser
{
    private const string Module = "page";

    public static Task Load() => JSHost.ImportAsync(Module, "../page.js");

    /// <summary>Starts reporting the user's files (their purpose, and the arrivals as JSON), the progress of long work, and the Back button.</summary>
    [JSImport("listen", Module)]
    public static partial void Listen(
        int largestFile,
        [JSMarshalAs<JSType.Function<JSType.String, JSType.String>>] Action<string, string> onFiles,
        [JSMarshalAs<JSType.Function<JSType.String, JSType.Number>>] Action<string, double> onProgress,
        [JSMarshalAs<JSType.Function>] Action onBack);

    /// <summary>The engine's answer as JSON, or null where the work was stopped.</summary>
    [JSImport("ask", Module)]
    public static partial Task<string?> Ask(string question);

    [JSImport("download", Module)]
    public static partial Task Download(string question, string extension, string fileName, string mediaType);

    /// <summary>Writes the table as CSV, and lets it arrive as a file would.</summary>
    [JSImport("reuse", Module)]
    public static partial Task Reuse(string question, string fileName);

    [JSImport("stop", Module)]
    public static partial void Stop();

    /// <summary>Lets go of every file but these.</summary>
    [JSImport("keepOnly", Module)]
    public static partial void KeepOnly(string[] names);

    [JSImport("paste", Module)]
    public static partial void Paste(string cells);

    [JSImport("save", Module)]
    public static partial void Save(string fileName, string mediaType, string text);

    /// <summary>Saves one of the user's own files, which is how pasted cells reach the command line.</summary>
    [JSImport("saveKept", Module)]
    public static partial void SaveKept(string name);

    [JSImport("copy", Module)]
    public static partial Task<bool> Copy(string text);

    /// <summary>Whether the options have room beside the result.</summary>
    [JSImport("isWide", Module)]
    public static partial bool IsWide();

    /// <summary>Unfolds an element, scrolls to it and gives it the focus.</summary>
    [JSImport("reveal", Module)]
    public static partial void Reveal(string id);

    /// <summary>Moves between the opening screen and the work, so that the Back button and the focus follow.</summary>
    [JSImport("enter", Module)]
    public static partial void Enter(bool isWorking);
}
