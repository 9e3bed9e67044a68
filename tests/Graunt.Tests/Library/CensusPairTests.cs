namespace Graunt.Tests;

public class CensusPairTests
{
    [Theory]
    [InlineData("ggb", 0.6, 1, 1)]
    [InlineData("seg", 0.6, 1, 1)]
    [InlineData("ggb-seg", 0.6, 1, 1)]
    [InlineData("ggb", 0.9, 0.95, 1)]
    [InlineData("ggb-seg", 0.9, 0.95, 1)]
    [InlineData("ggb", 0.75, 1, 0.93)]
    [InlineData("ggb-seg", 0.75, 1, 0.93)]
    public void A_closed_population_gives_back_its_completeness_and_coverage(string method, double completeness, double first, double second)
    {
        CompletenessResult estimate = Stable(85, completeness, first, second).Completeness(CompletenessMethod.All.Single(each => each.Name == method), new() { Sex = Sex.Female });

        Assert.Equal(completeness, estimate.Completeness, 0.015);
        Assert.Equal(completeness / Math.Sqrt(first * second), estimate.RelativeCompleteness, 0.015);
        Assert.Equal(first / second, estimate.CensusRatio ?? 1, 0.002);
        Assert.Equal([15, 20, 25, 30, 35, 40, 45, 50, 55], estimate.Points.Where(point => point.IsUsed).Select(point => point.Age));
        Assert.Empty(estimate.Notes);
    }

    [Fact]
    public void Extinct_generations_alone_is_misled_by_censuses_of_unequal_coverage() =>
        Assert.True(Stable(85, 0.7, 0.95, 1).Completeness(CompletenessMethod.ExtinctGenerations).Completeness > 0.8);

    [Fact]
    public void Ages_above_95_are_pooled_for_extinct_generations()
    {
        double Of(int openAge) => Stable(openAge, 0.7, 1, 1).Completeness(CompletenessMethod.ExtinctGenerations).Completeness;

        Assert.Equal(Of(95), Of(103), 1e-12);
    }

    [Fact]
    public void The_open_expectancy_of_both_sexes_lies_midway_and_a_low_open_age_needs_one_given()
    {
        double Of(Sex sex) => Stable(80, 1, 1, 1).Completeness(CompletenessMethod.Combined, new() { Sex = sex }).OpenExpectancy!.Value;
        CensusPair young = Stable(60, 0.7, 1, 1);

        Assert.Equal((Of(Sex.Male) + Of(Sex.Female)) / 2, Of(Sex.Both), 1e-12);
        Assert.Throws<MortalityDataException>(() => young.Completeness(CompletenessMethod.Combined));
        Assert.Equal(0.7, young.Completeness(CompletenessMethod.Combined, new() { OpenExpectancy = Integral(60, 120, Survivors) / Survivors(60) }).Completeness, 0.015);
    }

    private static double Survivors(double age) => Math.Exp(-0.003 * age - 0.001 * (Math.Exp(0.09 * age) - 1));

    private static double Integral(int from, int to, Func<double, double> height) => Enumerable.Range(10 * from, 10 * (to - from)).Sum(step => height((step + 0.5) / 10)) / 10;

    /// <summary>Gompertz-Makeham mortality and 2% growth, counted ten years apart.</summary>
    private static CensusPair Stable(int openAge, double completeness, double first, double second)
    {
        AgeGroups ages = AgeGroups.SingleYears(openAge);
        double[] ByAge(Func<double, double> factor) =>
            [.. ages.Select(group => Integral(group.Start, group.End ?? 120, age => 1e5 * Math.Exp(-0.02 * age) * Survivors(age) * factor(age)))];
        return new(ages, ByAge(_ => first), ByAge(_ => second * Math.Exp(0.2)), ByAge(age => completeness * (0.003 + 0.00009 * Math.Exp(0.09 * age)) * (Math.Exp(0.2) - 1) / 0.2), 10);
    }
}
