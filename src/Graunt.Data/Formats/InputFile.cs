using System.Text;

namespace Graunt.Data;

/// <summary>A user's file. It can be opened any number of times, each time as a stream that can seek unless it is being unpacked.</summary>
internal sealed record InputFile(string Name, Func<Stream> Open)
{
    public Place Place => new(Name);

    public static InputFile FromBytes(string name, byte[] bytes) => new(name, () => new MemoryStream(bytes, writable: false));

    public static InputFile FromText(string name, string text) => FromBytes(name, Encoding.UTF8.GetBytes(text));

    /// <summary>The whole content, within <see cref="Limits.UnpackedBytes"/>.</summary>
    public byte[] ReadAll()
    {
        using Stream stream = Open();
        using MemoryStream content = new(!stream.CanSeek ? 0 : stream.Length <= Limits.UnpackedBytes ? (int)stream.Length : throw Limits.TooLarge(Place));
        byte[] chunk = new byte[1 << 16];
        while (stream.Read(chunk) is int read and > 0)
        {
            content.Write(chunk, 0, content.Length + read <= Limits.UnpackedBytes ? read : throw Limits.TooLarge(Place));
        }

        return content.Length == content.Capacity ? content.GetBuffer() : content.ToArray();
    }

    /// <summary>The file itself, or a copy in memory where it cannot seek.</summary>
    public InputFile Seekable()
    {
        using Stream stream = Open();
        return stream.CanSeek ? this : FromBytes(Name, ReadAll());
    }
}
