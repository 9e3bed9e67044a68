namespace Graunt.Web.Tests;

public class LargeFileTests(Stage stage) : PageTest(stage)
{
    [Fact]
    public async Task Many_groups_are_computed_in_a_worker_and_shown_a_page_at_a_time()
    {
        await Open();
        await Pick("Choose files", WriteDistricts(600));

        await AssertSameAs("graunt lifetable districts.csv");
        Assert.Single(Page.Workers);
        await Button("Next rows").ClickAsync();
        await Expect(Page.Locator(".pages")).ToContainTextAsync("Rows 251 to 500 of 11,400");
    }

    [Fact]
    public async Task Long_work_shows_progress_and_can_be_stopped()
    {
        await Open();
        await Pick("Choose files", WriteDistricts(100_000));
        await Expect(Page.Locator("[role=progressbar][aria-valuenow]")).ToBeVisibleAsync();

        await Button("Stop").ClickAsync();

        await Expect(Page.Locator(".setback code")).ToHaveTextAsync("graunt lifetable districts.csv");
        await Idle();
    }

    [Fact]
    public async Task A_file_too_large_for_a_browser_gets_the_command()
    {
        using (FileStream file = File.Create(Path.Combine(Folder, "census 2020.csv")))
        {
            file.SetLength(300_000_000);
        }

        await Open();
        await Pick("Choose files", "census 2020.csv");

        await Expect(Page.Locator(".setback")).ToContainTextAsync("300 MB, too large for a browser");
        await Expect(Page.Locator(".setback code")).ToHaveTextAsync("graunt lifetable \"census 2020.csv\"");
    }

    private string WriteDistricts(int count) => Write("districts.csv", "district,age,deaths,population\n" + string.Concat(
        Enumerable.Range(1, count).SelectMany(district => Town.Rows.Select(row => $"D{district},{row.Age},{row.Deaths + district % 7},{row.Population}\n"))));
}
