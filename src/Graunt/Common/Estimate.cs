using MathNet.Numerics.Distributions;

namespace Graunt;

/// <summary>A value with its confidence limits.</summary>
/// <param name="Value">The point estimate.</param>
/// <param name="Lower">The lower limit.</param>
/// <param name="Upper">The upper limit.</param>
/// <param name="StandardError">The standard error, where the limits rest on one.</param>
public readonly record struct Estimate(double Value, double Lower, double Upper, double? StandardError = null)
{
    internal static Estimate FromStandardError(double value, double standardError, double confidence)
    {
        double margin = NormalQuantile(confidence) * standardError;
        return new(value, value - margin, value + margin, standardError);
    }

    /// <summary>The multiple of a standard error that gives two-sided limits.</summary>
    internal static double NormalQuantile(double confidence) => Normal.InvCDF(0, 1, 1 - TailOf(confidence));

    /// <summary>The probability beyond each of two limits.</summary>
    internal static double TailOf(double confidence) => confidence is > 0 and < 1
        ? (1 - confidence) / 2
        : throw new ArgumentOutOfRangeException(nameof(confidence), confidence, "A confidence level lies between 0 and 1, such as 0.95.");
}
