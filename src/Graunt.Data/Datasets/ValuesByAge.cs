namespace Graunt.Data;

internal static class ValuesByAge
{
    /// <summary>The sum at each age, as a new array.</summary>
    public static double[] Plus(this IEnumerable<double> values, IEnumerable<double> others) => [.. values.Zip(others, (a, b) => a + b)];
}
