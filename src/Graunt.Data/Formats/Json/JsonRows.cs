using System.Text.Json;

namespace Graunt.Data;

/// <summary>JSON records as rows. Every key of any record is a column, and the keys of a nested object are joined with full stops.</summary>
internal sealed class JsonRows(ReadOnlyMemory<byte> json, List<Range> records, JsonRows.Keys keys, Place place) : RecordReader(keys.Headers, place)
{
    private readonly Range[] values = new Range[keys.Headers.Count];

    // Where records have lines of their own, a row's number is its line's. Otherwise it is the record's.
    private readonly bool byLine = records.Count > 1 && json.Span[records[0].Start..records[1].Start].Contains((byte)'\n');
    private int counted, line = 1;

    public override double Progress => (double)Math.Max(0, Record) / Math.Max(1, records.Count);

    public static Sheet Open(ReadOnlyMemory<byte> json, List<Range> records, Place place)
    {
        Keys keys = new(place);
        if (json.Span[records[0]][0] == '[')
        {
            // Arrays have no keys, so the first holds the headers.
            using var first = JsonDocument.Parse(json[records[0]], JsonSheets.LenientDocument);
            keys.Headers.AddRange(first.RootElement.EnumerateArray().Select(header => header.ToString()));
            Limits.CheckColumns(keys.Headers.Count, place);
            records = records[1..];
        }

        records.ForEach(record => keys.Locate(json.Span[record], []));
        return new(place, () => new JsonRows(json, records, keys, place)) { StartsWithHeaders = true };
    }

    public override void Dispose()
    {
    }

    protected override bool Load()
    {
        if (Record >= records.Count)
        {
            return false;
        }

        Range record = records[(int)Record];
        if (byLine)
        {
            Row = line += json.Span[counted..record.Start].Count((byte)'\n');
            counted = record.Start.Value;
        }

        Array.Clear(values);
        keys.Locate(json.Span[record], values);
        return true;
    }

    protected override ReadOnlySpan<byte> Cell(int column)
    {
        ReadOnlySpan<byte> value = json.Span[records[(int)Record]][values[column]];
        return value switch
        {
            [] or [(byte)'n', ..] => default,
            [(byte)'t' or (byte)'f', ..] => Cells.Truth(value[0] == 't'),
            [(byte)'"', .. var text, _] => text.Contains((byte)'\\') || !System.Text.Unicode.Utf8.IsValid(text) ? Cells.Text(Unescape(value)) : DelimitedReader.Trim(text),
            [(byte)'[' or (byte)'{', ..] => value,
            _ => Cells.Spelt(value),
        };
    }

    private string? Unescape(ReadOnlySpan<byte> value)
    {
        try
        {
            Utf8JsonReader reader = new(value);
            return reader.Read() ? reader.GetString() : null;
        }
        catch (InvalidOperationException)
        {
            throw new InputException("some text is not valid Unicode. Save the file again as UTF-8.", keys.Place with { Row = Row });
        }
    }

    /// <summary>The columns, in order of first appearance.</summary>
    internal sealed class Keys(Place place)
    {
        private readonly Dictionary<string, int> columns = [];

        public Place Place => place;

        public List<string> Headers { get; } = [];

        /// <summary>Notes where each column's value lies in the record, as far as <paramref name="values"/> has room.</summary>
        public void Locate(ReadOnlySpan<byte> record, Span<Range> values)
        {
            Utf8JsonReader reader = new(record, JsonSheets.Lenient);
            reader.Read();
            if (reader.TokenType == JsonTokenType.StartObject)
            {
                Members(ref reader, "", values);
                return;
            }

            int column = 0;
            for (; reader.Read() && reader.TokenType != JsonTokenType.EndArray; column++)
            {
                Keep(ref reader, column, values);
            }

            if (column != Headers.Count || columns.Count > 0)
            {
                throw new InputException("the records of this JSON are not all of one shape. Give an array of objects, such as [{\"age\": 0, \"deaths\": 12}, ...].", place);
            }
        }

        private static void Keep(ref Utf8JsonReader reader, int column, Span<Range> values)
        {
            int start = (int)reader.TokenStartIndex;
            reader.Skip();
            if (column < values.Length)
            {
                values[column] = start..(int)reader.BytesConsumed;
            }
        }

        private void Members(ref Utf8JsonReader reader, string prefix, Span<Range> values)
        {
            for (int column = -1; reader.Read() && reader.TokenType == JsonTokenType.PropertyName;)
            {
                // Records mostly repeat the same keys in the same order, which needs no string.
                bool isNext = prefix.Length == 0 && column + 1 < Headers.Count && reader.ValueTextEquals(Headers[column + 1]);
                string key = isNext ? Headers[column + 1] : prefix + reader.GetString();
                reader.Read();
                if (reader.TokenType == JsonTokenType.StartObject)
                {
                    Members(ref reader, key + ".", values);
                }
                else
                {
                    Keep(ref reader, column = isNext ? column + 1 : ColumnOf(key), values);
                }
            }
        }

        private int ColumnOf(string key)
        {
            if (columns.TryAdd(key, Headers.Count))
            {
                Headers.Add(key);
                Limits.CheckColumns(Headers.Count, place);
            }

            return columns[key];
        }
    }
}
