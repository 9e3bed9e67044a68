using System.Buffers;
using System.Text;

namespace Graunt.Reports;

/// <summary>CSV in UTF-8, with numbers that read back exactly.</summary>
internal static class CsvWriter
{
    private const int BlocksAtOnce = 4;

    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\r\n\t");

    public static void Write(ResultTable table, Stream stream)
    {
        stream.Write(Encoding.UTF8.GetBytes(string.Join(',', table.GroupHeaders.Concat(table.Columns.Select(column => column.Name)).Select(Escape)) + "\n"));
        ArrayBufferWriter<byte>[] buffers = [.. Enumerable.Range(0, BlocksAtOnce).Select(_ => new ArrayBufferWriter<byte>())];
        foreach (RowBlock[] blocks in table.Blocks.Chunk(BlocksAtOnce))
        {
            Work.InParallel(blocks.Length, i => Format(table, blocks[i], buffers[i]));
            foreach (ArrayBufferWriter<byte> buffer in buffers)
            {
                stream.Write(buffer.WrittenSpan);
                buffer.ResetWrittenCount();
            }
        }
    }

    /// <summary>Quotes where needed, and leads with an apostrophe any text that a spreadsheet would run as a formula.</summary>
    public static string Escape(string text)
    {
        if (text is ['=' or '+' or '-' or '@' or '\t' or '\r', ..] && Option.ParseNumber(text) is null)
        {
            text = "'" + text;
        }

        return text.AsSpan().ContainsAny(NeedQuotes) ? $"\"{text.Replace("\"", "\"\"")}\"" : text;
    }

    private static void Format(ResultTable table, RowBlock block, ArrayBufferWriter<byte> output)
    {
        byte[] labels = [];
        for (int row = 0, group = -1, width = table.Columns.Count; row < block.Count; row++)
        {
            if (block.GroupOf(row) != group)
            {
                int current = group = block.GroupOf(row);
                labels = Encoding.UTF8.GetBytes(string.Concat(table.Keys.Columns.Select(column => Escape(column.Text(current)) + ",")));
            }

            output.Write(labels);
            for (int column = 0; column < width; column++)
            {
                double number = block.Number(row, column);
                if (double.IsNaN(number) && block.Text(row, column) is string text)
                {
                    Encoding.UTF8.GetBytes(Escape(text), output);
                }

                Span<byte> room = output.GetSpan(ShortestDecimal.Longest);
                int written = double.IsNaN(number) ? 0 : ShortestDecimal.Write(number, room);
                room[written] = (byte)(column < width - 1 ? ',' : '\n');
                output.Advance(written + 1);
            }
        }
    }
}
