using System.Net;
using System.Net.Sockets;
using System.Text;

namespace Graunt.Cli;

/// <summary>
/// Just enough HTTP to hand a browser on this computer the page's files. HttpListener would do it through a system service on Windows,
/// which listens on every address and can need an administrator, and it cannot ask for a free port.
/// </summary>
internal sealed class SiteServer : IDisposable
{
    private const int LongestRequest = 1 << 16;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    private readonly Site site;
    private readonly TcpListener listener;

    /// <summary>Starts listening; port 0 takes any free one. Throws <see cref="SocketException"/> where the port cannot be had.</summary>
    public SiteServer(Site site, int port)
    {
        (this.site, listener) = (site, new(IPAddress.Loopback, port));
        listener.Start();
    }

    public string Address => $"http://{listener.LocalEndpoint}/";

    public async Task Run(CancellationToken stop)
    {
        try
        {
            while (true)
            {
                _ = Answer(await listener.AcceptTcpClientAsync(stop));
            }
        }
        catch (OperationCanceledException)
        {
            // Being stopped is how serving ends.
        }
    }

    public void Dispose() => listener.Dispose();

    /// <summary>The request's line and headers; none where it ends early or is too long.</summary>
    private static async Task<string[]> ReadRequest(NetworkStream stream, CancellationToken limit)
    {
        byte[] buffer = new byte[LongestRequest];
        for (int length = 0, read; length < buffer.Length && (read = await stream.ReadAsync(buffer.AsMemory(length), limit)) > 0;)
        {
            if (buffer.AsSpan(0, length += read).IndexOf("\r\n\r\n"u8) is int end and >= 0)
            {
                return Encoding.Latin1.GetString(buffer, 0, end).Split("\r\n");
            }
        }

        return [];
    }

    private static byte[] Response(string status, string headers, byte[] body, bool withBody = true) => [
        .. Encoding.ASCII.GetBytes($"HTTP/1.1 {status}\r\n{headers}Content-Length: {body.Length}\r\nX-Content-Type-Options: nosniff\r\nConnection: close\r\n\r\n"),
        .. withBody ? body : []];

    private async Task Answer(TcpClient client)
    {
        using (client)
        {
            try
            {
                using CancellationTokenSource limit = new(Patience);
                NetworkStream stream = client.GetStream();
                await stream.WriteAsync(Respond(await ReadRequest(stream, limit.Token)), limit.Token);
            }
            catch (Exception fault) when (fault is IOException or OperationCanceledException)
            {
                // Browsers open spare connections and drop them.
            }
        }
    }

    private byte[] Respond(string[] request)
    {
        if (request.FirstOrDefault()?.Split(' ') is not [string method, ['/', .. string target], _])
        {
            return Response("400 Bad Request", "", []);
        }

        if (method is not ("GET" or "HEAD"))
        {
            return Response("405 Method Not Allowed", "Allow: GET, HEAD\r\n", []);
        }

        string path = target.Split('?')[0] is { Length: > 0 } named ? named : Site.Index;
        bool asGzip = request.Any(header => header.StartsWith("Accept-Encoding:", StringComparison.OrdinalIgnoreCase) && header.Contains("gzip", StringComparison.Ordinal));
        string headers = $"Content-Type: {Site.MediaTypeOf(path)}\r\nCache-Control: no-cache\r\n{(asGzip ? "Content-Encoding: gzip\r\n" : "")}";
        return site.Read(path, asGzip) is byte[] content ? Response("200 OK", headers, content, withBody: method == "GET") : Response("404 Not Found", "", []);
    }
}
