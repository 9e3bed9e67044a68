using System.Text;

namespace Graunt.Data;

/// <summary>A user's file. It can be opened any number of times, each time as a stream that can seek.</summary>
internal sealed record InputFile(string Name, Func<Stream> Open)
{
    public Place Place => new(Name);

    public static InputFile FromBytes(string name, byte[] bytes) => new(name, () => new MemoryStream(bytes, writable: false));

    public static InputFile FromText(string name, string text) => FromBytes(name, Encoding.UTF8.GetBytes(text));
}
