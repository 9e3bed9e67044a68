using CsCheck;

namespace Graunt.Tests;

public class BrassTests
{
    private static readonly AgeGroups Mothers = AgeGroups.FromStarts([15, 20, 25, 30, 35, 40, 45], 50);

    // Soomro (1981), table 1: Pakistan 1975, both sexes.
    private static readonly ChildrenEverBorn Pakistan = ChildrenEverBorn.FromProportions(Mothers, [0.174, 0.205, 0.206, 0.204, 0.236, 0.261, 0.286]);
    private static readonly BrassOptions Soomro = new() { Variant = BrassVariant.Brass, FirstParityRatio = 0.311, SecondParityRatio = 0.575, MeanAge = 27.3, ExpectancyGain = 0.267 };

    public static TheoryData<string, string> Forms => [.. BrassVariant.All.SelectMany(variant => variant.Families.Select(family => (variant.Name, family.Name)))];

    [Fact]
    public void Brass_multipliers_are_those_that_Soomro_prints()
    {
        BrassResult result = BrassResult.FromChildren(Pakistan, Soomro);

        Assert.All(result.Estimates.Skip(1).Zip([0.960, 0.963, 0.976, 1.005, 0.981, 0.979]), row => Assert.Equal(row.Second, row.First.Multiplier!.Value, 0.0005));
        Assert.Equal(0.1568, result.ForMothersAged(20).Model!.ProbabilityOfDying(0, 1), 0.0001);
        Assert.Equal(0.18729, result.ForMothersAged(25).CurrentProbability!.Value, 0.00015);
        Assert.Equal(0.18236, result.ForMothersAged(30).CurrentProbability!.Value, 0.00015);
        Assert.Null(result.ForMothersAged(35).CurrentProbability);
    }

    [Fact]
    public void Corrected_infant_mortality_in_1975_is_152_and_the_printed_145_takes_two_slips()
    {
        BrassEstimate estimate = BrassResult.FromChildren(Pakistan, Soomro).ForMothersAged(20);
        Assert.Equal(152, 1000 * estimate.CurrentModel!.ProbabilityOfDying(0, 1), 0.5);

        // With the constant's sign reversed and the female model in place of both sexes, the printed figures appear.
        double slipped = estimate.Probability!.Value + 0.267 * (-0.009 - 0.054 * 0.575);
        Assert.Equal(0.18611, slipped, 0.00005);
        Assert.Equal(0.14535, ModelFamily.West.AtProbabilityOfDying(0, 2, slipped, Sex.Female).ProbabilityOfDying(0, 1), 0.0002);
    }

    [Theory, InlineData(8), InlineData(13), InlineData(18)]
    public void Simulated_mothers_give_back_the_level_that_their_children_died_by(int level)
    {
        Random random = new(level);
        Func<double, double> deadBy = DeadBy(ModelFamily.West.AtLevel(level, Sex.Both));
        WomenTally tally = new();
        for (int i = 0; i < 40_000; i++)
        {
            // Each woman has six chances of a birth, at ages drawn from the fertility curve.
            double age = 15 + 35 * random.NextDouble();
            double[] childAges = [.. Enumerable.Range(0, 6).Select(_ => age - DrawAgeAtBirth(random)).Where(years => years > 0)];
            tally.Add(age, childAges.Length, childAges.Count(years => random.NextDouble() < deadBy(years)));
        }

        double[] levels = [.. BrassResult.FromChildren(tally.ToChildrenEverBorn()).Estimates.Skip(1).Select(estimate => estimate.Model!.Level!.Value)];
        Assert.All(levels, found => Assert.Equal(level, found, 0.75));
        Assert.Equal(level, levels.Average(), 0.3);
    }

