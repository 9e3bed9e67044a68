using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace Graunt;

/// <summary>Quantiles of the gamma distribution with scale 1, at one probability.</summary>
internal sealed class GammaQuantile(double probability)
{
    private const int LargeShape = 200;

    private readonly double z = Normal.InvCDF(0, 1, probability);

    // Small whole counts come up again and again. Threads that race write the same value.
    private readonly double[] ofWholeShapes = new double[LargeShape];

    public double At(double shape)
    {
        if (shape >= LargeShape)
        {
            return CornishFisher(shape);
        }

        if (shape == 0 || !double.IsInteger(shape))
        {
            return shape == 0 ? 0 : Invert(shape);
        }

        ref double known = ref ofWholeShapes[(int)shape];
        return known > 0 ? known : known = Invert(shape);
    }

    private double Invert(double shape)
    {
        // MathNet's search stops near 1e-15. So close to 0, P(a, x) = x^a (1 − a x / (a + 1)) / Γ(a + 1) can be inverted directly.
        double small = Math.Exp((Math.Log(probability) + SpecialFunctions.GammaLn(shape + 1)) / shape);
        return small < 1e-6 ? small * (1 + small / (shape + 1)) : Gamma.InvCDF(shape, 1, probability);
    }

    /// <summary>A search takes longer the larger the shape, while this series is by then good to 11 digits.</summary>
    private double CornishFisher(double shape)
    {
        double root = Math.Sqrt(shape), z2 = z * z;
        ReadOnlySpan<double> terms =
        [
            (z2 - 1) / 3,
            z * (z2 - 7) / 36,
            -((3 * z2 + 7) * z2 - 16) / 810,
            z * ((9 * z2 + 256) * z2 - 433) / 38_880,
            (((12 * z2 - 243) * z2 - 923) * z2 + 1472) / 204_120,
            -z * (((3753 * z2 + 4353) * z2 - 289_517) * z2 - 289_717) / 146_966_400,
        ];
        double correction = 0;
        for (int i = terms.Length - 1; i >= 0; i--)
        {
            correction = correction / root + terms[i];
        }

        return shape + z * root + correction;
    }
}
