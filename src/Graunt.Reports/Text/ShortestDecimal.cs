using System.Globalization;

namespace Graunt.Reports;

/// <summary>
/// Writes the fewest digits that read back as the same number. The runtime's own method takes most of the time of a large CSV file;
/// for numbers of ordinary size, exact 128-bit arithmetic gives the same digits several times as fast.
/// </summary>
internal static class ShortestDecimal
{
    /// <summary>The room that <see cref="Write"/> needs.</summary>
    public const int Longest = 64;

    private static readonly ulong[] PowersOfFive = [.. Enumerable.Range(0, 28).Select(power => Enumerable.Repeat(5UL, power).Aggregate(1UL, (a, b) => a * b))];

    /// <summary>Returns the number of bytes written.</summary>
    public static int Write(double value, Span<byte> text)
    {
        int written;
        if (value is > -1e15 and < 1e15 && (long)value == value)
        {
            ((long)value).TryFormat(text, out written, default, CultureInfo.InvariantCulture);
            return written;
        }

        // At a power of two the gap to the number below is half that to the number above, which Scaled does not allow for.
        if (Math.Abs(value) is not (>= 1e-9 and < 1e15) || BitConverter.DoubleToUInt64Bits(value) << 12 == 0)
        {
            value.TryFormat(text, out written, default, CultureInfo.InvariantCulture);
            return written;
        }

        text[0] = (byte)'-';
        int sign = value < 0 ? 1 : 0;
        return sign + WriteFraction(Scaled(Math.Abs(value), out int decimals), decimals, text[sign..]);
    }

    /// <summary>The shortest, and then the nearest, decimal between the midpoints to the value's neighbours, as a whole number of 10^-decimals.</summary>
    private static ulong Scaled(double value, out int decimals)
    {
        ulong bits = BitConverter.DoubleToUInt64Bits(value), significand = (bits & ((1UL << 52) - 1)) | (1UL << 52);
        int exponent = (int)(bits >> 52) - 1075;

        // In these units the neighbours are from 1 to 10 away, so at most one multiple of 10 lies between the midpoints.
        decimals = -((exponent * 1262611) >> 22);
        int shift = 1 - exponent - decimals;
        ulong halfGap = PowersOfFive[decimals], high = Math.BigMul(2 * significand, halfGap, out ulong low);
        ulong Whole(ulong top, ulong bottom) => (top << (64 - shift)) | (bottom >> shift);
        ulong below = Whole(high - (low < halfGap ? 1UL : 0), low - halfGap), above = Whole(high + (low + halfGap < low ? 1UL : 0), low + halfGap);
        ulong round = above / 10 * 10, floor = Whole(high, low), fraction = low << (64 - shift);
        return round > below ? round : floor + (fraction > 1UL << 63 ? 1 : fraction == 1UL << 63 ? floor & 1 : 0);
    }

    private static int WriteFraction(ulong scaled, int decimals, Span<byte> text)
    {
        Span<byte> padded = stackalloc byte[64];
        const int End = 32;
        padded[..End].Fill((byte)'0');
        ulong upper = scaled / 100_000_000, top = upper / 100_000_000;
        padded[End - 17] += (byte)top;
        BitConverter.TryWriteBytes(padded[(End - 16)..], EightDigits(upper - top * 100_000_000));
        BitConverter.TryWriteBytes(padded[(End - 8)..], EightDigits(scaled - upper * 100_000_000));

        int point = End - decimals, first = Math.Min(point - 1, End - (top > 0 ? 17 : 16)), last = End;
        while (padded[last - 1] == '0')
        {
            last--;
        }

        // Copies of a fixed length are quicker than exact ones; the surplus is overwritten or ignored.
        padded.Slice(first, 16).CopyTo(text);
        text[point - first] = (byte)'.';
        padded.Slice(point, 32).CopyTo(text[(point - first + 1)..]);
        return last - first + 1;
    }

    /// <summary>Splits a number under 10^8 into halves three times over, in the lanes of one little-endian word.</summary>
    private static ulong EightDigits(ulong number)
    {
        ulong fours = (number / 10_000) | ((number % 10_000) << 32);
        ulong hundreds = ((fours * 10486) >> 20) & 0x7F_0000_007F, twos = hundreds | ((fours - hundreds * 100) << 16);
        ulong tens = ((twos * 103) >> 10) & 0x000F_000F_000F_000F;
        return (tens | ((twos - tens * 10) << 8)) + 0x3030_3030_3030_3030;
    }
}