    // With expected numbers in place of random ones, only the method's own error is left: its multipliers were made for other curves of fertility and infant deaths.
    [Theory, MemberData(nameof(Forms))]
    public void Every_variant_recovers_every_one_of_its_families(string variantName, string familyName)
    {
        BrassVariant variant = BrassVariant.All.Single(each => each.Name == variantName);
        ModelFamily family = variant.Families.Single(each => each.Name == familyName);
        ModelLifeTable truth = family.AtExpectancy(52, Sex.Female);
        Func<double, double> deadBy = DeadBy(truth);

        BrassResult result = BrassResult.FromChildren(Expected(deadBy),
            new() { Variant = variant, Family = family, Sex = Sex.Female, MeanAge = variant == BrassVariant.Brass ? 28.2 : 27 });

        BrassEstimate[] estimates = [.. result.Estimates.Skip(1).Where(estimate => estimate.Probability is not null)];
        Assert.Equal(variant == BrassVariant.Sullivan ? 3 : 6, estimates.Length);

        // Brass's one table serves every family, and North, with its many deaths after infancy, is the furthest from his standard.
        double tolerance = (variantName, familyName) switch { ("trussell", _) => 0.025, ("brass", "north") => 0.07, ("palloni-heligman", _) => 0.06, _ => 0.04 };
        Assert.All(estimates, estimate => Assert.Equal(1, estimate.Probability!.Value / truth.ProbabilityOfDying(0, estimate.ChildAge), tolerance));
    }

    [Fact]
    public void Under_falling_mortality_each_estimate_is_the_truth_at_its_date()
    {
        static double LevelAt(double yearsAgo) => 16 - 0.2 * yearsAgo;
        Func<double, double>[] periods = [.. Enumerable.Range(0, 140).Select(quarter => DeadBy(ModelFamily.West.AtLevel(LevelAt((quarter + 0.5) / 4), Sex.Both)))];
        Dictionary<double, double> known = [];
        double CohortDeadBy(double age) =>
            known.TryGetValue(age, out double dead) ? dead : known[age] = 1 - Enumerable.Range(0, (int)Math.Ceiling(4 * age)).Aggregate(1.0, (alive, quarter) =>
            alive * (1 - periods[quarter](age - quarter / 4.0)) / (1 - periods[quarter](Math.Max(0, age - (quarter + 1) / 4.0))));

        BrassResult result = BrassResult.FromChildren(Expected(CohortDeadBy), new() { SurveyDate = 2000 });

        // The truth lies from half a level to three levels below the survey's own. The method's error grows with the time that it reaches back.
        Assert.All(result.Estimates.Skip(1), estimate => Assert.Equal(LevelAt(2000 - estimate.Date!.Value), estimate.Model!.Level!.Value, estimate.Mothers.Start < 40 ? 0.35 : 0.6));
    }

    [Fact]
    public void Smoothing_averages_children_per_woman_and_keeps_the_ends()
    {
        ChildrenEverBorn smoothed = ChildrenEverBorn.FromCounts(new(Mothers.Take(4)), [100, 200, 100, 50], [30, 240, 300, 210], [3, 48, 45, 42]).Smooth();

        Assert.Equal([0.3, 1.5, 2.8, 4.2], smoothed.Parities.Select(parity => Math.Round(parity, 10)));
        Assert.Equal((0.03 + 0.24 + 0.45) / 4.5, smoothed.ProportionsDead[1], 1e-12);
        Assert.Equal(0.2, smoothed.ProportionsDead[3], 1e-12);
    }

    [Fact]
    public void Intervals_are_Wilsons_and_do_not_depend_on_the_scale_of_the_weights()
    {
        // Wilson's 95% limits for 10 in 100 are 0.0552 and 0.1744.
        BrassEstimate counted = BrassResult.FromChildren(ChildrenEverBorn.FromCounts(new(Mothers.Take(3)), [100, 100, 100], [20, 100, 200], [2, 10, 20])).ForMothersAged(20);
        Assert.Equal(0.0552, counted.ProbabilityInterval()!.Value.Lower / counted.Multiplier!.Value, 0.0001);
        Assert.Equal(0.1744, counted.ProbabilityInterval()!.Value.Upper / counted.Multiplier.Value, 0.0001);

        // Two children who always share their fate say no more than one does.
        WomenTally tally = new();
        for (int i = 0; i < 100; i++)
        {
            tally.Add(22, born: 2, dead: i < 10 ? 2 : 0, weight: 1e6);
        }

        BrassEstimate tallied = BrassResult.FromChildren(tally.ToChildrenEverBorn(), new() { FirstParityRatio = 0.2, SecondParityRatio = 0.5 }).ForMothersAged(20);
        Assert.Equal(counted.ProbabilityInterval()!.Value.Upper, tallied.ProbabilityInterval()!.Value.Upper, 1e-9);
    }

