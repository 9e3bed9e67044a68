using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Graunt.Data;

/// <summary>Passes on unpacked bytes, and turns damage and runaway size into messages.</summary>
internal sealed class UnpackingStream(Stream unpacked, Stream packed, string format, Place place) : Stream
{
    private readonly long limit = packed.CanSeek ? Limits.UnpackedText(packed.Length) : Limits.UnpackedBytes;
    private long position;

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => position; set => throw new NotSupportedException(); }

    /// <summary>Without this, .NET takes half a download for a whole file. It reads the switch once, so it is set before anything runs.</summary>
    [ModuleInitializer]
    [SuppressMessage("Usage", "CA2255", Justification = "This assembly is part of an application.")]
    public static void RefuseTruncatedStreams() => AppContext.SetSwitch("System.IO.Compression.UseStrictValidation", true);

    public override int Read(Span<byte> buffer)
    {
        try
        {
            int read = unpacked.Read(buffer);
            return (position += read) <= limit ? read
                : throw new InputException($"it unpacks to more than {limit >> 20:N0} MB, which is the limit for a file of its size. If it is sound, unpack it first.", place);
        }
        catch (Exception fault) when (fault is InvalidDataException or IOException)
        {
            throw Damage.In(format, place);
        }
    }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override void Flush()
    {
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        unpacked.Dispose();
        packed.Dispose();
        base.Dispose(disposing);
    }
}
