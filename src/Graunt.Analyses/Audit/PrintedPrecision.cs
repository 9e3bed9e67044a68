using System.Globalization;

namespace Graunt.Analyses;

/// <summary>Works out from a cell's text the unit of its last digit. Where in doubt it errs on the coarse side, since that accuses no sound cell.</summary>
internal static class PrintedPrecision
{
    /// <summary>Figures that passed through a 32-bit number are no better than this, however many digits they show.</summary>
    private const double FinestShare = 2.4e-7;

    /// <summary>So many cells do not all end in 0 by chance.</summary>
    private const int ManyCells = 8;

    private const int MostDigits = 14;

    /// <summary>The unit of each cell of a column; NaN where its value is.</summary>
    /// <param name="texts">The cells as typed.</param>
    /// <param name="values">The cells as read, which a header such as "per 1,000" may have rescaled.</param>
    public static double[] Units(IReadOnlyList<string> texts, IReadOnlyList<double> values)
    {
        double[] units = new double[values.Count];
        for (int i = 0; i < units.Length; i++)
        {
            units[i] = double.IsNaN(values[i]) ? double.NaN : Unit(texts[i], values[i]);
        }

        // A column padded with zeros (0.10200, or a population in round hundreds) is only as fine as its last digit that varies.
        double padding = CommonPadding(values, units);
        for (int i = 0; i < units.Length; i++)
        {
            units[i] = Math.Max(units[i], Math.Max(padding, units[i] < 1 ? FinestShare * values[i] : 0));
        }

        return units;
    }

    /// <summary>A figure to the decimal place of its unit.</summary>
    public static string Show(double value, double unit) => value.ToString($"N{(unit > 0 ? Math.Clamp((int)Math.Floor(0.01 - Math.Log10(unit)), 0, 12) : 6)}");

    /// <summary>The digits read as one whole number are the value in units, whatever the decimal mark, the thousands mark and the scale.</summary>
    private static double Unit(string text, double value)
    {
        var (whole, digits, exponent, hasPoint) = Digits(text);
        if (whole == 0 || value == 0)
        {
            return exponent is null ? Math.Pow(10, 1 - Math.Max(1, digits)) : 1;
        }

        if (whole >= Math.Pow(10, MostDigits - 4) && Tidied(value) is string tidy && Digits(tidy).Whole is double shorter && shorter < whole / 10)
        {
            (whole, exponent) = (shorter, null);
        }

        double unit = Math.Pow(10, Math.Round(Math.Log10(value / whole)));

        // 1e+05 is how some programs write 100000.
        return exponent > 0 && !hasPoint ? Math.Min(1, unit) : unit;
    }

    /// <summary>The figure without the noise of binary arithmetic: 0.020409999999999998 was 0.02041.</summary>
    private static string Tidied(double value) => (float)value == value && !double.IsInteger(value)
        ? ((float)value).ToString(CultureInfo.InvariantCulture)
        : value.ToString($"G{MostDigits}", CultureInfo.InvariantCulture);

    /// <summary>Reads the first number in a cell, and no flag or footnote after it.</summary>
    private static (double Whole, int Digits, int? Exponent, bool HasPoint) Digits(ReadOnlySpan<char> text)
    {
        (double whole, int digits, bool hasPoint) = (0, 0, false);
        int at = 0;
        for (; at < text.Length; at++)
        {
            if (char.IsDigit(text[at]))
            {
                (whole, digits) = (10 * whole + char.GetNumericValue(text[at]), digits + 1);
            }
            else if (digits > 0 && !(IsMark(text[at]) && at + 1 < text.Length && char.IsDigit(text[at + 1])))
            {
                break;
            }
            else
            {
                hasPoint |= text[at] is '.' or ',';
            }
        }

        return (whole, digits, text[at..] is ['e' or 'E', .. var power] && int.TryParse(power, out int exponent) ? exponent : null, hasPoint);
    }

    private static bool IsMark(char letter) => letter is '.' or ',' or '\'' or '’' or '·' or '٫' or '٬' || char.IsWhiteSpace(letter);

    private static double CommonPadding(IReadOnlyList<double> values, double[] units)
    {
        (double finest, int cells) = (double.PositiveInfinity, 0);
        for (int i = 0; i < units.Length; i++)
        {
            if (values[i] > 0)
            {
                double unit = units[i];
                while (unit < finest && Math.Round(values[i] / units[i]) % Math.Round(10 * unit / units[i]) == 0)
                {
                    unit *= 10;
                }

                (finest, cells) = (Math.Min(finest, unit), cells + (i == 0 || values[i] != values[i - 1] ? 1 : 0));
            }
        }

        // Whole numbers that all end in one 0 are taken at their word: that is what chaining rounded probabilities gives, and it is an error.
        return cells >= ManyCells && Math.Abs(finest - 10) > 1e-6 ? finest : 0;
    }
}
