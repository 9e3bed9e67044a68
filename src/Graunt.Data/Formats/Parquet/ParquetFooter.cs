using System.Buffers.Binary;

namespace Graunt.Data;

/// <summary>
/// Checks that a Parquet footer is well-formed Thrift (the compact protocol) before the library parses it,
/// because the library loops for ever on one that runs past its end, and believes any length that it is told.
/// </summary>
internal ref struct ParquetFooter(ReadOnlySpan<byte> bytes)
{
    private const int True = 1, False = 2, Byte = 3, Int16 = 4, Int64 = 6, Double = 7, Binary = 8, List = 9, Set = 10, Struct = 12;
    private const int Deepest = 32, SignatureBytes = 28;

    private ReadOnlySpan<byte> rest = bytes;

    /// <summary>Throws where it is not.</summary>
    public static void Check(Stream stream)
    {
        Span<byte> tail = stackalloc byte[8];
        stream.Seek(-tail.Length, SeekOrigin.End);
        stream.ReadExactly(tail);
        long length = tail.EndsWith("PAR1"u8) ? BinaryPrimitives.ReadUInt32LittleEndian(tail) : throw new InvalidDataException();
        stream.Seek(-tail.Length - length, SeekOrigin.End);
        byte[] footer = new byte[length];
        stream.ReadExactly(footer);
        stream.Position = 0;
        ParquetFooter walk = new(footer);
        walk.Skip(Struct, depth: 0);
        if (walk.rest.Length != SignatureBytes && walk.rest.ContainsAnyExcept((byte)0))
        {
            throw new InvalidDataException();
        }
    }

    private void Skip(int type, int depth)
    {
        switch (type)
        {
            case True or False or Byte or Double or Binary:
                rest = rest[(type switch { Double => 8, Binary => checked((int)Varint()), _ => 1 })..];
                break;
            case >= Int16 and <= Int64:
                Varint();
                break;
            case List or Set when depth < Deepest:
                SkipItems(depth + 1);
                break;
            case Struct when depth < Deepest:
                SkipFields(depth + 1);
                break;
            default:
                throw new InvalidDataException();
        }
    }

    private void SkipItems(int depth)
    {
        byte header = Next();
        for (ulong count = header >> 4 == 15 ? Varint() : (ulong)(header >> 4); count > 0; count--)
        {
            Skip(header & 15, depth);
        }
    }

    private void SkipFields(int depth)
    {
        while (Next() is byte header and not 0)
        {
            if (header >> 4 == 0)
            {
                Varint();
            }

            // A field's truth value is in its header.
            if ((header & 15) is not (True or False))
            {
                Skip(header & 15, depth);
            }
        }
    }

    private ulong Varint()
    {
        ulong value = 0;
        for (int shift = 0, next = 0x80; next >= 0x80; shift += 7)
        {
            next = Next();
            value |= (ulong)(next & 0x7F) << shift;
        }

        return value;
    }

    private byte Next()
    {
        byte next = rest[0];
        rest = rest[1..];
        return next;
    }
}
