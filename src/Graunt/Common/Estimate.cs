using MathNet.Numerics.Distributions;

namespace Graunt;

/// <summary>A value with its confidence limits.</summary>
public readonly record struct Estimate
{
    internal Estimate(double value, double lower, double upper, double? standardError = null) =>
        (Value, Lower, Upper, StandardError) = (value, lower, upper, standardError);

    /// <summary>The point estimate.</summary>
    public double Value { get; }

    /// <summary>The lower limit; NaN unless <see cref="HasLimits"/>.</summary>
    public double Lower { get; internal init; }

    /// <summary>The upper limit; NaN unless <see cref="HasLimits"/>.</summary>
    public double Upper { get; }

    /// <summary>The standard error, where the method gives one.</summary>
    public double? StandardError { get; internal init; }

    /// <summary>False only for a survey estimate whose limits were not asked for, or whose clusters give none.</summary>
    public bool HasLimits => !double.IsNaN(Lower);

    /// <summary>The value and its limits, to six digits: <c>0.05 (0.04 to 0.06)</c>.</summary>
    public override string ToString() => HasLimits ? Invariant($"{Value:G6} ({Lower:G6} to {Upper:G6})") : Invariant($"{Value:G6}");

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
