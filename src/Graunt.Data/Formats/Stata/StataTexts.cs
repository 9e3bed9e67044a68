using System.Text;

namespace Graunt.Data;

/// <summary>What a .dta file holds after its data: the long strings (strL) and the value labels.</summary>
internal sealed class StataTexts
{
    public StataTexts(StataInput input, StataHeader header, Place place)
    {
        input.Position = header.DataStart + header.Observations * header.RecordSize;
        if (!header.IsTagged)
        {
            while (input.Remaining > 4)
            {
                ReadLabels(input, header);
            }

            return;
        }

        input.Expect("</data><strls>");
        while (input.Takes("GSO"))
        {
            (long, long) key = (input.Unsigned(4), input.Unsigned(header.Release == 117 ? 4 : 8));
            input.Skip(1);
            long length = input.Unsigned(4);
            LongTexts[key] = length > Limits.CellBytes && length <= input.Remaining ? throw Limits.CellTooLong(place) : StataInput.Terminated(input.Bytes(length)).ToArray();
        }

        input.Expect("</strls><value_labels>");
        while (input.Takes("<lbl>"))
        {
            ReadLabels(input, header);
            input.Expect("</lbl>");
        }

        input.Expect("</value_labels>");
    }

    public Dictionary<(long Variable, long Observation), byte[]> LongTexts { get; } = [];

    /// <summary>By the name of the set, and then by value.</summary>
    public Dictionary<string, Dictionary<int, ReadOnlyMemory<byte>>> Labels { get; } = [];

    private void ReadLabels(StataInput input, StataHeader header)
    {
        input.Skip(4);
        string name = Encoding.Latin1.GetString(input.Text(header.NameSize));
        input.Skip(3);
        (long count, long textLength) = (input.Unsigned(4), input.Unsigned(4));
        (byte[] offsets, byte[] values, byte[] text) = (input.Bytes(4 * count), input.Bytes(4 * count), input.Bytes(textLength));
        Dictionary<int, ReadOnlyMemory<byte>> labels = Labels[name] = [];
        for (int at = 0; at < offsets.Length; at += 4)
        {
            long offset = StataInput.Unsigned(offsets.AsSpan(at, 4), header.BigEndian);
            Memory<byte> rest = offset <= text.Length ? text.AsMemory((int)offset) : throw input.Damaged();
            labels[(int)StataInput.Unsigned(values.AsSpan(at, 4), header.BigEndian)] = rest[..StataInput.Terminated(rest.Span).Length];
        }
    }
}
