using CsCheck;

namespace Graunt.Tests;

internal static class Seeded
{
    /// <summary>Checks a property on the same generated cases at every run. CsCheck's own seed fixes only the first case.</summary>
    public static void Check<T>(this Gen<T> generator, Action<T> property, int cases = 200)
    {
        for (uint seed = 1; seed <= cases; seed++)
        {
            generator.Sample(property, seed: new PCG(1, seed * 0x9E3779B97F4A7C15).ToString(), iter: 1, threads: 1);
        }
    }
}
