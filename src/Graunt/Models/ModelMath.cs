using MathNet.Numerics.RootFinding;

namespace Graunt;

/// <summary>Arithmetic that several models share.</summary>
internal static class ModelMath
{
    /// <summary>Brass's logit, which is half the usual one.</summary>
    public static double Logit(double probability) => 0.5 * Math.Log(probability / (1 - probability));

    public static double FromLogit(double logit) => 1 / (1 + Math.Exp(-2 * logit));

    /// <summary>
    /// Where a rising function crosses zero, or the nearer end if it does not. Models nest these searches, for which bisection is too slow.
    /// </summary>
    public static double Root(Func<double, double> rising, double low, double high) =>
        rising(low) >= 0 ? low
        : rising(high) <= 0 ? high
        : Brent.TryFindRoot(rising, low, high, 1e-12, 60, out double root) ? root
        : Solver.Crossing(rising, low, high);

    /// <summary>Greville's nax for a five-year group, from its death rate and its neighbours'.</summary>
    public static double YearsLived(double[] rates, int index) =>
        SeparationFormulas.Greville(5, rates[index], Math.Log(rates[index + 1] / rates[index - 1]) / 10);

    /// <summary>l(2), l(3) and l(4) from the United Nations curve 1qx = 1q0 ^ (((x + s) / s) ^ p), made to keep 1q0, 4q1 and 5q5.</summary>
    public static double[] SplitChildhood(double[] probabilities)
    {
        double Survival(int from, int to, double shift, double power)
        {
            double alive = 1;
            for (int age = from; age < to; age++)
            {
                alive *= 1 - Math.Pow(probabilities[0], Math.Pow((age + shift) / shift, power));
            }

            return alive;
        }

        double PowerFor(double shift) => Root(power => Survival(1, 5, shift, power) - (1 - probabilities[1]), 0.0001, 4);
        double found = Math.Exp(Root(log => Survival(5, 10, Math.Exp(log), PowerFor(Math.Exp(log))) - (1 - probabilities[2]), -25, 2.5));
        double exponent = PowerFor(found);

        // Where no curve of this form fits exactly, it still says how the deaths at 1-4 are shared out.
        double scale = probabilities[1] / (1 - Survival(1, 5, found, exponent));
        return [.. Enumerable.Range(2, 3).Select(age => (1 - probabilities[0]) * (1 - scale * (1 - Survival(1, age, found, exponent))))];
    }
}
