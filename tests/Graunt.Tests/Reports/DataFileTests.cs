using System.Globalization;
using System.IO.Compression;
using System.Xml.Linq;
using Graunt.Analyses;
using Graunt.Data;
using Graunt.Reports;

namespace Graunt.Tests;

public sealed class DataFileTests : IDisposable
{
    private static readonly string[] Areas = ["=1+2", "00007", "<b>A&B", "東京, \"x\"", "-north", "a_x0041_b"];
    private static readonly TableSpec Spec = new("figures", "Figures",
        [new("value", Display.General, "a figure"), new("fits", Display.Boolean, "a truth"), new("rule", Display.Text, "a word")]);

    private readonly Workspace workspace = new();

    public DataFileTests() => workspace.Write(
        "counts.csv", "area,age,deaths,population\n"
            + string.Concat(Areas.Select(area => $"\"{area.Replace("\"", "\"\"")}\"").Select(area => $"{area},0,31,1000\n{area},1-4,7,4000\n{area},5+,900,61000\n")));

    [Theory, InlineData("out.csv"), InlineData("out.json"), InlineData("out.parquet"), InlineData("out.xlsx")]
    public void What_is_written_is_read_back_exactly(string name)
    {
        Outcome direct = workspace.Run("lifetable", "counts.csv");
        Assert.Equal(0, workspace.Run("lifetable", "counts.csv", "--output", name).Exit);
        string[][] rows = [.. Grids.Open(File.ReadAllBytes(workspace.PathOf(name))).Single(sheet => !sheet.OnlyOnRequest).Rows().Skip(1).Select(row => row.Split('|'))];
        Assert.Equal(Areas, rows.Select(row => row[0]).Distinct());
        Assert.Equal(direct.Rows.Select(row => string.Join('|', row.Values.Skip(1))), rows.Select(row => string.Join('|', row[1..])));
        Assert.Equal(direct.Numbers("nmx"), workspace.Run("lifetable", name).Numbers("nmx"), (a, b) => Math.Abs(a - b) < 1e-15);
    }

    [Fact]
    public void A_workbook_has_the_chosen_table_first_and_explains_itself_last()
    {
        workspace.Run("lifetable", "counts.csv", "--table", "summary", "--output", "out.xlsx");
        byte[] bytes = File.ReadAllBytes(workspace.PathOf("out.xlsx"));
        IReadOnlyList<Sheet> sheets = Grids.Open(bytes);
        Assert.Equal(["summary", "lifetable", ExcelSheets.AboutSheet], sheets.Select(sheet => sheet.Place.Sheet));
        Assert.Contains("Command|graunt lifetable counts.csv --table summary", sheets[^1].Rows());
        XElement[] parts = [.. Part(bytes, "xl/worksheets/sheet1.xml").Descendants()];
        Assert.DoesNotContain(parts, part => part.Name.LocalName == "f");
        Assert.Contains(parts, part => (string?)part.Attribute("state") == "frozen");
        Assert.All(parts.Where(part => part.Name.LocalName == "c" && part.Attribute("r")!.Value[0] == 'A'), cell => Assert.Equal("inlineStr", (string?)cell.Attribute("t")));
    }

    [Theory, InlineData(".xlsx"), InlineData(".parquet")]
    public void Truths_text_and_gaps_keep_their_types_and_no_other_thread_is_needed(string extension)
    {
        OneThreadStream stream = new();
        OutputFormat.Of(extension).Write(ResultOf(rows => { rows.Add(Cell.Empty, true, "a"); rows.Add(1e-300, false, "b"); }), stream);
        Assert.Equal(["value|fits|rule", "|true|a", "1E-300|false|b"], SheetFormats.Open(new("data", () => new OneThreadStream(stream.ToArray())), [])[0].Rows());
    }

    [Fact]
    public void A_remark_highlights_its_cell_and_becomes_a_comment()
    {
        MemoryStream stream = new();
        Workbook.Write(ResultOf(rows => { rows.Add(1, true, "a"); rows.Add(new Cell(2, Remark: "Expected 3."), true, "a"); }), stream);
        int StyleOf(string cell) => int.Parse(
            Part(stream.ToArray(), "xl/worksheets/sheet1.xml").Descendants().Single(part => (string?)part.Attribute("r") == cell).Attribute("s")!.Value, CultureInfo.InvariantCulture);
        Assert.NotEqual(StyleOf("A2"), StyleOf("A3"));
        Assert.Equal("Expected 3.", Part(stream.ToArray(), "xl/comments1.xml").Descendants().Single(part => (string?)part.Attribute("ref") == "A3").Value.Trim());
    }

    [Fact]
    public void A_table_past_the_row_limit_is_refused_or_left_out()
    {
        RowBlock block = new(Spec);
        Enumerable.Range(0, 1024).ToList().ForEach(row => block.Add(row, Cell.Empty, Cell.Empty));
        ResultTable tooLong = new(Spec with { Name = "long" }, GroupKeys.Whole, _ => [.. Enumerable.Repeat(block, 1024)]);
        Assert.Contains("1,048,576", Assert.Throws<InputException>(() => Workbook.Write(ResultOf(tooLong), Stream.Null)).Message);

        Result result = ResultOf(ResultTable.Of(Spec, _ => { }), tooLong);
        Workbook.Write(result, new MemoryStream());
        Assert.Contains(result.Notes, note => note.IsWarning && note.Text.Contains("--table long"));
    }

    public void Dispose() => workspace.Dispose();

    private static XDocument Part(byte[] workbook, string name) => XDocument.Load(new ZipArchive(new MemoryStream(workbook)).GetEntry(name)!.Open());

    private static Result ResultOf(Action<RowBlock> fill) => ResultOf(ResultTable.Of(Spec, fill));

    private static Result ResultOf(params ResultTable[] tables) =>
        new(new(Catalog.Analyses.First(), [], [], name => InputFile.FromText(name, ""))) { Tables = tables, Findings = _ => [], Methods = [] };

    /// <summary>A browser has one thread, so work that moved to another would hang there.</summary>
    private sealed class OneThreadStream : MemoryStream
    {
        private readonly int thread = Environment.CurrentManagedThreadId;

        public OneThreadStream(byte[]? content = null)
        {
            base.Write(content ?? [], 0, content?.Length ?? 0);
            Position = 0;
        }

        public override int Read(byte[] buffer, int offset, int count)
        {
            Assert.Equal(thread, Environment.CurrentManagedThreadId);
            return base.Read(buffer, offset, count);
        }

        public override void Write(byte[] buffer, int offset, int count)
        {
            Assert.Equal(thread, Environment.CurrentManagedThreadId);
            base.Write(buffer, offset, count);
        }
    }
}
