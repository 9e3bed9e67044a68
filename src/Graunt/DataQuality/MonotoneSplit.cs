namespace Graunt;

/// <summary>Single years from a cubic spline through cumulative counts. MathNet has neither these end conditions nor Hyman's filter.</summary>
internal static class MonotoneSplit
{
    public static double[] Apply(double[] groups)
    {
        double[] means = [.. groups.Select(count => count / 5)], slopes = SplineSlopes(means);
        for (int i = 0; i < slopes.Length; i++)
        {
            double steepest = 3 * Math.Min(means[Math.Max(0, i - 1)], means[Math.Min(i, means.Length - 1)]);
            slopes[i] = Math.Max(0, Math.Min(slopes[i], steepest));
        }

        double Within(int i, double u) => groups[i] * u * u * (3 - 2 * u) + 5 * u * (1 - u) * (slopes[i] * (1 - u) - slopes[i + 1] * u);
        return [.. Enumerable.Range(0, 5 * groups.Length).Select(age => Within(age / 5, (age % 5 + 1) / 5.0) - Within(age / 5, age % 5 / 5.0))];
    }

    /// <summary>Solves the spline's tridiagonal system, whose off-diagonal entries are all 1.</summary>
    private static double[] SplineSlopes(double[] s)
    {
        int n = s.Length;
        double[] diagonal = [1, .. Enumerable.Repeat(4.0, n - 1), 1];
        double[] slopes =
        [
            2 * s[0] + (s[0] - 2 * s[1] + s[2]) / 6,
            .. Enumerable.Range(1, n - 1).Select(i => 3 * (s[i - 1] + s[i])),
            2 * s[^1] + (s[^1] - 2 * s[^2] + s[^3]) / 6,
        ];
        for (int i = 1; i <= n; i++)
        {
            diagonal[i] -= 1 / diagonal[i - 1];
            slopes[i] -= slopes[i - 1] / diagonal[i - 1];
        }

        for (int i = n; i >= 0; i--)
        {
            slopes[i] = (slopes[i] - (i < n ? slopes[i + 1] : 0)) / diagonal[i];
        }

        return slopes;
    }
}
