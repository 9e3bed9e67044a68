using System.Text.Json;

namespace Graunt.Data;

/// <summary>Finds the records in JSON: an array of them, one on each line, or arrays held by an object, each of which is then a sheet.</summary>
internal static class JsonSheets
{
    public static JsonReaderOptions Lenient => new() { AllowMultipleValues = true, AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    public static JsonDocumentOptions LenientDocument => new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    /// <summary>A CSV file may start with a bracket too, as in "[0,5)" or "[age]".</summary>
    public static bool Starts(ReadOnlySpan<byte> text) => text is [(byte)'[' or (byte)'{', .. var rest]
        && DelimitedReader.Trim(rest) is [] or [(byte)'{' or (byte)'[' or (byte)'"' or (byte)']' or (byte)'}', ..];

    public static IReadOnlyList<Sheet> Open(InputFile file)
    {
        ReadOnlyMemory<byte> json = file.ReadAll();
        json = json.Span is [0xEF, 0xBB, 0xBF, ..] ? json[3..] : json;
        try
        {
            Utf8JsonReader reader = new(json.Span, Lenient);
            List<Range> values = Items(ref reader);
            if (values is [Range only] && json.Span[only][0] == '{' && JsonColumns.ToRows(json[only]) is ReadOnlyMemory<byte> rows)
            {
                json = rows;
            }

            List<(string Name, List<Range> Records)> tables = values.Count > 1 ? [("", values)] : FindTables(json.Span);
            return tables.Count > 0 ? [.. tables.Select(table => JsonRows.Open(json, table.Records, file.Place with { Sheet = tables.Count > 1 ? table.Name : null }))]
                : throw new InputException("this JSON holds no records. Give an array of them, such as [{\"age\": 0, \"deaths\": 12}, ...].", file.Place);
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException or ArgumentException)
        {
            throw new InputException(
                "this JSON is not valid, or is cut short. Check its brackets, commas and quotation marks; a missing value is null, not NaN.",
                file.Place with { Row = (fault as JsonException)?.LineNumber + 1 });
        }
    }

    private static List<(string Name, List<Range> Records)> FindTables(ReadOnlySpan<byte> json)
    {
        List<(string Name, List<Range> Records)> ofObjects = [], ofArrays = [];
        string name = "";
        for (Utf8JsonReader reader = new(json, Lenient); reader.Read();)
        {
            name = reader.TokenType == JsonTokenType.PropertyName ? reader.GetString()! : name;
            if (reader.TokenType == JsonTokenType.StartArray && Items(ref reader) is [Range first, ..] items && json[first] is [(byte)'{' or (byte)'[', ..])
            {
                (json[first][0] == '{' ? ofObjects : ofArrays).Add((name, items));
            }
        }

        // An object with no arrays in it is JSON Lines of one line.
        return ofObjects.Count + ofArrays.Count > 0 ? [.. ofObjects, .. ofArrays] : json.Contains((byte)'[') || !json.Contains((byte)':') ? [] : [("", [0..json.Length])];
    }

    /// <summary>Where each value lies, up to the end of the array or of the text.</summary>
    private static List<Range> Items(ref Utf8JsonReader reader)
    {
        List<Range> items = [];
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            int start = (int)reader.TokenStartIndex;
            reader.Skip();
            items.Add(start..(int)reader.BytesConsumed);
        }

        return items;
    }
}
