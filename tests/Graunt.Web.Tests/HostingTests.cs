using System.Net;
using System.Net.Sockets;

namespace Graunt.Web.Tests;

public class HostingTests(Stage stage) : PageTest(stage)
{
    private const string SubFolder = "/tools/mortality/";

    [Fact]
    public async Task The_first_load_is_under_five_megabytes()
    {
        await Open();
        await Page.Locator("[data-analysis=lifetable]").ClickAsync();
        await Expect(Findings).ToBeVisibleAsync();

        long bytes = (await Task.WhenAll(Requests.Select(request => request.SizesAsync()))).Sum(sizes => (long)sizes.ResponseBodySize);
        TestContext.Current.TestOutputHelper!.WriteLine($"The first load is {bytes:N0} bytes in {Requests.Count} files.");
        Assert.InRange(bytes, 1_000_000, 5_000_000);
    }

    [Fact]
    public async Task Once_loaded_it_needs_no_network_and_its_policy_names_no_other_origin()
    {
        await Open();
        await Page.Context.SetOfflineAsync(true);
        await Pick("Choose files", Write("town.csv", Town.Csv));
        await Expect(Findings).ToContainTextAsync(Town.Expectancy);

        string policy = (await Page.Locator("meta[http-equiv=Content-Security-Policy]").GetAttributeAsync("content"))!;
        Assert.StartsWith("default-src 'none';", policy);
        Assert.All(policy.Split("; ").SelectMany(rule => rule.Split(' ')[1..]), source => Assert.Matches("^('[a-z-]+'|blob:)$", source));
    }

    [Fact]
    public async Task It_works_from_a_sub_folder_of_a_plain_static_host()
    {
        using HttpListener host = new();
        string root = $"http://127.0.0.1:{FreePort()}";
        host.Prefixes.Add(root + "/");
        host.Start();
        _ = Host(host);

        await Open(root + SubFolder);
        await Pick("Choose files", Write("town.csv", Town.Csv));
        await AssertSameAs("graunt lifetable town.csv");

        // Padding makes the file large enough for the worker, which must find its files too.
        await Pick("Add a file", Write("town.csv", Town.Csv + new string('\n', 200_000)));
        await Page.GetByLabel("Confidence intervals").CheckAsync();
        await AssertSameAs("graunt lifetable town.csv --ci");
        Assert.Single(Page.Workers);
    }

    private static int FreePort()
    {
        using TcpListener probe = new(IPAddress.Loopback, 0);
        probe.Start();
        return ((IPEndPoint)probe.LocalEndpoint).Port;
    }

    /// <summary>Hands out the published files under the sub-folder and nowhere else, uncompressed, and with no idea what WebAssembly is.</summary>
    private async Task Host(HttpListener host)
    {
        using HttpClient files = new(new HttpClientHandler { UseProxy = false }) { BaseAddress = new(Address) };
        while (host.IsListening)
        {
            HttpListenerContext exchange = await host.GetContextAsync();
            string path = exchange.Request.Url!.AbsolutePath;
            bool isInside = path.StartsWith(SubFolder, StringComparison.Ordinal);
            exchange.Response.StatusCode = isInside ? 200 : 404;
            exchange.Response.ContentType = Path.GetExtension(path) switch { "" => "text/html", ".css" => "text/css", ".js" => "text/javascript", _ => "application/octet-stream" };
            exchange.Response.Close(isInside ? await files.GetByteArrayAsync(path[SubFolder.Length..]) : [], willBlock: false);
        }
    }
}
