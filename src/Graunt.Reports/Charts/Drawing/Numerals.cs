using System.Globalization;

namespace Graunt.Reports;

/// <summary>Numbers as a chart prints them.</summary>
internal static class Numerals
{
    /// <summary>The smallest of 1, 2 or 5 times a power of ten that is at least this size.</summary>
    public static double RoundStep(double least)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        return power * (least / power) switch { <= 1.000001 => 1, <= 2.000001 => 2, <= 5.000001 => 5, _ => 10 };
    }

    /// <summary>The decimals that show a difference of this size.</summary>
    public static int DecimalsFor(double step) => step > 0 ? Math.Max(0, -(int)Math.Floor(Math.Log10(step) + 1e-9)) : 0;

    public static string Fixed(double value, int decimals, bool grouped = true)
    {
        double size = Math.Abs(value);
        string pattern = size >= 1e13 || (decimals > 8 && size is > 0 and < 1e-4) ? "0.###e0" : decimals > 8 ? "G10" : $"{(grouped ? 'N' : 'F')}{decimals}";
        string digits = size.ToString(pattern, CultureInfo.InvariantCulture);
        return value < 0 && digits.AsSpan().ContainsAnyInRange('1', '9') ? "−" + digits : digits;
    }

    /// <summary>Four figures or the whole part, with no trailing zeros.</summary>
    public static string Brief(double value)
    {
        string text = Fixed(value, DecimalsFor(Math.Abs(value) / 1000));
        return text.Contains('.') && !text.Contains('e') ? text.TrimEnd('0').TrimEnd('.') : text;
    }

    /// <summary>The decimals for a column of values: three figures for a typical one, and more where they lie close together.</summary>
    public static int DecimalsFor(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Where(double.IsFinite).Order()];
        if (Array.TrueForAll(sorted, double.IsInteger))
        {
            return 0;
        }

        double[] sizes = [.. sorted.Select(Math.Abs).Order()];
        int typical = DecimalsFor(Math.Max(sizes[sizes.Length / 2], sizes[^1] / 10) / 100);
        return Math.Clamp(DecimalsFor((sorted[^1] - sorted[0]) / 10), typical, typical + 1);
    }
}
