using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace Graunt.Web.Tests;

/// <summary>A visit by a new user, with a folder for their files. Every visit must end with no request to another origin and no error in the console.</summary>
public abstract partial class PageTest(Stage stage) : IAsyncLifetime
{
    private readonly ConcurrentQueue<string> errors = [];
    private IBrowserContext? context;
    private string origin = "";

    protected IPage Page { get; private set; } = null!;

    protected string Address => stage.Address;

    protected string Folder { get; } = Directory.CreateTempSubdirectory("graunt-web-").FullName;

    protected ConcurrentQueue<IRequest> Requests { get; } = [];

    protected ILocator Result => Page.Locator(".result");

    protected ILocator Findings => Page.Locator(".findings");

    protected ILocator ShownCommand => Result.Locator(".command code");

    public async ValueTask InitializeAsync()
    {
        Assert.SkipWhen(Command.Program is null, Command.HowToGetOne);
        context = await stage.Browser.NewContextAsync(new() { Locale = "fr-FR", Permissions = ["clipboard-read", "clipboard-write"] });
        context.SetDefaultTimeout(Stage.Patience);
        context.Request += (_, request) => Requests.Enqueue(request);
        Page = await context.NewPageAsync();
        Page.PageError += (_, error) => errors.Enqueue(error);
        Page.Console += (_, message) => errors.Enqueue(message.Type == "error" ? message.Text : "");
    }

    public async ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        await (context?.CloseAsync() ?? Task.CompletedTask);
        Directory.Delete(Folder, recursive: true);
        Assert.All(errors, error => Assert.Equal("", error));
        Assert.All(Requests, request => Assert.True(request.Method == "GET" && request.Url.Replace("blob:", "").StartsWith(origin, StringComparison.Ordinal), request.Url));
    }

    protected async Task Open(string? address = null)
    {
        origin = new Uri(address ?? Address).GetLeftPart(UriPartial.Authority) + "/";
        await Page.GotoAsync(address ?? Address);
        await Expect(Page.GetByText("Drop your file here")).ToBeVisibleAsync();
    }

    protected string Write(string name, string text)
    {
        File.WriteAllText(Path.Combine(Folder, name), text);
        return name;
    }

    protected Task Pick(string button, params string[] names) => Page.GetByLabel(button).SetInputFilesAsync(names.Select(name => Path.Combine(Folder, name)));

    protected ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    protected Task Idle() => Expect(Page.Locator("main")).ToHaveAttributeAsync("aria-busy", "false");

    /// <summary>Clicks, and returns the path of the file that was downloaded.</summary>
    protected async Task<string> Download(ILocator button)
    {
        IDownload download = await Page.RunAndWaitForDownloadAsync(() => button.ClickAsync());
        string path = Path.Combine(Folder, download.SuggestedFilename);
        await download.SaveAsAsync(path);
        return path;
    }

    protected async Task<string[][]> ShownRows() =>
        await Page.Locator(".figures tr").EvaluateAllAsync<string[][]>("rows => rows.map(row => [...row.cells].map(cell => cell.textContent))");

    /// <summary>The page shows this command, and its table, on screen and downloaded, is the one that the command gives.</summary>
    protected async Task AssertSameAs(string command)
    {
        await Expect(ShownCommand).ToHaveTextAsync(command);
        await Idle();
        string[][] shown = await ShownRows();
        IEnumerable<string[]> printed = Lines(await Command.Run(Folder, command + " --format markdown")).Where((_, index) => index != 1)
            .Select(line => Bar().Split(line)[1..^1].Select(cell => Escape().Replace(cell.Trim(), "$1")).ToArray());
        Assert.Equal(printed.Take(251), shown);

        string[] expected = Cells(await Command.Run(Folder, command)), downloaded = Cells(await File.ReadAllTextAsync(await Download(Button("CSV"))));
        Assert.Equal(expected, downloaded, AreAlike);
    }

    private static string[] Lines(string text) => text.ReplaceLineEndings("\n").Split('\n', StringSplitOptions.RemoveEmptyEntries);

    private static string[] Cells(string csv) => [.. Lines(csv.TrimStart('\uFEFF')).SelectMany(line => line.Split(','))];

    /// <summary>A browser's logarithms and exponentials may differ from the system's in the last digit.</summary>
    private static bool AreAlike(string a, string b) =>
        a == b || (double.TryParse(a, out double x) && double.TryParse(b, out double y) && Math.Abs(x - y) <= 1e-8 * Math.Max(1e-3, Math.Abs(x)));

    [GeneratedRegex(@"(?<!\\)\|")]
    private static partial Regex Bar();

    [GeneratedRegex(@"\\(.)")]
    private static partial Regex Escape();
}
