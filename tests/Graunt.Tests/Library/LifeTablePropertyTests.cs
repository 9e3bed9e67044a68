using CsCheck;

namespace Graunt.Tests;

public class LifeTablePropertyTests
{
    private static readonly Gen<AgeGroups> Groupings = Gen.OneOf(
        Gen.OneOf(AgeGroups.Abridged(85), AgeGroups.FiveYears(70), AgeGroups.SingleYears(100)),
        Gen.Select(Gen.OneOf(0, 0, 1, 20), Gen.OneOf(1, 1, 2, 4, 5, 5, 10, 25).Array[1, 14], (first, widths) =>
            AgeGroups.FromStarts(Enumerable.Range(0, widths.Length + 1).Select(count => first + widths.Take(count).Sum()))));

    private static readonly Gen<double> WildRate = Gen.Frequency((2, Gen.Const(0.0)), (6, Gen.Double[-12, 0].Select(Math.Exp)), (1, Gen.Double[0, 9].Select(Math.Exp)));

    public static TheoryData<string, Sex> Rules => [.. SeparationRule.All.SelectMany(rule => Enum.GetValues<Sex>().Select(sex => (rule.Name, sex)))];

    [Theory, MemberData(nameof(Rules))]
    public void Any_rates_give_a_table_that_keeps_its_identities(string rule, Sex sex) => Tables(WildRate, rule, sex).Check(table =>
    {
        for (int i = 0; i < table.Ages.Count; i++)
        {
            Assert.InRange(table.Probabilities[i], 0, 1);
            Assert.InRange(table.SeparationFactors[i], 0, table.Ages[i].Width ?? double.MaxValue);
            Assert.InRange(table.Survivors[i], 0, table.Survivors[Math.Max(0, i - 1)]);
            Assert.True(double.IsFinite(table.Expectancies[i] + table.PersonYearsAbove[i]));
            Assert.Equal(table.Deaths[i], table.Rates[i] * table.PersonYears[i], 1e-9 * table.Deaths[i] + 1e-250);
        }

        Assert.False(double.IsNaN((table.MedianAgeAtDeath ?? 0) + (table.ModalAgeAtDeath ?? 0) + (table.YearsLostAtDeath ?? 0)));
    }, cases: 40);

    [Theory, MemberData(nameof(Rules))]
    public void Rates_probabilities_and_survivors_give_the_same_closed_groups(string rule, Sex sex) =>
        Tables(Gen.Frequency((1, Gen.Const(0.0)), (8, Gen.Double[-7, -3.5].Select(Math.Exp))), rule, sex).Check(table =>
        {
            LifeTableOptions options = table.Options with { OpenExpectancy = table.Expectancies[^1] };
            Assert.All([LifeTable.FromProbabilities(table.Ages, table.Probabilities, options), LifeTable.FromSurvivors(table.Ages, table.Survivors, options)], other =>
            {
                Assert.Equal(table.Rates, other.Rates, (a, b) => Math.Abs(a - b) <= 1e-7 * a);
                Assert.Equal(table.Expectancies, other.Expectancies, (a, b) => Math.Abs(a - b) <= 1e-7 * a);
            });
        }, cases: 25);

    /// <summary>At huge rates two rates can share one probability, so only the probabilities must come back.</summary>
    [Theory, MemberData(nameof(Rules))]
    public void Any_probabilities_are_kept(string rule, Sex sex) => Tables(WildRate, rule, sex).Where(table => !table.Probabilities[..^1].Contains(1)).Check(table =>
    {
        LifeTable other = LifeTable.FromProbabilities(table.Ages, table.Probabilities, table.Options with { OpenExpectancy = 3 });

        Assert.Equal<double>(table.Probabilities, other.Probabilities);
        Assert.All(other.Expectancies.Concat(other.Rates), value => Assert.True(double.IsFinite(value)));
    }, cases: 15);

    private static Gen<LifeTable> Tables(Gen<double> rate, string rule, Sex sex) => Groupings.SelectMany(ages => rate.Array[ages.Count - 1].Select(rates =>
        LifeTable.FromRates(ages, [.. rates, 0.25], new() { Rule = SeparationRule.All.Single(each => each.Name == rule), Sex = sex })));
}
