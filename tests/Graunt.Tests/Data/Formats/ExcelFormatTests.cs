using Graunt.Data;

namespace Graunt.Tests;

public class ExcelFormatTests
{
    private const string Main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    [Fact]
    public void Cells_are_read_as_their_owner_sees_them_on_their_own_rows() => Assert.Equal(
        ["", "", "00007|2010-01-01|#DIV/0!|0.1||1-4"],
        Grids.Open(Workbook($"<row r='3'><c r='A3' s='1'><v>7</v></c><c r='B3' s='2'><v>40179</v></c><c r='C3' t='e'><v>#DIV/0!</v></c><c r='D3'><v>0.1</v></c>{Text("F3", " 1-4 ")}</row>"))[0].Rows());

    [Fact]
    public void Merged_labels_are_repeated_but_titles_and_figures_are_not() => Assert.Equal(
        ["Title", "Age|Men|Men", "Age|Deaths|Population", "0|12|100", "1||200"],
        Grids.Open(Workbook(
            $"<row r='1'>{Text("A1", "Title")}</row><row r='2'>{Text("A2", "Age")}{Text("B2", "Men")}</row><row r='3'>{Text("B3", "Deaths")}{Text("C3", "Population")}</row>"
            + "<row r='4'><c r='A4'><v>0</v></c><c r='B4'><v>12</v></c><c r='C4'><v>100</v></c></row><row r='5'><c r='A5'><v>1</v></c><c r='C5'><v>200</v></c></row>",
            "A1:C1", "A2:A3", "B2:C2", "B4:B5"))[0].Rows());

    [Fact]
    public void A_hidden_sheet_is_read_only_on_request() =>
        Assert.Equal([("Data", false), ("Workings", true)], Grids.Open(Workbook("")).Select(sheet => (sheet.Place.Sheet!, sheet.OnlyOnRequest)));

    [Fact]
    public void A_stray_cell_in_the_far_corner_is_refused_at_once() => Assert.Contains("stray cells", Grids.Refusal(Workbook($"<row r='1048576'>{Text("XFD1048576", "x")}</row>")));

    [Fact]
    public void A_damaged_workbook_is_read_or_refused()
    {
        string row = $"<row r='3'><c r='A3' s='1'><v>7</v></c>{Text("B3", "x")}</row>";
        Grids.Damaged(Workbook(row)).Check(Grids.AssertReadOrRefused, cases: 100);
        Grids.Damaged(System.Text.Encoding.ASCII.GetBytes(row)).Check(xml => Grids.AssertReadOrRefused(Workbook(CellBytes.Text(xml))), cases: 50);
        Grids.Damaged([0xD0, 0xCF, 0x11, 0xE0, 0xA1, 0xB1, 0x1A, 0xE1, .. new byte[600]]).Check(Grids.AssertReadOrRefused, cases: 20);
    }

    private static string Text(string cell, string text) => $"<c r='{cell}' t='inlineStr'><is><t>{text}</t></is></c>";

    private static byte[] Workbook(string rows, params string[] merged) => PackedFileTests.Zip(
        ("xl/workbook.xml", $"<workbook {Main} xmlns:r='{Relations}'><sheets><sheet name='Data' sheetId='1' r:id='a'/><sheet name='Workings' sheetId='2' state='hidden' r:id='a'/></sheets></workbook>"),
        ("xl/_rels/workbook.xml.rels", "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
            + $"<Relationship Id='a' Type='{Relations}/worksheet' Target='worksheets/sheet1.xml'/><Relationship Id='b' Type='{Relations}/styles' Target='styles.xml'/></Relationships>"),
        ("xl/styles.xml", $"<styleSheet {Main}><numFmts><numFmt numFmtId='164' formatCode='00000'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='164'/><xf numFmtId='14'/></cellXfs></styleSheet>"),
        ("xl/worksheets/sheet1.xml",
            $"<worksheet {Main}><sheetData>{rows}</sheetData><mergeCells>{string.Concat(merged.Select(range => $"<mergeCell ref='{range}'/>"))}</mergeCells></worksheet>"));
}
