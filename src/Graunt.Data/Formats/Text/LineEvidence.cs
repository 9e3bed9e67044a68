namespace Graunt.Data;

/// <summary>What one line looks like when it is split at one separator.</summary>
internal readonly struct LineEvidence
{
    public LineEvidence(ReadOnlySpan<byte> line, byte separator)
    {
        bool quoted = false;
        for (int at = 0, start = 0; at <= line.Length; at++)
        {
            if (at < line.Length && (quoted || line[at] != separator))
            {
                quoted ^= line[at] == '"';
                continue;
            }

            ReadOnlySpan<byte> cell = line[start..at].Trim(" \""u8);
            Width += separator == ' ' && at == start ? 0 : 1;
            Digits += DigitsIfNumber(cell);
            IsSure |= at < line.Length && !(at > 0 && at + 1 < line.Length && char.IsAsciiDigit((char)line[at - 1]) && char.IsAsciiDigit((char)line[at + 1]));
            start = at + 1;
        }

        Digits = Width > 1 ? Digits : 0;
    }

    public int Width { get; }

    /// <summary>The digits that fall in cells which look like numbers. A wrong separator breaks numbers up, or leaves them stuck to other cells.</summary>
    public int Digits { get; }

    /// <summary>Whether the separator stands somewhere other than between two digits, where it could be part of a number.</summary>
    public bool IsSure { get; }

    private static int DigitsIfNumber(ReadOnlySpan<byte> cell)
    {
        int digits = 0;
        foreach (byte each in cell)
        {
            if (char.IsAsciiDigit((char)each))
            {
                digits++;
            }
            else if (each < 128 && !".,' -+eE%"u8.Contains(each))
            {
                return 0;
            }
        }

        return cell is [.., (byte)','] ? 0 : digits;
    }
}
