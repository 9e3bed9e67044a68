using System.Globalization;
using Graunt.Analyses;

namespace Graunt.Tests;

public class AuditCommandTests
{
    private static readonly LifeTable Table = LifeTable.FromRates(
        AgeGroups.Abridged(60), [0.046, 0.0057, 0.0012, 0.0007, 0.0011, 0.0013, 0.0017, 0.0022, 0.0033, 0.0042, 0.0055, 0.0083, 0.0111, 0.053]);

    [Theory]
    [InlineData("58.95", 58.95, 0.01)]
    [InlineData("0,1020", 0.102, 1e-4)]
    [InlineData("5.894.877", 5894877, 1)]
    [InlineData("1 234,5", 1234.5, 0.1)]
    [InlineData("1e+05", 1e5, 1)]
    [InlineData("8e-04", 8e-4, 1e-4)]
    [InlineData("6.77E+06", 6.77e6, 1e4)]
    [InlineData("46.07", 0.04607, 1e-5)]
    [InlineData("0.00000", 0, 1e-5)]
    [InlineData("12.3 (1)", 12.3, 0.1)]
    [InlineData("0.020409999999999998", 0.020409999999999998, 1e-5)]
    [InlineData("0.04607000201940536", (double)0.046070002f, 1e-8)]
    [InlineData("0.046069998294115067", (double)0.04607f, 1e-5)]
    public void A_figure_is_good_to_its_last_digit(string text, double value, double unit) => Assert.Equal(unit, PrintedPrecision.Units([text], [value])[0], 0.2 * unit);

    [Theory, InlineData("F5", "F0", "F2"), InlineData("0.#####", "0", "0.##"), InlineData("G3", "G6", "G3"), InlineData("R", "R", "R"), InlineData("0.00E+00", "0.000E+00", "F1")]
    public void A_sound_table_passes_however_its_figures_are_written(string rates, string counts, string years)
    {
        Outcome outcome = Workspace.RunOn(Print(rates, counts, years), "audit");

        Assert.Equal(0, outcome.Exit);
        Assert.Empty(outcome.Rows);
    }

    [Fact]
    public void Zeros_that_pad_a_column_claim_no_precision() => Assert.Empty(Workspace.RunOn(Print("0.0000'00'", "F0", "0.0'0'"), "audit").Rows);

    [Fact]
    public void Rates_per_thousand_are_one_convention_and_not_an_error_in_each_row()
    {
        Outcome outcome = Workspace.RunOn(Print("F2", "F0", "F2", per: 1000), "audit");

        Assert.Empty(outcome.Rows);
        outcome.AssertSays("nqx is printed per 1,000", "nmx is printed per 1,000");
    }

    [Fact]
    public void A_table_that_stops_at_a_bare_age_has_no_open_group()
    {
        const string stops = "x,qx,lx,dx,ex\n98,0.325892,2633.6,858.3,2.25\n99,0.36954,1775.3,656,2.09\n100,0.384386,1119.3,430.2,2.02\n";

        Assert.Empty(Workspace.RunOn(stops, "audit").Rows);
        Assert.Contains("open group", Assert.Single(Workspace.RunOn(stops.Replace("100,", "100+,"), "audit").Rows)["rule"]);
    }

    [Fact]
    public void A_separation_factor_may_be_a_fraction_of_the_group()
    {
        const string chiang = "age,ax,lx,dx,nLx\n0,0.10,100000,2000,98200\n1-4,0.40,98000,500,390800\n5-9,0.46,97500,200,486960\n10-14,0.54,97300,300,485810\n15-19,0.50,97000,400,484000\n";

        Assert.Empty(Workspace.RunOn(chiang, "audit").Rows);
        Assert.Equal(5, Workspace.RunOn(chiang.Replace("0.46", "0.64"), "audit").Number("age", ("rule", "L = n l(x+n) + a d"), ("ambiguous", "true")));
    }

    [Fact]
    public void The_misprints_of_Ullah_and_Zafar_are_found()
    {
        Outcome outcome = Workspace.RunAlone("audit", "example:pakistan-1999-printed");

        Assert.Equal(1, outcome.Exit);
        Assert.Equal(5_363_495 - 4_935_954, outcome.Number("expected", ("age", "5"), ("column", "nLx")), 1.0);
        Assert.Equal(2_898_995 - 2_518_695, outcome.Number("expected", ("age", "35"), ("column", "nLx")), 1.0);
        Assert.Equal(1400.0 / 79_100, outcome.Number("expected", ("age", "30"), ("column", "nqx")), 1e-6);
        Assert.Equal(315_923.0 / 2_872_867, outcome.Number("expected", ("age", "0"), ("column", "nmx")), 1e-6);
        Assert.Equal(61.97, Workspace.RunAlone("audit", "example:pakistan-1999-printed", "--table", "rebuilt", "--method", "textbook").Number("ex", ("age", "0")), 0.005);
    }

    [Fact]
    public void A_misprinted_rate_is_mended_before_the_table_is_rebuilt()
    {
        Outcome outcome = Workspace.RunAlone("audit", "example:addis-ababa-printed", "--table", "rebuilt");

        Assert.Equal(5979.0 / 270_645, outcome.Number("nmx", ("age", "55")), 1e-6);
        Assert.Equal(5_071_698 / 100_000.0, outcome.Number("ex", ("age", "0")), 0.05);
    }

    [Fact]
    public void The_printed_table_marks_the_wrong_cells_and_no_others()
    {
        AuditAnalysis audit = new();
        ResultTable printed = audit.Execute(Request.For(audit, new("addis-ababa-printed", ("table", "printed")))).Table;
        double[] marked = [.. printed.Rows.SelectMany(row => Enumerable.Range(0, printed.Columns.Count).Where(column => row.Remark(column) is not null).Select(row.Number))];

        Assert.Equal([50.71, 0.2209], marked);
    }

    [Fact]
    public void A_pass_does_not_seem_to_cover_a_column_that_was_not_read() =>
        Workspace.RunOn("age,lx,dx,risk\n0,1000,20,0.5\n1-4,980,5,0.7\n5-9,975,2,0.1\n", "audit").AssertSays("warning", "\"risk\" were not audited");

    [Fact]
    public void Each_group_is_audited_apart()
    {
        string[] lines = Print("F5", "F0", "F2").Split('\n');
        string both = string.Join('\n', [$"area,{lines[0]}", .. lines[1..].Select(line => $"A,{line}"), .. lines[1..].Select(line => $"B,{line.Replace("0.00330", "0.00830")}")]);

        Assert.Equal(["B", "35", "nmx"], Assert.Single(Workspace.RunOn(both, "audit").Rows).Values.Take(3));
    }

    private static string Print(string rates, string counts, string years, double per = 1)
    {
        static string Text(double value, string format) => value.ToString(format, CultureInfo.InvariantCulture);
        return string.Join('\n', Table.Ages.Select((age, i) => string.Join(',',
            age, Text(per * Table.Rates[i], rates), Text(per * Table.Probabilities[i], rates), Text(Table.Survivors[i], counts), Text(Table.Deaths[i], counts),
            Text(Table.PersonYears[i], counts), Text(Table.PersonYearsAbove[i], counts), Text(Table.Expectancies[i], years))).Prepend("age,nmx,nqx,lx,ndx,nLx,Tx,ex"));
    }
}
