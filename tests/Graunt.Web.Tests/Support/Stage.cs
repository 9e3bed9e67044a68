using System.Diagnostics;
using Graunt.Web.Tests;

[assembly: AssemblyFixture(typeof(Stage))]
[assembly: CollectionBehavior(CollectionBehavior.CollectionPerAssembly)]

namespace Graunt.Web.Tests;

/// <summary>One <c>graunt serve</c> and one Chromium, for all the tests.</summary>
public sealed class Stage : IAsyncLifetime
{
    public const float Patience = 60_000;

    private Process? server;
    private IPlaywright? playwright;

    public IBrowser Browser { get; private set; } = null!;

    public string Address { get; private set; } = "";

    public async ValueTask InitializeAsync()
    {
        if (Command.Program is null)
        {
            return;
        }

        Assert.True(File.Exists(Command.Program), $"There is no {Command.Program}. {Command.HowToGetOne}");
        server = Command.Start(Path.GetTempPath(), "serve", "--port", "0", "--no-open");
        Address = (await server.StandardOutput.ReadLineAsync())?.Split(' ')[^1] ?? throw new InvalidOperationException(await server.StandardError.ReadToEndAsync());
        playwright = await Playwright.CreateAsync();
        Browser = await playwright.Chromium.LaunchAsync(new()
        {
            ExecutablePath = FindChromium(),
            Args = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"],
        });
        SetDefaultExpectTimeout(Patience);
    }

    public async ValueTask DisposeAsync()
    {
        server?.Kill();
        server?.Dispose();
        await (Browser?.CloseAsync() ?? Task.CompletedTask);
        playwright?.Dispose();
    }

    private static string FindChromium() => (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .SelectMany(folder => new[] { "chromium", "chromium-browser", "google-chrome", "chrome.exe" }.Select(name => Path.Combine(folder, name)))
        .FirstOrDefault(File.Exists) ?? throw new InvalidOperationException("There is no chromium on PATH. On Debian: apt-get install chromium.");
}
