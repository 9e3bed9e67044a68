using CsCheck;

namespace Graunt.Tests;

public class SurveyTallyTests
{
    private const int Interview = 1400;

    [Fact]
    public void A_large_survey_recovers_the_true_child_mortality()
    {
        // Weibull lifetimes: the probability of dying by m months is 1 - exp(-0.04 m^0.25).
        static double Dying(double months) => 1 - Math.Exp(-0.04 * Math.Pow(months, 0.25));
        Random random = new(6);
        BirthHistoryTally tally = new(SurveyWindow.YearsBefore(0, 4));
        for (int i = 0; i < 130_000; i++)
        {
            double born = Interview + 0.5 - 130 * random.NextDouble(), age = Math.Pow(-Math.Log(1 - random.NextDouble()) / 0.04, 4);
            tally.Add(new(Interview, Cluster: i % 100), new SurveyBirth((int)born, born + age < Interview + 0.5 ? (int)age : null));
        }

        BirthHistoryRates rates = tally.Rates();

        Assert.All([(rates.NeonatalMortality, 1), (rates.InfantMortality, 12), (rates.UnderFiveMortality, 60)], each =>
            Assert.Equal(Dying(each.Item2), each.Item1!.Value.Value, 3 * each.Item1.Value.StandardError!.Value));

        // About 60,000 children are at risk, and without clustering the error is binomial.
        Assert.Equal(1, rates.UnderFiveMortality!.Value.StandardError!.Value / Math.Sqrt(Dying(60) * (1 - Dying(60)) / 60_000), 0.2);
        Assert.Empty(rates.Notes);
    }

    [Fact]
    public void A_large_survey_recovers_the_true_adult_mortality()
    {
        Random random = new(6);
        SiblingHistoryTally tally = new(SurveyWindow.YearsBefore(0, 6));
        for (int i = 0; i < 80_000; i++)
        {
            double born = Interview - 720 * random.NextDouble(), died = born - 12 * Math.Log(1 - random.NextDouble()) / 0.008;
            tally.Add(new(Interview, Cluster: i % 100), new SurveySibling(Sex.Female, (int)born, died < Interview ? (int)died : null));
        }

        Estimate dying = tally.Rates(Sex.Female).ProbabilityOfDying!.Value;

        Assert.Equal(1 - Math.Exp(-35 * 0.008), dying.Value, 3 * dying.StandardError!.Value);
        Assert.InRange(dying.StandardError.Value, 0.003, 0.007);
        Assert.Null(tally.Rates(Sex.Male).ProbabilityOfDying);
    }

    [Theory]
    [InlineData(0, 85, 0, 0)]
    [InlineData(0, 84, 0.5, 0.5)]
    [InlineData(0, 73, 0.5, 0.5)]
    [InlineData(0, 72, 1, 1)]
    [InlineData(0, 25, 1, 1)]
    [InlineData(0, 24, 0.5, 1)]
    [InlineData(0, 13, 0.5, 1)]
    [InlineData(5, 84, 0.5, 0.5)]
    [InlineData(5, 72, 0, 0)]
    public void Cohorts_at_the_edges_of_the_window_count_half(int yearsBefore, int monthsAgo, double atRisk, double deaths)
    {
        BirthHistoryTally tally = new(SurveyWindow.YearsBefore(yearsBefore, yearsBefore + 4));
        tally.Add(new(Interview), new SurveyBirth(Interview - monthsAgo, 12));

        BirthHistorySegment segment = tally.Rates().Segments[4];
        Assert.Equal((12, 24, deaths, atRisk, atRisk), (segment.StartMonth, segment.EndMonth, segment.Deaths, segment.AtRisk, segment.UnweightedAtRisk));
    }

    [Theory]
    [InlineData(null, 0, 84)]
    [InlineData(0, 0, 84)]
    [InlineData(1, 1, 84)]
    [InlineData(84, 1, 1)]
    [InlineData(85, 0, 0)]
    public void The_month_of_death_counts_whole_and_that_of_interview_not_at_all(int? diedMonthsAgo, double deaths, double months)
    {
        SiblingHistoryTally tally = new(SurveyWindow.YearsBefore(0, 6));
        tally.Add(new(Interview, Weight: 2), new SurveySibling(Sex.Male, Interview - 400, Interview - diedMonthsAgo));
        SiblingHistoryRates rates = tally.Rates(Sex.Male);

        Assert.Equal(2 * deaths, rates.Deaths.Sum());
        Assert.Equal(2 * months / 12, rates.PersonYears.Sum(), 1e-12);
    }

    [Fact]
    public void The_one_pass_jackknife_equals_leaving_each_cluster_out_and_starting_again() =>
        Gen.Select(Gen.Int[0, 5], Gen.Double[0.1, 3], Gen.Int[1, 120], Gen.Int[0, 200]).Array[150].Check(
            rows =>
            {
                Estimate UnderFive(int without)
                {
                    BirthHistoryTally tally = new(SurveyWindow.YearsBefore(0, 4));
                    foreach (var (cluster, weight, ago, age) in rows.Where(row => row.Item1 != without))
                    {
                        tally.Add(new(Interview, weight, 7 * cluster), new SurveyBirth(Interview - ago, age < ago ? age : null));
                    }

                    return tally.Rates().UnderFiveMortality!.Value;
                }

                Estimate all = UnderFive(-1);
                int[] clusters = [.. rows.Select(row => row.Item1).Distinct()];
                double squares = clusters.Sum(cluster => Math.Pow(UnderFive(cluster).Value - all.Value, 2));
                Assert.Equal(Math.Sqrt(squares * (clusters.Length - 1) / clusters.Length), all.StandardError!.Value, 1e-12);
            },
            cases: 30);

    [Fact]
    public void A_probability_never_exceeds_one_however_thin_the_sample()
    {
        BirthHistoryTally tally = new(SurveyWindow.YearsBefore(0, 4));
        tally.Add(new(Interview), new SurveyBirth(Interview - 1, 0));
        BirthHistoryRates rates = tally.Rates();

        Assert.Equal(1, rates.NeonatalMortality!.Value.Value);
        Assert.Null(rates.InfantMortality);
        Assert.Contains(rates.Notes, note => note.Kind == "probability-capped");
    }
}
