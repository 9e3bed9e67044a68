using System.Text;

namespace Graunt.Data;

/// <summary>Reads the parts of a .dta file. No length that the file states is believed beyond the file's own.</summary>
internal sealed class StataInput(Stream stream, Place place)
{
    private readonly long length = stream.Length;

    public bool BigEndian { get; set; }

    public long Position
    {
        get => stream.Position;
        set => stream.Position = value >= 0 && value <= length ? value : throw Damaged();
    }

    public long Remaining => length - stream.Position;

    public static long Unsigned(ReadOnlySpan<byte> bytes, bool bigEndian)
    {
        long value = 0;
        for (int at = 0; at < bytes.Length; at++)
        {
            value = (value << 8) | bytes[bigEndian ? at : bytes.Length - 1 - at];
        }

        return value;
    }

    /// <summary>Text ends at its first zero byte; what follows is rubbish.</summary>
    public static ReadOnlySpan<byte> Terminated(ReadOnlySpan<byte> field) => field.IndexOf((byte)0) is int end and >= 0 ? field[..end] : field;

    public InputException Damaged() => Damage.In("Stata file", place);

    public byte[] Bytes(long count)
    {
        byte[] bytes = count >= 0 && count <= Math.Min(Remaining, Limits.UnpackedBytes) ? new byte[count] : throw Damaged();
        stream.ReadExactly(bytes);
        return bytes;
    }

    public long Unsigned(int size) => Unsigned(Bytes(size), BigEndian);

    public byte[] Text(int size) => Terminated(Bytes(size)).ToArray();

    public void Skip(long count) => Position += count >= 0 ? count : throw Damaged();

    /// <summary>Moves past the tag if it comes next.</summary>
    public bool Takes(string tag)
    {
        long start = Position;
        bool found = Remaining >= tag.Length && Ascii.Equals(Bytes(tag.Length), tag);
        Position = found ? Position : start;
        return found;
    }

    public void Expect(string tag)
    {
        if (!Takes(tag))
        {
            throw Damaged();
        }
    }
}
