using System.IO.Compression;
using System.Xml.Linq;
using Graunt.Analyses;

namespace Graunt.Web.Tests;

public class ResultTests(Stage stage) : PageTest(stage)
{
    private const string Pakistan = "graunt lifetable example:pakistan-1999";

    public static TheoryData<string> Commands => [.. Catalog.Analyses.Select(analysis => analysis.Name)];

    [Theory, MemberData(nameof(Commands))]
    public async Task Every_analysis_gives_the_command_lines_numbers_on_its_example(string command)
    {
        Analysis analysis = Catalog.Analyses.Single(each => each.Name == command);
        await OpenExample(command);

        await AssertSameAs(Request.For(analysis, analysis.Demonstration).CommandLine);
        await Expect(Findings).Not.ToBeEmptyAsync();
        await Expect(Result.GetByRole(AriaRole.Alert)).ToHaveCountAsync(0);
        foreach (Option option in analysis.Options)
        {
            await Expect(Page.Locator($"#option-{option.Name}")).ToBeAttachedAsync();
        }

        Assert.Empty(await Page.Locator("input, select, textarea").EvaluateAllAsync<string[]>(
            "controls => controls.filter(control => !control.ariaLabel && control.labels.length === 0).map(control => control.outerHTML)"));
    }

    [Fact]
    public async Task Results_follow_options_and_the_chosen_table()
    {
        await OpenExample("lifetable");
        await Page.GetByLabel("Confidence intervals").CheckAsync();
        await Page.GetByLabel("Open age").FillAsync("60");
        await AssertSameAs($"{Pakistan} --ci --open-age 60");

        await Page.GetByLabel("Keep only").SelectOptionAsync(new SelectOptionValue { Label = "female" });
        await Button("Summary").ClickAsync();
        await AssertSameAs($"{Pakistan} --ci --open-age 60 --where sex=female --table summary");
    }

    [Fact]
    public async Task A_bad_option_is_marked_and_leaves_no_stale_result()
    {
        await OpenExample("lifetable");
        await Page.GetByLabel("Completeness").FillAsync("70");

        await Expect(Page.GetByLabel("Completeness")).ToHaveAttributeAsync("aria-invalid", "true");
        await Expect(Result.GetByRole(AriaRole.Alert)).ToContainTextAsync("70% is 0.7");
        await Expect(Findings).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task Choosing_a_group_shows_its_rows_alone()
    {
        await OpenExample("lifetable");
        string[][] all = await ShownRows();

        await Page.GetByLabel("Show sex").SelectOptionAsync(new SelectOptionValue { Label = "female" });

        await Expect(Findings.Locator("p")).ToHaveCountAsync(1);
        Assert.Equal(all.Where(row => row[0] is "sex" or "female"), await ShownRows());
    }

    [Fact]
    public async Task The_report_the_workbook_and_a_chart_are_the_command_lines()
    {
        await OpenExample("lifetable");
        await Command.Run(Folder, $"{Pakistan} --output c.html --output c.xlsx --output c.svg");

        Assert.Equal(TextOfTables(Path.Combine(Folder, "c.html")), TextOfTables(await Download(Button("Report"))));
        Assert.Equal(Parts(Path.Combine(Folder, "c.xlsx")), Parts(await Download(Button("Workbook"))));
        Assert.Equal(XDocument.Load(Path.Combine(Folder, "c.svg")).Root!.Value, XDocument.Load(await Download(Button("Download chart"))).Root!.Value);
    }

    [Fact]
    public async Task A_result_can_be_the_data_of_the_next_analysis()
    {
        await OpenExample("tabulate");
        await Button("Use this table as data").ClickAsync();
        await Download(Button("Save as a file"));

        await AssertSameAs("graunt ages simulated-people-tabulate.csv");
    }

    [Fact]
    public async Task The_keyboard_alone_reaches_a_result_and_changes_it()
    {
        await Open();
        await TabTo("[data-analysis=lifetable]");
        await Page.Keyboard.PressAsync("Enter");
        await Expect(ShownCommand).ToHaveTextAsync(Pakistan);

        await TabTo("#option-ci");
        await Page.Keyboard.PressAsync("Space");

        await Expect(ShownCommand).ToHaveTextAsync($"{Pakistan} --ci");
        await Expect(Page.Locator("#option-ci")).ToBeFocusedAsync();
    }

    [Fact]
    public async Task On_a_tablet_the_findings_are_in_view_and_nothing_overflows()
    {
        await Page.SetViewportSizeAsync(768, 1024);
        await OpenExample("lifetable");

        await Expect(Findings).ToBeInViewportAsync();
        Assert.Equal(768, await Page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
    }

    private static string[] TextOfTables(string report) => [.. File.ReadAllText(report).Split("<table").Skip(1).Select(rest => rest.Split("</table>")[0])];

    /// <summary>Each sheet of a workbook, with its number of cells.</summary>
    private static (string Name, int Cells)[] Parts(string workbook)
    {
        using ZipArchive archive = ZipFile.OpenRead(workbook);
        return [.. archive.Entries.Where(entry => entry.FullName.StartsWith("xl/worksheets/sheet", StringComparison.Ordinal))
            .Select(entry => (entry.Name, XDocument.Load(entry.Open()).Descendants().Count(element => element.Name.LocalName == "c")))];
    }

    private async Task OpenExample(string command)
    {
        await Open();
        await Page.Locator($"[data-analysis={command}]").ClickAsync();
        await Idle();
    }

    private async Task TabTo(string selector)
    {
        for (int presses = 0; !await Page.EvaluateAsync<bool>("selector => document.activeElement.matches(selector)", selector); presses++)
        {
            Assert.True(presses < 60, $"Tab never reaches {selector}.");
            await Page.Keyboard.PressAsync("Tab");
        }
    }
}
