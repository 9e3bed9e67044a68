namespace Graunt.Data;

/// <summary>Parses the blocks of a long text file on other cores, ahead of the one that is being used.</summary>
internal sealed class BlockPipeline(DelimitedReader reader, int width, int probe, int[] columns)
{
    private readonly Stack<BlockParser> idle = [];
    private readonly bool canUse = reader.CanSeek && reader.BytesAfter(reader.Offset) > BlockParser.BlockBytes / 4;

    /// <summary>Where ordinary rows keep being interrupted, each try waits longer than the last.</summary>
    private long nextTry, pause = BlockParser.BlockBytes;

    private static int Depth => OperatingSystem.IsBrowser() ? 1 : Math.Min(Environment.ProcessorCount, 4) + 2;

    public bool IsWorthTrying => canUse && reader.Offset >= nextTry;

    public bool HasRun => nextTry > 0;

    /// <summary>The lines from the reader's place on. Counting them costs less than growing the columns would.</summary>
    public int CountLines()
    {
        (byte[] text, long offset, int lines) = (new byte[1 << 16], reader.Offset, 0);
        for (int length; (length = reader.ReadLines(offset, text)) > 0; offset += length)
        {
            lines += text.AsSpan(0, length).Count((byte)'\n');
        }

        return lines + (reader.BytesAfter(offset) > 0 ? 1 : 0);
    }

    /// <summary>The plain blocks from the reader's place on. The reader is left at the first row after them.</summary>
    public IEnumerable<PlainBlock> Read()
    {
        (long offset, long row) = (reader.Offset, reader.NextRow);
        Queue<(BlockParser Parser, int Length, Task<PlainBlock?> Work)> queue = [];
        for (long ahead = offset; ;)
        {
            while (queue.Count < Depth && reader.BytesAfter(ahead) > BlockParser.BlockBytes / 4 && Start(ahead) is { Length: > 0 } started)
            {
                queue.Enqueue(started);
                ahead += started.Length;
            }

            if (!queue.TryPeek(out var next) || next.Work.GetAwaiter().GetResult() is not PlainBlock block)
            {
                break;
            }

            yield return block with { FirstRow = row };
            (offset, row) = (offset + next.Length, row + block.RowCount);
            idle.Push(queue.Dequeue().Parser);
        }

        (nextTry, pause) = (offset + pause, pause * 2);
        reader.MoveTo(offset, row);
    }

    private (BlockParser Parser, int Length, Task<PlainBlock?> Work) Start(long offset)
    {
        BlockParser parser = idle.TryPop(out BlockParser? free) ? free : new(reader.Separator, width, probe, columns);
        int length = reader.ReadLines(offset, parser.Text.AsSpan(0, BlockParser.BlockBytes));
        return (parser, length, OperatingSystem.IsBrowser() ? Task.FromResult(parser.Parse(length)) : Task.Run(() => parser.Parse(length)));
    }
}
