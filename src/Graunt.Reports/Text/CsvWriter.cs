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
        IReadOnlyList<RowBlock> blocks = table.Blocks;
        foreach (ArrayBufferWriter<byte> buffer in Work.InOrder(blocks.Count, BlocksAtOnce, i => Format(table, blocks[i], buffers[i % BlocksAtOnce])))
        {
            stream.Write(buffer.WrittenSpan);
            buffer.ResetWrittenCount();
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

    private static ArrayBufferWriter<byte> Format(ResultTable table, RowBlock block, ArrayBufferWriter<byte> output)
    {
        ArrayBufferWriter<byte> labels = new();
        for (int row = 0; row < block.Count; row++)
        {
            if (row == 0 || block.GroupOf(row) != block.GroupOf(row - 1))
            {
                FormatLabels(table.Keys, block.GroupOf(row), labels);
            }

            output.Write(labels.WrittenSpan);
            ReadOnlySpan<double> numbers = block.Numbers(row);
            Span<byte> room = output.GetSpan(numbers.Length * ShortestDecimal.Longest);
            int written = 0;
            for (int column = 0; column < numbers.Length; column++)
            {
                if (!double.IsNaN(numbers[column]))
                {
                    written += ShortestDecimal.Write(numbers[column], room[written..]);
                }
                else if (block.Text(row, column) is string text)
                {
                    output.Advance(written);
                    Encoding.UTF8.GetBytes(Escape(text), output);
                    room = output.GetSpan(numbers.Length * ShortestDecimal.Longest);
                    written = 0;
                }

                room[written++] = (byte)(column < numbers.Length - 1 ? ',' : '\n');
            }

            output.Advance(written);
        }

        return output;
    }

    private static void FormatLabels(GroupKeys keys, int group, ArrayBufferWriter<byte> labels)
    {
        labels.ResetWrittenCount();
        for (int column = 0; column < keys.Columns.Count; column++)
        {
            Encoding.UTF8.GetBytes(Escape(keys.Label(group, column)), labels);
            labels.Write(","u8);
        }
    }
}
