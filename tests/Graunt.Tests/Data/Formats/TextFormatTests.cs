using System.Text;
using CsCheck;
using Graunt.Data;

namespace Graunt.Tests;

public class TextFormatTests
{
    [Theory]
    [InlineData("age,deaths\n0,12\n", "0|12")]
    [InlineData("age;rate;ax\n0;0,5;0,25\n1;0,1;1,5\n", "1|0,1|1,5")]
    [InlineData("Deaths, by age, 2020\nage;rate\n0-4;1,5\n5+;2,5\n", "5+|2,5")]
    [InlineData("age\tpopulation\n0-4\t1,234,567\n5+\t2,345,678\n", "5+|2,345,678")]
    [InlineData("Title; with; many; semicolons; in; it\nage,deaths\n0,12\n1,13\n", "1|13")]
    [InlineData("age,cause,deaths\n0,A00;A01;A02;A03,12\n1,B00;B01;B02;B03,13\n", "1|B00;B01;B02;B03|13")]
    [InlineData("freq,unit,sex,age,geo\\TIME_PERIOD\t2020 \nA,NR,F,Y1,AT\t12 b\nA,NR,F,Y2,AT\t: \n", "A,NR,F,Y2,AT|:")]
    [InlineData("age|deaths\n0|12\n", "0|12")]
    [InlineData("age, deaths, population\n0, 12, 345\n1, 13, 346\n", "1|13|346")]
    [InlineData("Table 1\nage,deaths,population\n0 4,12,345\n5 9,13,346\n", "5 9|13|346")]
    [InlineData("code,group\nA00 to B99,Infections\nC00,Cancer\n", "C00|Cancer")]
    [InlineData("age at death\n12 years\n85 years\n", "85 years")]
    [InlineData("sep=:\r\nage:deaths\r\n0:1,5\r\n", "0|1,5")]
    [InlineData("age rate ax\n0 0,5 0,25\n1 0,1 1,5\n", "1|0,1|1,5")]
    [InlineData("\"Deaths, by age\"\n\n\"age\" \"sex\" \"2020\"\n\"0 years\" \"men\" 12\n\"1 year\" \"men\" 3\n", "1 year|men|3")]
    [InlineData("Age group     Deaths   Population\nUnder 1          120       10 000\n85 and over      900        5 000\n", "85 and over|900|5 000")]
    [InlineData("age  deaths  births  pop\n  0      12     100  345\n  1      13     101  346\n  2      14          347\n", "2|14||347")]
    [InlineData("Table 3. Deaths in 2020\n\nAge group   Deaths  Population\n---------   ------  ----------\nUnder 1      1,310     101,200\n1 to 4         207     402,000\n5 and over  12,040   5,020,000\n65 and over 45,000     912,345\n", "65 and over|45,000|912,345")]
    [InlineData("Age\t\tDeaths\tPop\n0\t\t13\t100\n1-4\t\t2\t400\n60 and over\t45\t900\n", "60 and over|45|900")]
    [InlineData("name,deaths\n'=1+2,3\n", "=1+2|3")]
    public void The_separator_is_found(string text, string lastRow) => Assert.Equal(lastRow, Grids.Rows(text)[^1]);

    [Fact]
    public void Titles_and_footnotes_of_aligned_text_stay_whole() => Assert.Equal(
        ["Utopia, Deaths (period 1x1), \tLast modified: 03 Feb 2025;  Protocol: v6 (2017)", "", "Year|Age|Female|Male", "1950|0|10.11|14.07", "1950|110+|.|0.00", "Made up for a test."],
        Grids.Rows("Utopia, Deaths (period 1x1), \tLast modified: 03 Feb 2025;  Protocol: v6 (2017)\r\n\r\n"
            + "  Year   Age    Female    Male\r\n  1950     0     10.11   14.07\r\n  1950   110+        .    0.00\r\nMade up for a test."));

    [Fact]
    public void A_blank_in_the_first_aligned_row_does_not_hide_the_headers() => Assert.Equal(
        ["age|births|deaths", "0||12", "1|100|13", "2|101|14"], Grids.Rows("age  births  deaths\n  0              12\n  1     100      13\n  2     101      14\n"));

    [Fact]
    public void Row_names_from_R_have_no_header() => Assert.Equal(["|age|deaths", "1|0|12", "2|1|3"], Grids.Rows("\"age\" \"deaths\"\n\"1\" 0 12\n\"2\" 1 3\n"));

    [Fact]
    public void A_missing_cell_between_single_spaces_is_refused() => Assert.Contains("row 4", Grids.Refusal("age deaths pop\n0 1200 34567\n100 3 4\n101 5\n"u8.ToArray()));

    [Theory]
    [InlineData(1200, true), InlineData(1200, false), InlineData(1201, true), InlineData(1201, false), InlineData(12000, true), InlineData(65001, true)]
    public void Unicode_is_read_with_or_without_its_mark(int codePage, bool marked)
    {
        Encoding encoding = Encoding.GetEncoding(codePage);
        Assert.Equal(["région|décès", "東京|12"], Grids.Rows([.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes("région\tdécès\r\n東京\t12\r\n")]));
    }

