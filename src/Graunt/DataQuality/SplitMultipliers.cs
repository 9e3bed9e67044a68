namespace Graunt;

/// <summary>
/// Published multipliers, five to a row: each row gives one single year from five consecutive groups.
/// Ten rows serve the first two groups, and the last five serve any middle group.
/// </summary>
internal static class SplitMultipliers
{
    public static ReadOnlySpan<double> Sprague =>
    [
        0.3616, -0.2768, 0.1488, -0.0336, 0.0000,
        0.2640, -0.0960, 0.0400, -0.0080, 0.0000,
        0.1840, 0.0400, -0.0320, 0.0080, 0.0000,
        0.1200, 0.1360, -0.0720, 0.0160, 0.0000,
        0.0704, 0.1968, -0.0848, 0.0176, 0.0000,
        0.0336, 0.2272, -0.0752, 0.0144, 0.0000,
        0.0080, 0.2320, -0.0480, 0.0080, 0.0000,
        -0.0080, 0.2160, -0.0080, 0.0000, 0.0000,
        -0.0160, 0.1840, 0.0400, -0.0080, 0.0000,
        -0.0176, 0.1408, 0.0912, -0.0144, 0.0000,
        -0.0128, 0.0848, 0.1504, -0.0240, 0.0016,
        -0.0016, 0.0144, 0.2224, -0.0416, 0.0064,
        0.0064, -0.0336, 0.2544, -0.0336, 0.0064,
        0.0064, -0.0416, 0.2224, 0.0144, -0.0016,
        0.0016, -0.0240, 0.1504, 0.0848, -0.0128,
    ];

    /// <summary>Beers's "ordinary" formula.</summary>
    public static ReadOnlySpan<double> Beers =>
    [
        0.3333, -0.1636, -0.0210, 0.0796, -0.0283,
        0.2595, -0.0780, 0.0130, 0.0100, -0.0045,
        0.1924, 0.0064, 0.0184, -0.0256, 0.0084,
        0.1329, 0.0844, 0.0054, -0.0356, 0.0129,
        0.0819, 0.1508, -0.0158, -0.0284, 0.0115,
        0.0404, 0.2000, -0.0344, -0.0128, 0.0068,
        0.0093, 0.2268, -0.0402, 0.0028, 0.0013,
        -0.0108, 0.2272, -0.0248, 0.0112, -0.0028,
        -0.0198, 0.1992, 0.0172, 0.0072, -0.0038,
        -0.0191, 0.1468, 0.0822, -0.0084, -0.0015,
        -0.0117, 0.0804, 0.1570, -0.0284, 0.0027,
        -0.0020, 0.0160, 0.2200, -0.0400, 0.0060,
        0.0050, -0.0280, 0.2460, -0.0280, 0.0050,
        0.0060, -0.0400, 0.2200, 0.0160, -0.0020,
        0.0027, -0.0284, 0.1570, 0.0804, -0.0117,
    ];

    public static double[] Apply(ReadOnlySpan<double> multipliers, double[] groups)
    {
        double[] years = new double[5 * groups.Length];
        for (int age = 0; age < years.Length; age++)
        {
            // The last ten ages mirror the first ten.
            int fromTop = years.Length - 1 - age;
            var (row, first, step) = age < 10 ? (age, 0, 1) : fromTop < 10 ? (fromTop, groups.Length - 1, -1) : (10 + age % 5, age / 5 - 2, 1);
            for (int k = 0; k < 5; k++)
            {
                years[age] += multipliers[5 * row + k] * groups[first + step * k];
            }
        }

        return years;
    }
}
