namespace Graunt.Web.Tests;

public class OwnDataTests(Stage stage) : PageTest(stage)
{
    [Fact]
    public async Task A_messy_workbook_gives_a_life_table_in_one_step()
    {
        await Town.WriteWorkbook(Path.Combine(Folder, "décès 2024.xlsx"), "Tableau 4");
        await Open();
        await Pick("Choose files", "décès 2024.xlsx");

        await Expect(Findings).ToContainTextAsync(Town.Expectancy);
        await Expect(Page.GetByLabel("Role of Décès")).ToHaveValueAsync("deaths");
        await Expect(Page.Locator("#option-sheet")).ToHaveValueAsync("Tableau 4");
        await AssertSameAs("graunt lifetable \"décès 2024.xlsx\"");
    }

    [Fact]
    public async Task A_workbook_of_several_tables_asks_which_sheet()
    {
        await Town.WriteWorkbook(Path.Combine(Folder, "years.xlsx"), "2023", "2024");
        await Open();
        await Pick("Choose files", "years.xlsx");
        await Button("2024").ClickAsync();

        await AssertSameAs("graunt lifetable years.xlsx --sheet 2024");
    }

    [Fact]
    public async Task A_dropped_file_gives_a_life_table_at_once()
    {
        Write("town.csv", Town.Csv);
        await Open();
        IJSHandle dragged = await Page.EvaluateHandleAsync("text => { const data = new DataTransfer(); data.items.add(new File([text], 'town.csv')); return data; }", Town.Csv);
        await Page.Locator(".drop-zone").DispatchEventAsync("drop", new { dataTransfer = dragged });

        await Expect(Findings).ToContainTextAsync(Town.Expectancy);
        await Expect(Result.Locator("svg").First).ToBeVisibleAsync();
        await AssertSameAs("graunt lifetable town.csv");
    }

    [Fact]
    public async Task Pasted_cells_give_a_life_table_once_a_role_is_corrected()
    {
        await Open();
        await Page.EvaluateAsync("cells => navigator.clipboard.writeText(cells)", Town.Text("Age\tDeaths\tQ17", row => $"{row.Age}\t{row.Deaths}\t{row.Population}"));
        await Page.GetByLabel("Paste cells from a spreadsheet").PressAsync("ControlOrMeta+V");
        await Expect(Page.GetByLabel("Role of Q17")).ToHaveValueAsync("");

        await Page.GetByLabel("Role of Q17").SelectOptionAsync("population");

        await Expect(Findings).ToContainTextAsync(Town.Expectancy);
        await Download(Button("Save as a file"));
        await AssertSameAs("graunt lifetable pasted-cells.txt --column population=Q17");
    }

    [Fact]
    public async Task Deaths_are_joined_to_population_from_a_second_file()
    {
        Write("deaths.csv", Town.Text("age,deaths", row => $"{row.Age},{row.Deaths}"));
        Write("people.csv", Town.Text("Age group;Population", row => $"{row.Age};{row.Population}"));
        await Open();
        await Pick("Choose files", "deaths.csv");
        await Expect(Page.Locator(".hint")).ToContainTextAsync("also needs population");
        await Pick("Add a file", "people.csv");

        await Expect(Findings).ToContainTextAsync(Town.Expectancy);
        await AssertSameAs("graunt lifetable deaths.csv people.csv");
    }

    [Fact]
    public async Task Columns_for_each_sex_take_their_role_together()
    {
        Write("table1.csv", Town.Text("Age,Male,Female", row => $"{row.Age},0.02,0.02"));
        await Open();
        await Pick("Choose files", "table1.csv");
        await Page.GetByLabel("Role of Male").SelectOptionAsync("nmx");

        await Expect(Page.Locator(".role > span")).ToHaveTextAsync(["age", "nmx, male", "nmx, female"]);
        await Expect(Findings).ToContainTextAsync(Town.Expectancy);
        await AssertSameAs("graunt lifetable table1.csv --values nmx");
    }