    [Theory]
    [InlineData(1252, "âge;décès;Île-de-France"), InlineData(1252, "Faixa Etária;Óbitos;São Paulo"), InlineData(1252, "110+ år;0–4;1\u00A0234"), InlineData(1252, "0 à 4 ans;x")]
    [InlineData(10000, "âge;décès;région"), InlineData(850, "año;población;Bogotá"), InlineData(1250, "Łódź;Śląskie;mężczyźni"), InlineData(1254, "yaş;ölüm;Ağrı")]
    [InlineData(1251, "возраст;умершие;Москва"), InlineData(1253, "ηλικία;θάνατοι;Αττική"), InlineData(1256, "العمر;الوفيات;السكان"), InlineData(866, "возраст;умершие")]
    [InlineData(932, "年齢;死亡数;東京都"), InlineData(936, "年龄;死亡人数;北京"), InlineData(949, "연령;사망자수;서울"), InlineData(950, "年齡;死亡人數;臺北市")]
    public void A_code_page_is_guessed_and_noted(int codePage, string row)
    {
        List<Note> notes = [];
        Assert.Equal(row.Replace(';', '|'), Grids.Rows(CodePagesEncodingProvider.Instance.GetEncoding(codePage)!.GetBytes($"{row}\n1;2;3\n"), notes)[0]);
        Assert.Contains(notes, note => note.Kind == "encoding");
    }

    [Theory]
    [InlineData(0), InlineData(9000)]
    public void A_legacy_byte_after_UTF8_or_far_into_the_file_is_read_and_noted(int rowsBefore)
    {
        using Workspace workspace = new();
        string start = "area,age\n" + string.Concat(Enumerable.Repeat("Lima,100\n", rowsBefore)) + "Bogotá,100\n";
        Outcome outcome = workspace.Run("tabulate", workspace.Write("people.csv", [.. Encoding.UTF8.GetBytes(start), .. Encoding.Latin1.GetBytes("Bogotá,100\n")]), "--by", "area");
        Assert.Equal(2, outcome.Number("count", ("area", "Bogotá")));
        outcome.AssertSays("Windows-1252");
    }

    [Fact]
    public void One_spoilt_byte_does_not_garble_the_rest_of_its_cell()
    {
        using Workspace workspace = new();
        Outcome outcome = workspace.Run("tabulate", workspace.Write("people.csv", [.. "area,age\nSão Tomé e Prí"u8, 0xEB, .. ",100\n"u8]), "--by", "area");
        Assert.Equal(1, outcome.Number("count", ("area", "São Tomé e Prí\uFFFD")));
        outcome.AssertSays("warning", "UTF-8");
    }

    [Theory]
    [InlineData("\n <!DOCTYPE html><html><body>Sign in</body></html>", "a web page"), InlineData("<table><tr><td>1</td></tr></table>", "a web page")]
    [InlineData("<?xml version=\"1.0\"?><Workbook>", "saved as XML"), InlineData("%PDF-1.7\n", "PDF"), InlineData("$FL2@(#) IBM", "SPSS"), InlineData("RDX3\nX\n", "R data")]
    [InlineData("HEADER RECORD*******LIBRARY HEADER", "SAS"), InlineData("\u007FELF\u0002\u0001\u0001\0\0\0\0", "not a table"), InlineData("", "empty"), InlineData(" \r\n", "empty")]
    public void Other_kinds_of_file_are_named(string content, string words) => Assert.Contains(words, Grids.Refusal(Encoding.Latin1.GetBytes(content)));

    [Theory]
    [InlineData("<1,12"), InlineData("[0;5),12"), InlineData("PAR1,12"), InlineData("<b>A&B,12")]
    public void A_first_cell_that_looks_like_another_format_is_text(string row) => Assert.EndsWith("|12", Grids.Rows($"{row}\nx,13\n")[0]);

    [Fact]
    public void Too_many_columns_are_refused() => Assert.Contains("125", Grids.Refusal(Encoding.UTF8.GetBytes(new string(',', Limits.Columns) + "x\n")));

    [Fact]
    public void Too_long_a_cell_is_refused() => Assert.Contains("16 MB", Grids.Refusal(Encoding.UTF8.GetBytes($"[{{\"a\":\"{new string('x', Limits.CellBytes + 1)}\"}}]")));

    [Fact]
    public void Any_bytes_are_read_or_refused() => Gen.Byte.Array[0, 60].Check(Grids.AssertReadOrRefused);

    [Fact]
    public void Any_text_is_read_or_refused() => Gen.Char["01 \t\n\r\",;|.aé[{"].Array[0, 50].Check(text => Grids.AssertReadOrRefused(Encoding.UTF8.GetBytes(text)), cases: 1000);

    [Fact]
    public void Damaged_aligned_text_is_read_or_refused() =>
        Grids.Damaged("Title\n\nAge  Men  Women\n  0   12     13\n  1    2      3\n 2+   14     15\n"u8.ToArray()).Check(Grids.AssertReadOrRefused);
}
