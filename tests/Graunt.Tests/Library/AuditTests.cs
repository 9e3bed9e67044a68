using CsCheck;
using static Graunt.PrintedColumn;

namespace Graunt.Tests;

public class AuditTests
{
    private static readonly PrintedColumn[] Usual = [Rates, Probabilities, Survivors, Deaths, PersonYears, PersonYearsAbove, Expectancies];

    /// <summary>Siler's law at any level, by any rule, abridged or complete.</summary>
    internal static Gen<LifeTable> Tables { get; } = Gen.Select(Gen.Double[0.002, 0.2], Gen.Double[2e-5, 2e-4],
        Gen.Int[0, SeparationRule.All.Length - 1], Gen.Int[0, 5], (infant, adult, rule, shape) =>
    {
        AgeGroups ages = shape switch
        {
            0 => AgeGroups.SingleYears(110),
            1 => AgeGroups.FiveYears(80),
            2 =>
            AgeGroups.FromStarts([20, 30, 40, 50, 60, 70]),
            _ => AgeGroups.Abridged(70 + 5 * shape)
        };
        double Rate(AgeGroup age) => infant * Math.Exp(-1.5 * age.Start) + 0.0005 + adult * Math.Exp(0.085 * (age.Start + (age.Width ?? 10) / 2.0));
        return LifeTable.FromRates(ages, [.. ages.Select(Rate)], new() { Rule = SeparationRule.All[rule] });
    });

    [Fact]
    public void Any_columns_of_any_table_pass_after_rounding() =>
        Gen.Select(Tables, Gen.Int[0, 255], Gen.Int[-2, 2], Gen.Int[0, 3]).Check(drawn =>
        {
            var (table, chosen, extraDecimals, rowsCut) = drawn;
            AgeGroups ages = new(table.Ages.SkipLast(rowsCut));
            PrintedColumn[] columns = [.. Usual.Append(SeparationFactors).Where((column, i) => (chosen >> i & 1) == 1 || column == (chosen % 3 == 0 ? Expectancies : Survivors))];
            PrintedLifeTable printed = columns.Aggregate(new PrintedLifeTable(ages), (all, column) =>
                all.With(column, Rounded(table, column, extraDecimals)[..ages.Count], DecimalsOf(column) + extraDecimals));

            Assert.Empty(printed.Audit().Findings);
        }, cases: 400);

    [Fact]
    public void One_planted_misprint_is_one_finding_with_the_true_value() =>
        Gen.Select(Tables, Gen.Int[0, Usual.Length - 1], Gen.Double[0, 0.999], Gen.OneOf(0.1, 0.8, 1.15, 3, 10)).Check(drawn =>
        {
            var (table, index, position, factor) = drawn;
            PrintedColumn column = Usual[index];

            // Where few survive, rounding is as large as the misprint.
            int row = (int)(position * table.Survivors.Count(alive => alive > 2000));
            double[] cells = Rounded(table, column);
            double truth = cells[row];
            cells[row] = Math.Round(truth * factor, DecimalsOf(column));
            AuditFinding finding = Assert.Single(Print(table).With(column, cells, DecimalsOf(column)).Audit().Findings);

            Assert.Equal((column, table.Ages[row]), (finding.Column, finding.Age));
            Assert.InRange(ColumnOf(table, column)[row], finding.Lowest!.Value, finding.Highest!.Value);
            Assert.Equal(truth, finding.Expected!.Value, 0.011 * truth + Math.Pow(10, -DecimalsOf(column)));
        }, cases: 400);

    [Fact]
    public void Counts_are_never_blamed_but_the_doubt_is_marked()
    {
        AgeGroups ages = AgeGroups.FromStarts([60, 65], end: 70);
        AuditFinding finding = Assert.Single(new PrintedLifeTable(ages)
            .With(ObservedDeaths, [1000, 2000], 0).With(Population, [50_000, 40_000], 0).With(Rates, [0.02, 0.06], 4).Audit().Findings);

        Assert.Equal((Rates, "m = D/P", true), (finding.Column, finding.Identities.Single(), finding.IsAmbiguous));
        Assert.Equal(0.05, finding.Expected!.Value, 1e-6);
    }

    [Fact]
    public void Survivors_alone_can_only_be_checked_for_falling()
    {
        LifeTableAudit audit = new PrintedLifeTable(AgeGroups.FiveYears(15)).With(Survivors, [1000, 900, 980, 850], 0).Audit();

        Assert.Equal("l(x+n) ≤ l", Assert.Single(audit.Checks).Identity);
        Assert.Equal((10, true), (Assert.Single(audit.Findings).Age.Start, audit.Findings[0].IsAmbiguous));
    }

    [Fact]
    public void A_table_in_which_nothing_can_be_checked_does_not_pass() =>
        Assert.Throws<MortalityDataException>(new PrintedLifeTable(AgeGroups.FiveYears(5)).With(Rates, [0.01, 0.02], 2).Audit);

    private static PrintedLifeTable Print(LifeTable table) =>
        Usual.Aggregate(new PrintedLifeTable(table.Ages), (all, column) => all.With(column, Rounded(table, column), DecimalsOf(column)));

    private static int DecimalsOf(PrintedColumn column) => column switch { Rates or Probabilities => 5, SeparationFactors or Expectancies => 2, _ => 0 };

    private static double[] Rounded(LifeTable table, PrintedColumn column, int extraDecimals = 0)
    {
        double scale = Math.Pow(10, DecimalsOf(column) + extraDecimals);
        return [.. ColumnOf(table, column).Select(value => Math.Round(value * scale) / scale)];
    }

    private static System.Collections.Immutable.ImmutableArray<double> ColumnOf(LifeTable table, PrintedColumn column) =>
        new[] { table.Rates, table.SeparationFactors, table.Probabilities, table.Survivors,
            table.Deaths, table.PersonYears, table.PersonYearsAbove, table.Expectancies }[column - Rates];
}
