using System.Globalization;
using System.Runtime.InteropServices.JavaScript;
using System.Text.Json;

namespace Graunt.Web;

/// <summary>The engine as engine.js calls it, in the page or in a worker.</summary>
internal static partial class EngineExports
{
    private static Engine engine = new();

    [JSExport]
    public static void Forget()
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        engine = new();
    }

    [JSExport]
    public static void Keep(string name, byte[] content) => engine.Keep(name, content);

    [JSExport]
    public static string Ask(string question, [JSMarshalAs<JSType.Function<JSType.String, JSType.Number>>] Action<string, double> progress)
    {
        engine.Progress = progress;
        return JsonSerializer.Serialize(engine.Ask(Read(question)), Wire.Default.Answer);
    }

    [JSExport]
    public static byte[] Write(string question, string extension, [JSMarshalAs<JSType.Function<JSType.String, JSType.Number>>] Action<string, double> progress)
    {
        engine.Progress = progress;
        return engine.Write(Read(question), OutputFormat.Of(extension));
    }

    private static Question Read(string json) => JsonSerializer.Deserialize(json, Wire.Default.Question)!;
}
