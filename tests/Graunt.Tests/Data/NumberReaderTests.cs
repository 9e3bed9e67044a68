using System.Globalization;
using System.Text;
using CsCheck;
using Graunt.Data;

namespace Graunt.Tests;

public class NumberReaderTests
{
    private readonly List<Note> notes = [];

    [Theory]
    [InlineData("1,234|12", 1234), InlineData("1.234|12", 1234), InlineData("1,234|0,123", 1.234), InlineData("1.234|12.5", 1.234), InlineData("1.234|1234.567", 1.234)]
    [InlineData("1.234|12,5", 1234), InlineData("1,234|1.234.567", 1.234), InlineData("1,234|1,234,567", 1234), InlineData("1.234,5", 1234.5), InlineData("1,234.5", 1234.5)]
    [InlineData("1 234,567", 1234.567), InlineData("1\u00A0234", 1234), InlineData("1\u202F234\u202F567", 1234567), InlineData("1'234.5", 1234.5), InlineData("1’234", 1234)]
    [InlineData("12,34,567", 1234567), InlineData("2441864 b", 2441864), InlineData("12.5 bep", 12.5), InlineData("123E", 123), InlineData("0s", 0), InlineData("1,234*", 1234)]
    [InlineData("12 (a)", 12), InlineData("12[1]", 12), InlineData("12²", 12), InlineData("−1,5", -1.5),
        InlineData("+3", 3), InlineData("1,234E-03", 0.001234), InlineData("1e+05", 1e5)]
    [InlineData("1.1%", 0.011), InlineData("12,5 ‰", 0.0125), InlineData("١٬٢٣٤٫٥", 1234.5),
        InlineData("१२३", 123), InlineData("１２", 12), InlineData(",5", 0.5), InlineData("0·25", 0.25)]
    public void A_count_is_read_with_its_neighbours(string cells, double first) => Assert.Equal(first, Read(Column(Roles.Deaths, cells))[0].Number(0));

    [Theory]
    [InlineData(""), InlineData("."), InlineData(".."), InlineData(":"), InlineData(": c"),
        InlineData("-"), InlineData("–"), InlineData("x"), InlineData("Suppressed"), InlineData("#N/A")]
    [InlineData("NaN"), InlineData("Infinity"), InlineData("1e999"), InlineData("<5"), InlineData("12k"), InlineData("1 bn"), InlineData("1O"), InlineData("1-4"), InlineData("(12)")]
    [InlineData("12 34"), InlineData("1,2,3"), InlineData("01.02.2020"), InlineData("12 (3.4)"), InlineData("0x10"), InlineData("1½")]
    public void Anything_else_is_no_number(string cell) => Assert.Equal(double.NaN, Read(Column(Roles.Deaths, cell))[0].Number(0));

    [Fact]
    public void A_rate_settles_the_counts() => Assert.Equal(1.234, Read(Column(Roles.Deaths, "1,234"), Column(Roles.Rate, "0,012"))[0].Number(0));

    [Fact]
    public void Thousands_that_are_assumed_are_noted()
    {
        Assert.Equal(98765, Read(Column(Roles.Survivors, "100.000|98.765"))[0].Number(1));
        Assert.Contains("--decimal point", Assert.Single(notes).Text);
    }

    [Fact]
    public void One_slip_that_would_shrink_every_count_gets_a_warning()
    {
        Read(Column(Roles.Deaths, "12,5|1,201|1,202|1,203|1,204|1,205|1,206|1,207|1,208"));
        Assert.Contains(notes, note => note.IsWarning && note.Text.Contains("12,5"));
    }

    [Theory]
    [InlineData("1,234|1.234", "12"), InlineData("12", "72,345"), InlineData("1.234", "72.345")]
    public void Doubt_asks_for_the_option(string counts, string measures) =>
        Assert.Contains("--decimal", Assert.Throws<InputException>(() => Read(Column(Roles.Deaths, counts), Column(Roles.Expectancy, measures))).Message);

    [Fact]
    public void The_stray_cell_gets_the_error() => Assert.Equal(2, Assert.Throws<InputException>(() => Read(Column(Roles.Rate, "0,5|0.25|0.75"))).Place?.Row);

    [Fact]
    public void A_dropped_row_has_no_say() => Assert.Equal(1234, Read(Column(Roles.Deaths, "1,5|1,234").Take([1]))[0].Number(0));

    [Theory, InlineData('.', 1.234), InlineData(',', 1234)]
    public void The_option_overrides(char mark, double value) =>
        Assert.Equal(value, NumberReader.For([], new() { DecimalMark = mark }, notes).Read(Column(Roles.Deaths, "1.234")).Number(0));

    [Fact]
    public void A_stream_is_settled_by_its_first_mark_however_late_and_then_held_to_it()
    {
        NumberReader reader = NumberReader.For([Column(Roles.Deaths, "1|2")], new(), notes);
        Assert.Equal(1.234, reader.Read(Column(Roles.Deaths, "1,234|2,5")).Number(0));
        Assert.Throws<InputException>(() => reader.Read(Column(Roles.Deaths, "2.5")));
    }

    [Fact]
    public void Plain_decimals_are_exact_under_either_mark() => Gen.Select(Gen.Char["0123456789"].Array[1, 12], Gen.Char["0123456789"].Array[1, 12]).Check(parts =>
    {
        string text = $"{new string(parts.Item1)}.{new string(parts.Item2)}";
        Assert.All(".,", mark => Assert.Equal(
            double.Parse(text, CultureInfo.InvariantCulture), NumberReader.For([], new() { DecimalMark = mark }, notes).Parse(Encoding.ASCII.GetBytes(text.Replace('.', mark)))));
    }, cases: 1000);

    [Fact]
    public void Any_cells_give_finite_numbers_or_none_or_a_refusal() =>
        Gen.OneOf(Gen.Char["0123,. '-e%b٣·|"].Array[0, 12].Select(text => new string(text)), Gen.String[0, 8]).Check(cells =>
        {
            Exception? fault = Record.Exception(() => Assert.DoesNotContain(Read(Column(Roles.Deaths, cells))[0].Numbers!, double.IsInfinity));
            Assert.True(fault is null or InputException, fault?.ToString());
        }, cases: 2000);

    private static Column Column(Role role, string cells)
    {
        TextPool pool = new();
        return new(role.Name, [.. cells.Split('|').Select(cell => pool.Intern(cell))], pool, row => new("data.csv", Row: row + 2, Column: role.Name)) { Role = role };
    }

    private Column[] Read(params Column[] columns) => [.. columns.Select(NumberReader.For(columns, new(), notes).Read)];
}
