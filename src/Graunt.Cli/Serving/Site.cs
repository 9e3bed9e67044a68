using System.IO.Compression;
using System.Reflection;

namespace Graunt.Cli;

/// <summary>The web page's files, each compressed with gzip. Only a file that is listed here can be served, so no path leads anywhere else.</summary>
internal sealed class Site(Dictionary<string, Func<Stream>> compressed)
{
    public const string Index = "index.html";

    private const string ResourcePrefix = "site/", Gzip = ".gz";

    public bool IsWhole => compressed.ContainsKey(Index);

    /// <summary>The page that was built into this program, if any.</summary>
    public static Site Embedded()
    {
        Assembly program = typeof(Site).Assembly;
        return new(program.GetManifestResourceNames().Where(name => name.StartsWith(ResourcePrefix, StringComparison.Ordinal))
            .ToDictionary(name => AsPath(name[ResourcePrefix.Length..]), Func<Stream> (name) => () => program.GetManifestResourceStream(name)!));
    }

    /// <summary>The page that scripts/publish-web left in a folder.</summary>
    public static Site In(string folder) => new((File.Exists(Path.Combine(folder, Index + Gzip)) ? Directory.GetFiles(folder, "*" + Gzip, SearchOption.AllDirectories) : [])
        .ToDictionary(file => AsPath(Path.GetRelativePath(folder, file)[..^Gzip.Length]), Func<Stream> (file) => () => File.OpenRead(file)));

    public static string MediaTypeOf(string path) => Path.GetExtension(path) switch
    {
        ".html" => "text/html; charset=utf-8",
        ".css" => "text/css; charset=utf-8",
        ".js" => "text/javascript; charset=utf-8",
        ".json" => "application/json",
        ".svg" => "image/svg+xml",
        ".wasm" => "application/wasm",
        _ => "application/octet-stream",
    };

    /// <summary>Null where there is no such file.</summary>
    public byte[]? Read(string path, bool asGzip)
    {
        if (!compressed.TryGetValue(path, out Func<Stream>? open))
        {
            return null;
        }

        using Stream source = asGzip ? open() : new GZipStream(open(), CompressionMode.Decompress);
        using MemoryStream content = new();
        source.CopyTo(content);
        return content.ToArray();
    }

    private static string AsPath(string name) => name.Replace('\\', '/');
}
