namespace Graunt.Data;

/// <summary>The first bytes of a file, from which its format, encoding and separator are worked out.</summary>
/// <param name="Bytes">Enough for several rows, however wide they are.</param>
/// <param name="IsWhole">Whether they are all that there is.</param>
internal readonly record struct FileStart(byte[] Bytes, bool IsWhole)
{
    private const int Usual = 1 << 16;
    private const int FewestLines = 8;

    public static FileStart Of(Func<Stream> open)
    {
        using Stream stream = open();
        byte[] bytes = new byte[stream.CanSeek ? Math.Min(Usual, stream.Length + 1) : Usual];
        int length = 0;
        while ((length += stream.ReadAtLeast(bytes.AsSpan(length), bytes.Length - length, throwOnEndOfStream: false)) == bytes.Length)
        {
            if (length >= Limits.CellBytes || Math.Max(bytes.AsSpan().Count((byte)'\n'), bytes.AsSpan().Count((byte)'\r')) >= FewestLines)
            {
                return new(bytes, IsWhole: false);
            }

            Array.Resize(ref bytes, length * 4);
        }

        return new(bytes[..length], IsWhole: true);
    }

    /// <summary>The bytes without a last line that was cut off, unless it is the only one.</summary>
    public ReadOnlyMemory<byte> WholeLines => !IsWhole && Bytes.AsSpan().LastIndexOfAny("\r\n"u8) is int end and > 0 ? Bytes.AsMemory(0, end) : Bytes;
}
