using Graunt.Data;

namespace Graunt.Tests;

public class StataFormatTests
{
    public static MatrixTheoryData<int, bool> Layouts => new([114, 115, 117, 118, 119], [false, true]);

    [Theory, MemberData(nameof(Layouts))]
    public void Every_type_is_read_in_every_format_and_byte_order(int release, bool bigEndian) => Assert.Equal(
        ["sex|born|v005|rate|years|code|place", "female|2010-01-01|1000000|0.1|1.234|00007|Bogotá", "100|1959-12-31|-2147483647|-2.5|-1E+300|a|Bogotá", "||||||"],
        Grids.Rows(new StataFile(release, bigEndian).Write()));

    [Fact]
    public void A_labelled_value_keeps_its_number()
    {
        using RowReader rows = Grids.Open(new StataFile(118, bigEndian: false).Write())[0].OpenRows();
        Assert.True(rows.Next() && rows.Next());
        Assert.Equal((1, 2.0), (rows.Row, CellBytes.Number(rows[0])));
    }

    [Fact]
    public void A_file_cut_short_is_refused()
    {
        byte[] whole = new StataFile(117, bigEndian: false).Write();
        Assert.All(Enumerable.Range(1, (whole.Length - 13) / 11), step => Assert.Contains("cut short", Grids.Refusal(whole[..(step * 11)])));
    }

    [Fact]
    public void An_older_format_is_named() => Assert.Contains("format 110", Grids.Refusal([110, 2, 1, 0, 0, 0]));

    [Theory, InlineData(114), InlineData(117), InlineData(119)]
    public void Damaged_files_are_read_or_refused(int release) => Grids.Damaged(new StataFile(release, bigEndian: false).Write()).Check(Grids.AssertReadOrRefused, cases: 300);
}
