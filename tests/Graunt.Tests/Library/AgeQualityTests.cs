using CsCheck;

namespace Graunt.Tests;

public class AgeQualityTests
{
    public static TheoryData<string> Smoothers => [.. AgeSmoother.All.Select(method => method.Name)];

    public static TheoryData<string> Splitters => [.. AgeSplitter.All.Select(method => method.Name)];

    [Fact]
    public void Smoothing_ages_that_were_reported_truly_hardly_moves_life_expectancy()
    {
        // A stable population that grows by 2.5% a year, with Gompertz-Makeham mortality.
        static double Alive(double age) => Math.Exp(-0.002 * age - 0.0008 * (Math.Exp(0.092 * age) - 1));
        AgeGroups ages = AgeGroups.SingleYears(110);
        AgeCounts Counts(Func<int, double> perBirth) =>
            new AgeCounts(ages, [.. ages.Select(age => Math.Exp(-0.025 * age.Start) * perBirth(age.Start))]).WithOpenAge(80);
        AgeCounts people = Counts(age => Alive(age + 0.5)), deaths = Counts(age => Alive(age) - Alive(age + 1));
        static double Expectancy(AgeCounts deaths, AgeCounts people) => LifeTable.FromCounts(people.Ages, deaths.Counts, people.Counts).ExpectancyAt(10);

        Assert.All(AgeSmoother.All, method => Assert.Equal(Expectancy(deaths, people), Expectancy(deaths.Smooth(method, 10), people.Smooth(method, 10)), 0.3));
    }

    [Fact]
    public void A_population_that_falls_in_a_straight_line_shows_no_preference()
    {
        AgeCounts line = Single(90, age => 1000 - 10 * age);

        Assert.Equal(0, AgeQuality.Myers(line)!.Value, 1e-9);
        Assert.Equal(0, AgeQuality.Bachi(line)!.Value, 1e-9);
        Assert.Equal(0, AgeQuality.AgeRatio(line)!.Value, 1e-9);
        Assert.Equal(100, AgeQuality.Whipple(line)!.Value, 1e-9);
    }

    [Fact]
    public void Ages_that_all_end_in_zero_give_each_index_its_maximum()
    {
        AgeCounts heaped = Single(90, age => age % 10 == 0 ? 1000 : 0);

        Assert.Equal((500, "very rough"), (AgeQuality.Whipple(heaped)!.Value, AgeQuality.Whipple(heaped)!.Verdict));
        Assert.Equal(90, AgeQuality.Myers(heaped)!.Value, 1e-9);
        Assert.Equal(90, AgeQuality.Bachi(heaped)!.Value, 1e-9);
        Assert.Null(AgeQuality.AgeRatio(heaped));
    }

    [Fact]
    public void An_index_is_left_out_when_its_last_age_is_the_open_group_or_nobody_is_counted()
    {
        Assert.Null(AgeQuality.Myers(Single(89, _ => 1)));
        Assert.Null(AgeQuality.Whipple(Single(62, _ => 1)));
        Assert.NotNull(AgeQuality.Whipple(Single(63, _ => 1)));
        Assert.Null(AgeQuality.Bachi(Single(90, _ => 0)));
    }

    [Fact]
    public void The_UN_index_is_three_sex_ratio_scores_and_two_age_ratio_scores()
    {
        AgeCounts males = new(AgeGroups.FiveYears(15), [100, 110, 100, 999]), females = new(AgeGroups.FiveYears(15), [100, 100, 100, 1]);

        // The sex ratios 100, 110, 100 change by 10, and only the males' middle group is 10% off.
        Assert.Equal(3 * 10 + 10 + 0, AgeQuality.UnitedNationsAccuracy(males, females)!.Value, 1e-9);
    }

    [Theory, MemberData(nameof(Smoothers))]
    public void Smoothing_restores_a_population_heaped_within_its_decades(string name)
    {
        double Truth(int age) => 1000 - 2 * age;
        AgeCounts smoothed = Single(100, age => Truth(age) + (age % 10 < 5 ? 100 : -100)).Smooth(AgeSmoother.All.Single(method => method.Name == name));

        // The reported groups are 500 off, and Carrier-Farrag's is exact for an exponential rather than a line.
        Assert.All(Enumerable.Range(2, 16), i => Assert.Equal(Enumerable.Range(5 * i, 5).Sum(Truth), smoothed.Counts[i], name == "carrier-farrag" ? 0.1 : 1e-9));
    }

    [Theory, MemberData(nameof(Splitters))]
    public void Splitting_recovers_single_years_that_lie_on_a_parabola(string name)
    {
        AgeCounts truth = Single(80, age => 9000 - 50 * age - 0.5 * age * age);

        Assert.Equal(truth.Counts, truth.Split(AgeSplitter.All.Single(method => method.Name == name)).Counts, (a, b) => Math.Abs(a - b) < 1e-6);
    }

    [Fact]
    public void Splitting_keeps_every_total_and_the_monotone_split_is_never_negative() =>
        Gen.OneOf(Gen.Const(0.0), Gen.Double[0, 1e6]).Array[6, 20].Check(groups =>
        {
            AgeCounts counts = new(AgeGroups.FiveYears(5 * groups.Length - 5), groups);
            foreach (AgeCounts split in AgeSplitter.All.Select(method => counts.Split(method)))
            {
                Assert.Equal(groups, split.Ages.Sum(split.Counts, counts.Ages), (a, b) => Math.Abs(a - b) < 1e-6);
                Assert.Equal(split.Counts.Any(count => count < 0), split.Notes.Any(note => note.IsWarning));
            }

            Assert.All(counts.Split(AgeSplitter.Monotone).Counts, count => Assert.True(count >= 0));
        });

    [Fact]
    public void Ages_that_no_five_year_group_can_hold_are_pooled_or_kept()
    {
        AgeCounts smoothed = Single(98, _ => 1).Smooth(AgeSmoother.Arriaga, fromAge: 5);

        Assert.Equal(AgeGroups.FromStarts([0, 1, 2, 3, 4, .. Enumerable.Range(1, 19).Select(i => 5 * i)]), smoothed.Ages);
        Assert.Equal(4, smoothed.Counts[^1]);
        Assert.Contains(smoothed.Notes, note => note.Kind == "open-age-lowered");
    }

    private static AgeCounts Single(int openAge, Func<int, double> count) => new(AgeGroups.SingleYears(openAge), [.. Enumerable.Range(0, openAge + 1).Select(count)]);
}