    [Fact]
    public async Task An_option_takes_a_file_of_its_own()
    {
        Write("standard.csv", Town.Text("age,population", row => $"{row.Age},1000"));
        await Open();
        await Pick("Choose files", Write("town.csv", Town.Csv));
        await Choose("standardize");
        await Pick("Choose a file for Standard", "standard.csv");

        await AssertSameAs("graunt standardize town.csv --standard standard.csv");
    }

    [Fact]
    public async Task A_parquet_file_is_read()
    {
        await Command.Run(Folder, $"graunt rates {Write("town.csv", Town.Csv)} --output town.parquet");
        await Open();
        await Pick("Choose files", "town.parquet");

        await Expect(Findings).ToContainTextAsync(Town.Expectancy);
    }

    [Fact]
    public async Task Children_born_and_surviving_lead_to_Brass_and_not_to_a_life_table()
    {
        Write("census.csv", "age,women,born,surviving\n15-19,3000,600,550\n20-24,2600,3900,3500\n25-29,2200,6400,5600\n30-34,1800,7600,6500\n35-39,1500,7800,6500\n40-44,1200,7000,5650\n45-49,1000,6100,4750\n");
        await Open();
        await Pick("Choose files", "census.csv");
        await AssertSameAs("graunt brass census.csv");

        await Page.GetByLabel("Family", new() { Exact = true }).SelectOptionAsync("north");
        await Page.GetByLabel("Survey date").FillAsync("2010.5");

        await AssertSameAs("graunt brass census.csv --family north --survey-date 2010.5");
    }

    [Fact]
    public async Task Deaths_by_cause_offer_the_gain_from_removing_each()
    {
        Write("causes.csv", Town.Text("age,cause,deaths,population", row => $"{row.Age},Injury,{row.Deaths / 2},{row.Population}\n{row.Age},Disease,{row.Deaths / 2},{row.Population}"));
        await Open();
        await Pick("Choose files", "causes.csv");
        await Choose("causes");

        await AssertSameAs("graunt causes causes.csv");
        await Expect(Page.Locator(".figures")).ToContainTextAsync("Injury");
    }

    [Fact]
    public async Task A_bad_cell_is_pointed_at_and_the_mended_file_takes_its_place()
    {
        Write("town.csv", Town.Csv.Replace("10-14,170,", "10-14,17O,"));
        await Open();
        await Pick("Choose files", "town.csv");

        await Expect(Page.GetByRole(AriaRole.Alert).First).ToContainTextAsync("town.csv, row 5, column \"deaths\"");
        await Expect(Page.Locator(".at-fault")).ToHaveTextAsync("17O");
        await Expect(Findings).ToHaveCountAsync(0);

        await Pick("Add a file", Write("town.csv", Town.Csv));
        await Expect(Findings).ToContainTextAsync(Town.Expectancy);
    }

    [Theory, InlineData("", "empty"), InlineData("<!DOCTYPE html><html><body>Session expired</body></html>", "web page")]
    public async Task A_file_with_no_table_is_refused_in_words(string content, string reason)
    {
        await Open();
        await Pick("Choose files", Write("data.csv", content));

        await Expect(Result.GetByRole(AriaRole.Alert)).ToContainTextAsync(reason);
    }

    [Fact]
    public async Task Users_text_stays_text()
    {
        const string Label = "<img src=x><b>Hill</b>";
        await Open();
        await Pick("Choose files",
            Write("areas.csv", Town.Text("<i>area</i>,age,deaths,population", row => $"{Label},{row.Age},{row.Deaths},{row.Population}\nVale,{row.Age},9,{row.Population}")));

        await Expect(Findings).ToContainTextAsync(Label);
        await Expect(Result.Locator("svg").First).ToContainTextAsync(Label);
        await Expect(Page.Locator("#app :is(img, b, i)")).ToHaveCountAsync(0);
    }

    private Task Choose(string command) =>
        Page.GetByRole(AriaRole.Radio, new() { Name = Analyses.Catalog.Analyses.Single(analysis => analysis.Name == command).Title, Exact = true }).CheckAsync();
}
