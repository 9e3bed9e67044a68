namespace Graunt.Data;

/// <summary>
/// Lets libraries that have only asynchronous methods run without a second thread, which a browser lacks.
/// Over this stream a task is complete when it is returned, unless the library itself hands work to the thread pool.
/// </summary>
internal sealed class Synchronous(Stream stream) : Stream
{
    private int readsPastEnd;

    public override bool CanRead => stream.CanRead;

    public override bool CanSeek => stream.CanSeek;

    public override bool CanWrite => stream.CanWrite;

    public override long Length => stream.Length;

    public override long Position { get => stream.Position; set => stream.Position = value; }

    /// <summary>Runs the work to its end. Waiting would hang a browser, so there unfinished work is refused with <paramref name="refusal"/>.</summary>
    public static T Run<T>(Func<Task<T>> work, Func<InputException> refusal)
    {
        SynchronizationContext? context = SynchronizationContext.Current;
        SynchronizationContext.SetSynchronizationContext(null);
        try
        {
            Task<T> task = work();
            return task.IsCompleted || !OperatingSystem.IsBrowser() ? task.GetAwaiter().GetResult() : throw refusal();
        }
        finally
        {
            SynchronizationContext.SetSynchronizationContext(context);
        }
    }

    public static void Run(Func<Task> work, Func<InputException> refusal) => Run(
        async () =>
        {
            await work();
            return true;
        },
        refusal);

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    /// <summary>On a damaged page header, the Parquet library would go on reading past the end for ever.</summary>
    public override int Read(Span<byte> buffer)
    {
        int read = stream.Read(buffer);
        readsPastEnd = read > 0 ? 0 : readsPastEnd + (buffer.IsEmpty ? 0 : 1);
        return readsPastEnd < 100 ? read : throw new EndOfStreamException();
    }

    public override Task<int> ReadAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) => Task.FromResult(Read(buffer, offset, count));

    public override ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default) => new(Read(buffer.Span));

    public override void Write(byte[] buffer, int offset, int count) => stream.Write(buffer, offset, count);

    public override void Write(ReadOnlySpan<byte> buffer) => stream.Write(buffer);

    public override Task WriteAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) => WriteAsync(buffer.AsMemory(offset, count), cancellationToken).AsTask();

    public override ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default)
    {
        Write(buffer.Span);
        return default;
    }

    public override void Flush() => stream.Flush();

    public override Task FlushAsync(CancellationToken cancellationToken)
    {
        Flush();
        return Task.CompletedTask;
    }

    public override long Seek(long offset, SeekOrigin origin) => stream.Seek(offset, origin);

    public override void SetLength(long value) => stream.SetLength(value);
}