    [Fact]
    public void The_mean_age_of_Brass_polynomial_is_its_start_plus_13_point_2()
    {
        AgeGroups years = AgeGroups.FromStarts(Enumerable.Range(15, 35), 50);

        Assert.Equal(28.2, Childbearing.MeanAge(years, [.. years.Select(age => Fertility(age.Start + 0.5))]), 0.02);
        Assert.Equal(20, Childbearing.MeanAgeOfMothers(AgeGroups.FromStarts([0, 15, 20, 25]), [1, 4, 4, 1]), 1e-12);
    }

    [Fact]
    public void An_index_outside_Brass_table_gives_a_warning_and_no_multiplier()
    {
        BrassResult result = BrassResult.FromChildren(Pakistan, Soomro with { MeanAge = 33 });

        Assert.Null(result.ForMothersAged(40).Multiplier);
        Assert.NotNull(result.ForMothersAged(30).Multiplier);
        Assert.Contains(result.Notes, note => note.IsWarning && note.Text.Contains("24.7 to 31.7"));
    }

    [Fact]
    public void Any_counts_give_probabilities_or_a_clear_error() => Gen.Select(Gen.Int[0, 30].Array[21], Gen.Int[0, 3]).Check(draw =>
    {
        var (cells, variant) = draw;
        double[] women = [.. cells[..7].Select(count => (double)count)], born = [.. women.Select((count, i) => count * cells[7 + i] / 4)];
        double[] dead = [.. born.Select((count, i) => count * (cells[14 + i] / 30.0))];
        BrassResult? result = null;
        Exception? fault = Record.Exception(() =>
            result = BrassResult.FromChildren(ChildrenEverBorn.FromCounts(Mothers, women, born, dead),
                new() { Variant = BrassVariant.All[variant], MeanAge = 27, ExpectancyGain = 0.5 }));

        Assert.True(fault is null or MortalityDataException, fault?.ToString());
        Assert.All(result?.Estimates ?? [], estimate =>
        {
            Assert.True(estimate.Probability is null or (>= 0 and < 1) && estimate.CurrentProbability is null or (> 0 and < 1) && estimate.YearsAgo is null or >= 0);
            Assert.True(estimate.ProbabilityInterval() is not Estimate range || (range.Lower >= 0 && range.Lower <= range.Value && range.Value <= range.Upper && range.Upper <= 1));
        });
    });

    /// <summary>Brass's polynomial from age 15, to scale.</summary>
    private static double Fertility(double age) => age is > 15 and < 48 ? (age - 15) * (48 - age) * (48 - age) : 0;

    private static double DrawAgeAtBirth(Random random)
    {
        double age = 15 + 33 * random.NextDouble();
        return random.NextDouble() * Fertility(26) < Fertility(age) ? age : DrawAgeAtBirth(random);
    }

    /// <summary>The chance of dying by any age under 35: by the cube root in the first year, and linear between the model's ages after it.</summary>
    private static Func<double, double> DeadBy(ModelLifeTable model)
    {
        double[] ages = [1, 2, 3, 4, 5, 10, 15, 20, 25, 30, 35], dead = [.. ages.Select(age => model.ProbabilityOfDying(0, (int)age))];
        var line = MathNet.Numerics.Interpolate.Linear(ages, dead);
        return age => age < 1 ? dead[0] * Math.Cbrt(age) : line.Interpolate(age);
    }

    /// <summary>What equal numbers of women at each quarter of a year of age would report on average.</summary>
    private static ChildrenEverBorn Expected(Func<double, double> deadBy)
    {
        double Sum(AgeGroup group, Func<double, double> share) => Enumerable.Range(0, 20).Select(i => group.Start + (i + 0.5) / 4).Sum(age =>
            Enumerable.Range(0, 140).Select(i => (i + 0.5) / 4).Sum(childAge => Fertility(age - childAge) / 65_000 * share(childAge)));
        return ChildrenEverBorn.FromCounts(Mothers, [.. Mothers.Select(_ => 20.0)], [.. Mothers.Select(group => Sum(group, _ => 1))], [.. Mothers.Select(group => Sum(group, deadBy))]);
    }
}
