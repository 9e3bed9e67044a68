using MathNet.Numerics;

namespace Graunt;

/// <summary>Brass's relational model: the logit of 1 − l(x) is <see cref="Alpha"/> + <see cref="Beta"/> times the same logit in a standard table.</summary>
public sealed class LogitModel
{
    /// <summary>Makes the model from its parameters.</summary>
    /// <param name="standard">A table that starts at birth.</param>
    /// <param name="alpha">The level: above 0, mortality is higher than the standard's.</param>
    /// <param name="beta">The slope: above 1, mortality moves from children to adults.</param>
    public LogitModel(LifeTable standard, double alpha, double beta = 1)
    {
        ArgumentNullException.ThrowIfNull(standard);
        if (standard.Ages.Start != 0)
        {
            throw new MortalityDataException(Invariant($"A standard table starts at birth, but this one starts at age {standard.Ages.Start}."), "age");
        }

        if (!(double.IsFinite(alpha) && double.IsFinite(beta) && beta > 0))
        {
            throw new MortalityDataException(
                Invariant($"Alpha is {alpha} and beta {beta}, but survivors fall with age only where both are finite and beta is above 0."));
        }

        (Standard, Alpha, Beta) = (standard, alpha, beta);
    }

    /// <summary>The table that the model bends.</summary>
    public LifeTable Standard { get; }

    /// <summary>The level: above 0, mortality is higher than the standard's.</summary>
    public double Alpha { get; }

    /// <summary>The slope: above 1, mortality moves from children to adults.</summary>
    public double Beta { get; }

    /// <summary>
    /// Fits both parameters by least squares on the logits at the ages, up to 80, that the two tables share; with one such age, beta is 1.
    /// Where the observed table starts above age 0, survival to its first age is taken from the standard.
    /// </summary>
    public static LogitModel Fit(LifeTable observed, LifeTable standard)
    {
        ArgumentNullException.ThrowIfNull(observed);
        ArgumentNullException.ThrowIfNull(standard);
        int[] shared = [.. observed.Ages.Select(age => age.Start).Where(age => age <= 80 && standard.HasAge(age))];
        double LogitOf(int age) => ModelMath.Logit(1 - standard.SurvivalTo(shared[0]) * observed.SurvivalTo(age) / observed.SurvivalTo(shared[0]));
        (double X, double Y)[] points = [.. shared
            .Select(age => (X: ModelMath.Logit(1 - standard.SurvivalTo(age)), Y: LogitOf(age)))
            .Where(point => double.IsFinite(point.X) && double.IsFinite(point.Y))];
        var (alpha, beta) = points switch
        {
            [] => throw new MortalityDataException("The table and the standard share no age at which some have died and some survive.", "age"),
            [var only] => (only.Y - only.X, 1),
            _ => MathNet.Numerics.Fit.Line([.. points.Select(point => point.X)], [.. points.Select(point => point.Y)]),
        };
        return new(standard, alpha, beta);
    }

    /// <summary>The model's table, with the standard's age groups and nax.</summary>
    public LifeTable ToLifeTable(double radix = 100_000)
    {
        double[] survivors = [.. Standard.Ages.Select(age => Bend(Standard.SurvivalTo(age.Start)))];

        // In the open group the standard is taken to have a constant hazard, under which time is −e ln(u) for the share u still alive.
        double reaching = Standard.SurvivalTo(Standard.Ages[^1].Start);
        double openYears = Standard.Expectancies[^1] * Integrate.DoubleExponential(u => Bend(reaching * u) / u, 1e-30, 1, 1e-10);
        return LifeTable.FromSurvivors(Standard.Ages, survivors, new()
        {
            Sex = Standard.Options.Sex,
            Radix = radix,
            SeparationFactors = Standard.SeparationFactors,
            OpenExpectancy = openYears / survivors[^1] is double years and > 0 ? years : null,
        });
    }

    private double Bend(double survival) => 1 / (1 + Math.Exp(2 * Alpha) * Math.Pow((1 - survival) / survival, Beta));
}
