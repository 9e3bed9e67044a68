using CsCheck;

namespace Graunt.Tests;

public class ModelFamilyTests
{
    private static readonly Sex[] Sexes = [Sex.Male, Sex.Female, Sex.Both];

    public static TheoryData<string> Families => [.. ModelFamily.All.Select(family => family.Name)];

    // United Nations (1990), Step-by-Step Guide to the Estimation of Child Mortality: q(1), q(2), q(3), q(5), q(10), q(15) and q(20).
    [Theory]
    [InlineData("west", Sex.Female, 2, new[] { 0.33362, 0.41443, 0.45064, 0.49176, 0.52555, 0.55022, 0.58051 })]
    [InlineData("west", Sex.Male, 13, new[] { 0.13942, 0.17088, 0.18466, 0.20039, 0.21685, 0.22853, 0.24544 })]
    [InlineData("west", Sex.Both, 16, new[] { 0.09037, 0.10972, 0.11843, 0.12854, 0.14033, 0.14914, 0.16214 })]
    [InlineData("west", Sex.Female, 25, new[] { 0.00445, 0.00460, 0.00467, 0.00478, 0.00501, 0.00522, 0.00560 })]
    [InlineData("north", Sex.Female, 2, new[] { 0.29202, 0.37069, 0.41911, 0.48342, 0.54353, 0.57130, 0.59794 })]
    [InlineData("north", Sex.Male, 13, new[] { 0.12411, 0.15672, 0.17656, 0.20251, 0.23311, 0.24884, 0.26736 })]
    [InlineData("north", Sex.Both, 16, new[] { 0.08249, 0.10215, 0.11473, 0.13182, 0.15248, 0.16407, 0.17831 })]
    [InlineData("north", Sex.Female, 25, new[] { 0.00781, 0.00813, 0.00837, 0.00873, 0.00918, 0.00971, 0.01080 })]
    [InlineData("east", Sex.Female, 2, new[] { 0.39330, 0.46469, 0.49504, 0.52877, 0.56000, 0.57636, 0.59744 })]
    [InlineData("east", Sex.Male, 13, new[] { 0.17584, 0.20561, 0.21799, 0.23159, 0.24744, 0.25602, 0.26973 })]
    [InlineData("east", Sex.Both, 16, new[] { 0.11384, 0.13259, 0.14047, 0.14918, 0.16013, 0.16687, 0.17733 })]
    [InlineData("east", Sex.Female, 25, new[] { 0.00755, 0.00777, 0.00788, 0.00802, 0.00825, 0.00849, 0.00892 })]
    [InlineData("south", Sex.Female, 2, new[] { 0.28449, 0.41367, 0.47315, 0.52240, 0.56140, 0.58060, 0.60571 })]
    [InlineData("south", Sex.Male, 13, new[] { 0.14502, 0.19155, 0.21300, 0.23086, 0.24786, 0.25711, 0.27086 })]
    [InlineData("south", Sex.Both, 16, new[] { 0.10934, 0.13935, 0.15318, 0.16466, 0.17570, 0.18246, 0.19235 })]
    [InlineData("south", Sex.Female, 25, new[] { 0.02486, 0.02614, 0.02679, 0.02745, 0.02783, 0.02817, 0.02867 })]
    public void Coale_Demeny_tables_are_the_printed_ones(string family, Sex sex, int level, double[] printed)
    {
        ModelLifeTable model = ((CoaleDemenyFamily)Named(family)).AtLevel(level, sex);

        Assert.All(printed.Zip([1, 2, 3, 5, 10, 15, 20]), cell => Assert.Equal(cell.First, model.ProbabilityOfDying(0, cell.Second), 0.00002));
    }

    // United Nations (1982), Model Life Tables for Developing Countries: l(1), l(5), l(15) and l(60).
    [Theory]
    [InlineData("latin-american", Sex.Male, 50, new[] { 0.87547, 0.80975, 0.78300, 0.49599 })]
    [InlineData("latin-american", Sex.Female, 60, new[] { 0.92237, 0.87685, 0.85947, 0.65612 })]
    [InlineData("chilean", Sex.Male, 50, new[] { 0.86045, 0.82740, 0.81053, 0.47503 })]
    [InlineData("chilean", Sex.Female, 60, new[] { 0.90214, 0.87807, 0.86751, 0.65287 })]
    [InlineData("south-asian", Sex.Male, 50, new[] { 0.86048, 0.78022, 0.75700, 0.52140 })]
    [InlineData("south-asian", Sex.Female, 60, new[] { 0.90685, 0.85881, 0.84480, 0.68221 })]
    [InlineData("far-eastern", Sex.Male, 50, new[] { 0.91162, 0.87524, 0.85152, 0.44187 })]
    [InlineData("far-eastern", Sex.Female, 60, new[] { 0.94016, 0.91828, 0.90676, 0.62759 })]
    [InlineData("general", Sex.Male, 50, new[] { 0.88259, 0.83022, 0.80496, 0.48309 })]
    [InlineData("general", Sex.Female, 60, new[] { 0.92693, 0.89202, 0.87607, 0.65207 })]
    public void United_Nations_tables_are_the_printed_ones(string family, Sex sex, double expectancy, double[] printed)
    {
        LifeTable table = Named(family).AtExpectancy(expectancy, sex).ToLifeTable();

        Assert.All(printed.Zip([1, 5, 15, 60]), cell => Assert.Equal(cell.First, table.SurvivalTo(cell.Second), 0.001));
    }

