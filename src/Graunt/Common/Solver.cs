namespace Graunt;

internal static class Solver
{
    /// <summary>
    /// Where a rising function crosses zero, or the nearer end if it does not.
    /// Bisection, because rules with thresholds make many of these functions jump.
    /// </summary>
    public static double Crossing(Func<double, double> rising, double low, double high)
    {
        for (int step = 0; step < 64; step++)
        {
            double middle = (low + high) / 2;
            (low, high) = rising(middle) < 0 ? (middle, high) : (low, middle);
        }

        return (low + high) / 2;
    }
}
