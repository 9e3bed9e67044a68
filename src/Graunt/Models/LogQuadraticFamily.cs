namespace Graunt;

/// <summary>
/// The log-quadratic model: ln m(x) = a + b h + c h² + v k, where h = ln 5q0. From one figure it gives the typical pattern, k = 0.
/// A second figure sets k, which raises or lowers adult mortality.
/// </summary>
public sealed class LogQuadraticFamily : ModelFamily
{
    private const double HighestUnderFive = 0.6, LowestUnderFive = 0.001;

    /// <summary>Nearly all the tables behind the model have k within ±4.</summary>
    private const double UsualShift = 4, WidestShift = 10;

    internal LogQuadraticFamily()
        : base(
            "log-quadratic",
            "log-quadratic",
            "Wilmoth, J., Zureick, S., Canudas-Romo, V., Inoue, M. and Sawyer, C. (2012). "
            + "A flexible two-dimensional mortality model for use in indirect estimation. Population Studies 66(1).")
    {
    }

    internal override int Rungs => 129;

    private AgeGroups Ages => field ??= AgeGroups.Abridged(110);

    /// <summary>The table with this 5q0 and this 45q15.</summary>
    public ModelLifeTable AtUnderFiveAndAdultMortality(double underFive, double adult, Sex sex) =>
        Shifted(underFive, sex, schedule => schedule.ProbabilityOfDying(15, 60), adult, "45q15");

    /// <summary>The table with this 5q0 and this life expectancy at birth.</summary>
    public ModelLifeTable AtUnderFiveMortalityAndExpectancy(double underFive, double expectancy, Sex sex) =>
        Shifted(underFive, sex, schedule => schedule.Expectancy, expectancy, "e0");

    private protected override ModelSchedule Rung(int rung, Sex sex) => Typical(rung, sex);

    private protected override ModelLifeTable SolveForExpectancy(double expectancy, Sex sex) =>
        new(this, sex, Typical(ModelMath.Root(position => Typical(position, sex).Expectancy - expectancy, 0, Rungs - 1), sex));

    /// <summary>This model has no printed tables to interpolate between, so the position is refined.</summary>
    private protected override ModelLifeTable SolveForProbability(int from, int to, double probability, Sex sex, double position) => new(this, sex, Typical(
        ModelMath.Root(near => probability - Typical(near, sex).ProbabilityOfDying(from, to), Math.Floor(position), Math.Ceiling(position)), sex));

    private ModelSchedule Typical(double position, Sex sex) =>
        Schedule(HighestUnderFive * Math.Pow(LowestUnderFive / HighestUnderFive, position / (Rungs - 1)), 0, sex);

    private ModelLifeTable Shifted(double underFive, Sex sex, Func<ModelSchedule, double> measure, double wanted, string symbol)
    {
        Checks.Defined(sex);
        if (underFive is not (>= LowestUnderFive and <= HighestUnderFive))
        {
            throw new MortalityDataException(
                Invariant($"A 5q0 of {underFive} is outside the log-quadratic tables, which run from {LowestUnderFive} to {HighestUnderFive}."), "probability");
        }

        double Measure(double shift) => measure(Schedule(underFive, shift, sex));
        double first = Measure(-WidestShift), last = Measure(WidestShift), least = Math.Min(first, last), most = Math.Max(first, last);
        if (!(wanted >= least && wanted <= most))
        {
            throw new MortalityDataException(
                Invariant($"With a 5q0 of {underFive}, the model's {symbol} runs from {least:G4} to {most:G4}, so it cannot be {wanted}."), symbol);
        }

        double k = ModelMath.Root(shift => Math.Sign(last - first) * (Measure(shift) - wanted), -WidestShift, WidestShift);
        return new(this, sex, Schedule(underFive, k, sex), null, Math.Abs(k) <= UsualShift
            ? new Note("model-shift", Invariant($"The second parameter, k, is {k:F2}; above 0, adult mortality is higher than is typical for this child mortality."))
            : Note.Warning(
                "model-shift-extreme",
                Invariant($"The second parameter, k, is {k:F2}, outside the -4 to 4 of real populations. Check that 5q0 and {symbol} belong together.")));
    }

    private ModelSchedule Schedule(double underFive, double shift, Sex sex)
    {
        double[][] rows = sex switch { Sex.Male => LogQuadraticCoefficients.Male, Sex.Female => LogQuadraticCoefficients.Female, _ => LogQuadraticCoefficients.Both };
        double h = Math.Log(underFive);
        double Rate(double[] row) => Math.Exp(row[0] + row[1] * h + row[2] * h * h + row[3] * shift);
        double[] m = [Rate(rows[0]), double.NaN, .. rows.Skip(1).Select(Rate)];
        double[] factors = [.. m.SkipLast(1).Select((_, i) => i switch
        {
            0 => InfantFactor(m[0], sex),
            1 => ChildSeparation.WestChildFromRate(m[0], sex),
            _ => i < 4 ? 2.5 : Math.Max(0.97, ModelMath.YearsLived(m, i)),
        })];

        // Just under 1, so that even an extreme table has a survivor, and so a value, at every age.
        double[] q = [.. factors.Select((a, i) => Math.Min(0.999999, Ages.WidthOf(i) * m[i] / (1 + (Ages.WidthOf(i) - a) * m[i])))];
        q[1] = 1 - (1 - underFive) / (1 - q[0]);
        return ModelSchedule.From(Ages, q, factors, _ => 1 / m[^1], () => ModelMath.SplitChildhood(q));
    }

    /// <summary>a0 from m0 in the West family (Preston, Heuveline and Guillot 2001, table 3.3).</summary>
    private static double InfantFactor(double m0, Sex sex) => sex switch
    {
        Sex.Male => m0 < 0.107 ? 0.045 + 2.684 * m0 : 0.330,
        Sex.Female => m0 < 0.107 ? 0.053 + 2.800 * m0 : 0.350,
        _ => (InfantFactor(m0, Sex.Male) + InfantFactor(m0, Sex.Female)) / 2,
    };
}
