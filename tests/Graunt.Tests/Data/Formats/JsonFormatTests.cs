using System.Text;
using Graunt.Data;

namespace Graunt.Tests;

public class JsonFormatTests
{
    [Theory]
    [InlineData("""[{"age":"0-4","deaths":1.234},{"deaths":null,"age":"5\u002B"}]""")]
    [InlineData("\uFEFF{\"age\":\"0-4\",\"deaths\":1.234}\r\n{\"age\":\"5+\"}\r\n")]
    [InlineData("""{"about":{"tags":["a","b"]},"data":[{"age":"0-4","deaths":1.234},{"age":"5+"}]}""")]
    [InlineData("""[["age","deaths"],["0-4",1.234],["5+",null]]""")]
    [InlineData("""{"age":["0-4","5+"],"deaths":[1.234,null]}""")]
    [InlineData("""{"age":{"0":"0-4","1":"5+"},"deaths":{"0":1.234,"1":null}}""")]
    [InlineData("""{"columns":["age","deaths"],"index":[0,1],"data":[["0-4",1.234],["5+",null]]}""")]
    public void Records_are_found(string json) => Assert.Equal(["age|deaths", "0-4|1.234", "5+|"], Grids.Rows(json));

    [Fact]
    public void Late_and_nested_keys_are_columns() => Assert.Equal(["a|place.name|ok", "1||", "2|X|true"], Grids.Rows("""[{"a":1},{"a":2,"place":{"name":"X"},"ok":true}]"""));

    [Fact]
    public void One_record_is_a_table() => Assert.Equal(["e0|e1", "70|71"], Grids.Rows("""{"e0":70,"e1":71}"""));

    [Fact]
    public void Several_arrays_are_sheets() => Assert.Equal(["men", "women"], Grids.Open("""{"men":[{"a":1}],"women":[{"a":2}]}"""u8.ToArray()).Select(sheet => sheet.Place.Sheet));

    [Fact]
    public void A_row_is_numbered_by_its_line_and_a_number_is_typed()
    {
        using RowReader rows = Grids.Open("[\n{\n\"a\":1\n},\n{\n\"a\":1.234\n}]"u8.ToArray())[0].OpenRows();
        Assert.True(rows.Next() && rows.Next() && rows.Next());
        Assert.Equal((5, 1.234), (rows.Row, NumberReader.For([], new() { DecimalMark = ',' }, []).Parse(rows[0])));
    }

    [Theory]
    [InlineData("[{\"a\":1},\n{\"a\":NaN}]", "row 2"), InlineData("[{\"a\":1},{\"a\"", "cut short"), InlineData("[]", "no records"), InlineData("[{\"a\":1},2]", "one shape")]
    public void Faults_are_named(string json, string words) => Assert.Contains(words, Grids.Refusal(Encoding.UTF8.GetBytes(json)));

    [Fact]
    public void Damaged_JSON_is_read_or_refused() =>
        Grids.Damaged("""{"data":[{"age":"0\n\ud83d\ude00","x":{"y":[1]},"d":1e3},{"age":"é","d":null}]}"""u8.ToArray()).Check(Grids.AssertReadOrRefused, cases: 500);
}