    [Fact]
    public void Each_level_adds_two_and_a_half_years_to_female_life_expectancy()
    {
        foreach (CoaleDemenyFamily family in ModelFamily.All.OfType<CoaleDemenyFamily>())
        {
            Assert.All(Enumerable.Range(1, 24), level => Assert.Equal(17.5 + 2.5 * level, family.AtLevel(level, Sex.Female).ToLifeTable().ExpectancyAt(0), 0.001));
            Assert.Equal(25, family.AtExpectancy(80, Sex.Female).Level!.Value, 0.02);
            Assert.Equal(13.5, family.AtExpectancy(51.25, Sex.Female).Level!.Value, 1e-6);
        }
    }

    // The same recipe agrees with the R package MortCast within 0.013 year.
    [Theory, InlineData(Sex.Female, 60.787, 0.07191, 0.23961), InlineData(Sex.Male, 58.219, 0.07596, 0.29754)]
    public void The_typical_log_quadratic_table_follows_from_under_five_mortality(Sex sex, double expectancy, double infant, double adult)
    {
        LifeTable table = ModelFamily.LogQuadratic.AtProbabilityOfDying(0, 5, 0.1, sex).ToLifeTable();

        Assert.Equal(expectancy, table.ExpectancyAt(0), 0.001);
        Assert.Equal(infant, table.ProbabilityOfDying(0, 1), 0.00001);
        Assert.Equal(adult, table.ProbabilityOfDying(15, 60), 0.00001);
    }

    [Fact]
    public void A_second_figure_moves_adult_mortality_and_leaves_child_mortality()
    {
        LifeTable byAdults = ModelFamily.LogQuadratic.AtUnderFiveAndAdultMortality(0.1, 0.35, Sex.Female).ToLifeTable();
        LifeTable byExpectancy = ModelFamily.LogQuadratic.AtUnderFiveMortalityAndExpectancy(0.1, byAdults.ExpectancyAt(0), Sex.Female).ToLifeTable();

        Assert.Equal(0.1, byAdults.ProbabilityOfDying(0, 5), 1e-12);
        Assert.Equal(0.35, byExpectancy.ProbabilityOfDying(15, 60), 1e-9);
        Assert.True(Assert.Single(ModelFamily.LogQuadratic.AtUnderFiveAndAdultMortality(0.01, 0.3, Sex.Female).Notes).IsWarning);
    }

    [Theory, MemberData(nameof(Families))]
    public void A_table_has_the_figure_that_it_was_entered_with(string name) => Gen.Select(Gen.Double[25, 75], Gen.Int[0, 2].Select(i => Sexes[i])).Check(
        entry =>
        {
            var (expectancy, sex) = entry;
            ModelLifeTable model = Named(name).AtExpectancy(expectancy, sex);
            Assert.Equal(expectancy, model.ToLifeTable().ExpectancyAt(0), 0.0001);
            foreach (var (from, to) in new[] { (0, 1), (0, 2), (0, 5), (15, 60) })
            {
                ModelLifeTable again = Named(name).AtProbabilityOfDying(from, to, model.ProbabilityOfDying(from, to), sex);
                Assert.Equal(model.ProbabilityOfDying(from, to), again.ProbabilityOfDying(from, to), 1e-9);
                Assert.Equal(expectancy, again.ExpectancyAtBirth, 0.2);
            }
        },
        cases: 8);

    [Theory, MemberData(nameof(Families))]
    public void Children_die_in_every_year_and_less_often_as_life_expectancy_rises(string name)
    {
        foreach (Sex sex in Sexes)
        {
            ModelLifeTable[] tables = [.. Enumerable.Range(0, 12).Select(step => Named(name).AtExpectancy(20 + 5 * step, sex))];
            Assert.All(tables, table => Assert.Empty(table.ToLifeTable().Notes));
            for (int age = 1; age <= 5; age++)
            {
                Assert.All(tables, table => Assert.True(table.ProbabilityOfDying(age - 1, age) > 0));
                Assert.All(tables.Zip(tables.Skip(1)), pair => Assert.True(pair.First.ProbabilityOfDying(0, age) > pair.Second.ProbabilityOfDying(0, age)));
            }
        }
    }

    [Fact]
    public void Figures_beyond_the_tables_are_refused_with_the_range()
    {
        Assert.Contains("level 25", Assert.Throws<MortalityDataException>(() => ModelFamily.West.AtLevel(25.1, Sex.Male)).Message);
        Assert.Contains("from 20 to 80", Assert.Throws<MortalityDataException>(() => ModelFamily.Chilean.AtExpectancy(85, Sex.Female)).Message);
        Assert.Contains("0.00478", Assert.Throws<MortalityDataException>(() => ModelFamily.West.AtProbabilityOfDying(0, 5, 0.001, Sex.Female)).Message);
        Assert.Throws<MortalityDataException>(() => ModelFamily.LogQuadratic.AtExpectancy(double.NaN, Sex.Both));
        Assert.Throws<MortalityDataException>(() => ModelFamily.LogQuadratic.AtUnderFiveAndAdultMortality(0.1, 0.001, Sex.Both));
    }

    private static ModelFamily Named(string name) => ModelFamily.All.Single(family => family.Name == name);
}
