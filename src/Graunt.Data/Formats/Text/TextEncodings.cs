using System.Text;
using System.Text.Unicode;

namespace Graunt.Data;

/// <summary>Works out a text file's encoding from its start.</summary>
internal static class TextEncodings
{
    /// <summary>Null where the bytes can be split as they are, as UTF-8.</summary>
    public static Encoding? Detect(FileStart start, Place place, StrayBytes stray)
    {
        ReadOnlySpan<byte> lines = start.WholeLines.Span;
        Encoding? wide = Wide(start.Bytes);
        if (wide is not null || Utf8.IsValid(lines))
        {
            return wide;
        }

        if (ForeignFormats.IsBinary(lines))
        {
            throw new InputException(ForeignFormats.Unknown, place);
        }

        List<byte> legacy = [];
        int validLines = 0, legacyLines = 0;
        foreach (Range range in lines.SplitAny("\r\n"u8))
        {
            if (!Utf8.IsValid(lines[range]))
            {
                legacy.AddRange([.. lines[range], (byte)'\n']);
                legacyLines++;
            }
            else if (!Ascii.IsValid(lines[range]))
            {
                validLines++;
            }
        }

        if (StrayBytes.IsMostlyUtf8([.. legacy]))
        {
            return null;
        }

        // Files pasted together mix UTF-8 with a code page. Two-byte code pages, though, often look like UTF-8 by chance.
        Encoding codePage = stray.Settle([.. legacy]);
        return validLines > (codePage.IsSingleByte ? 0 : legacyLines) ? null : codePage;
    }

    private static Encoding? Wide(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        _ => bytes.Contains((byte)0) ? Unmarked(bytes[..Math.Min(bytes.Length, 4096)]) : null,
    };

    /// <summary>In UTF-16, each digit and separator has a zero byte, always on the same side.</summary>
    private static Encoding? Unmarked(ReadOnlySpan<byte> bytes)
    {
        Span<int> zeros = [0, 0];
        for (int at = 0; at < bytes.Length; at++)
        {
            zeros[at % 2] += bytes[at] == 0 ? 1 : 0;
        }

        return Math.Max(zeros[0], zeros[1]) * 8 < bytes.Length ? null
            : zeros[1] > zeros[0] * 4 ? Encoding.Unicode
            : zeros[0] > zeros[1] * 4 ? Encoding.BigEndianUnicode
            : null;
    }
}
