using static Graunt.Tests.Typed;

namespace Graunt.Tests;

public class SheetChoiceTests
{
    private const string Schemas = "http://schemas.openxmlformats.org", Relations = $"{Schemas}/officeDocument/2006/relationships";

    private static readonly (string, string) Notes = ("Notes", "About these data\nVersion,2\nMonths,Weight given\n1,0.2\n2,0.8");
    private static readonly (string, string) Men = ("Males", "age,deaths,population\n" + Rows("{a},{d40},{p}")), Women = ("Females", "age,deaths,population\n" + Rows("{a},{d50},{p}"));

    [Fact]
    public void The_only_table_is_found_behind_a_sheet_of_notes() => Run([Notes, Women], ["lifetable", .. Summary]).AssertExpectancies("sex=female:50");

    [Fact]
    public void Several_tables_are_listed() => Run([Notes, Men, Women], ["lifetable"]).AssertRefused("--sheet: \"Males\" or \"Females\"");

    [Fact]
    public void A_sheet_is_chosen_whatever_its_case() => Run([Notes, Men, Women], ["lifetable", "--sheet", "males", .. Summary]).AssertExpectancies("sex=male:40");

    [Fact]
    public void A_mistyped_sheet_gets_the_nearest() => Run([Men, Women], ["lifetable", "--sheet", "Femals"]).AssertRefused("Did you mean \"Females\"");

    [Fact]
    public void Inspect_lists_the_tables_and_describes_the_first()
    {
        string output = Run([Notes, Men, Women], ["inspect", "--format", "markdown"]).Output;

        Assert.Contains("2 hold tables", output);
        Assert.Contains("3 age groups", output);
    }

    private static Outcome Run((string Name, string Csv)[] sheets, string[] args)
    {
        static string Cells(string line) => string.Concat(line.Split(',').Select(cell => $"<c t='inlineStr'><is><t>{cell}</t></is></c>"));
        static string Lines(string csv) => string.Concat(csv.TrimEnd().Split('\n').Select(line => $"<row>{Cells(line)}</row>"));
        string names = string.Concat(sheets.Select((sheet, i) => $"<sheet name='{sheet.Name}' sheetId='{i + 1}' r:id='s{i}'/>"));
        string links = string.Concat(sheets.Select((_, i) => $"<Relationship Id='s{i}' Type='{Relations}/worksheet' Target='worksheets/s{i}.xml'/>"));
        byte[] workbook = PackedFileTests.Zip(
        [
            ("xl/workbook.xml", $"<workbook xmlns='{Schemas}/spreadsheetml/2006/main' xmlns:r='{Relations}'><sheets>{names}</sheets></workbook>"),
            ("xl/_rels/workbook.xml.rels", $"<Relationships xmlns='{Schemas}/package/2006/relationships'>{links}</Relationships>"),
            .. sheets.Select((sheet, i) => ($"xl/worksheets/s{i}.xml", $"<worksheet xmlns='{Schemas}/spreadsheetml/2006/main'><sheetData>{Lines(sheet.Csv)}</sheetData></worksheet>")),
        ]);
        using Workspace workspace = new();
        return workspace.Run([args[0], workspace.Write("book.xlsx", workbook), .. args[1..]]);
    }
}
