using System.Globalization;

namespace Graunt.Data;

/// <summary>Parses digits with at most a sign, one decimal mark and an exponent, exactly and without allocating.</summary>
internal static class PlainNumber
{
    private const NumberStyles Styles = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    private static ReadOnlySpan<double> PowersOfTen => [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    /// <summary>NaN where the cell is anything else. A <paramref name="mark"/> of 0 admits only whole numbers.</summary>
    public static double Parse(ReadOnlySpan<byte> cell, byte mark)
    {
        if (cell.Length is 0 or > 15)
        {
            return General(cell, mark);
        }

        long digits = 0;
        int decimals = -1;
        for (int at = 0; at < cell.Length; at++)
        {
            uint digit = (uint)(cell[at] - '0');
            if (digit <= 9)
            {
                digits = digits * 10 + digit;
            }
            else if (cell[at] == mark && mark != 0 && decimals < 0 && cell.Length > 1)
            {
                decimals = cell.Length - at - 1;
            }
            else
            {
                return General(cell, mark);
            }
        }

        // Both are exact in a double, so their quotient is correctly rounded.
        return decimals <= 0 ? digits : digits / PowersOfTen[decimals];
    }

    private static double General(ReadOnlySpan<byte> cell, byte mark) =>
        (mark == '.' || !cell.Contains((byte)'.')) && cell is [.., not 0]
        && double.TryParse(cell, Styles, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value) ? value : double.NaN;
}
