using System.IO.Compression;
using System.Net;
using System.Text;
using Graunt.Cli;

namespace Graunt.Tests;

public sealed class ServeTests : IDisposable
{
    private const string Page = "<h1>Graunt</h1>";

    private readonly Workspace workspace = new();
    private readonly SiteServer server;

    public ServeTests()
    {
        Directory.CreateDirectory(workspace.PathOf("site/_framework"));
        WriteCompressed("site/index.html", Page);
        WriteCompressed("site/_framework/app.wasm", "code");
        WriteCompressed("private.txt", "not part of the site");
        server = new(Site.In(workspace.PathOf("site")), port: 0);
    }

    [Theory]
    [InlineData("", DecompressionMethods.GZip, "text/html", Page)]
    [InlineData("index.html?v=2", DecompressionMethods.None, "text/html", Page)]
    [InlineData("_framework/app.wasm", DecompressionMethods.GZip, "application/wasm", "code")]
    public async Task Files_are_served_with_their_types(string path, DecompressionMethods accepted, string type, string content)
    {
        using HttpResponseMessage response = await Send(HttpMethod.Get, path, accepted);

        Assert.Equal(type, response.Content.Headers.ContentType?.MediaType);
        Assert.Equal(content, await response.Content.ReadAsStringAsync(TestContext.Current.CancellationToken));
    }

    [Theory]
    [InlineData("GET", "missing.js", HttpStatusCode.NotFound)]
    [InlineData("GET", "../private.txt", HttpStatusCode.NotFound)]
    [InlineData("POST", "", HttpStatusCode.MethodNotAllowed)]
    public async Task Nothing_else_is_served(string method, string path, HttpStatusCode status)
    {
        using HttpResponseMessage response = await Send(new(method), path, DecompressionMethods.None);

        Assert.Equal(status, response.StatusCode);
    }

    [Fact]
    public void It_listens_on_the_loopback_address() => Assert.StartsWith("http://127.0.0.1:", server.Address);

    [Fact]
    public void A_port_that_is_taken_is_refused_with_a_remedy() =>
        Assert.Contains("Choose another --port", workspace.Run("serve", "--no-open", "--site", "site", "--port", $"{new Uri(server.Address).Port}").Error);

    [Fact]
    public void A_quick_build_says_how_to_get_the_page() => Assert.Contains("-p:EmbedSite=true", workspace.Run("serve", "--no-open").Error);

    public void Dispose()
    {
        server.Dispose();
        workspace.Dispose();
    }

    private void WriteCompressed(string name, string text)
    {
        using GZipStream file = new(File.Create(workspace.PathOf(name + ".gz")), CompressionMode.Compress);
        file.Write(Encoding.UTF8.GetBytes(text));
    }

    private async Task<HttpResponseMessage> Send(HttpMethod method, string path, DecompressionMethods accepted)
    {
        using CancellationTokenSource stop = new();
        Task serving = server.Run(stop.Token);
        using HttpClient client = new(new HttpClientHandler { AutomaticDecompression = accepted, UseProxy = false });
        using HttpRequestMessage request = new(method, new Uri(server.Address + path, new UriCreationOptions { DangerousDisablePathAndQueryCanonicalization = true }));
        HttpResponseMessage response = await client.SendAsync(request, TestContext.Current.CancellationToken);
        await stop.CancelAsync();
        await serving;
        return response;
    }
}
