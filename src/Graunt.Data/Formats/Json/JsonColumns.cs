using System.Buffers;
using System.Text.Json;

namespace Graunt.Data;

/// <summary>Turns a table that JSON holds column by column, or with its headers apart, as R and pandas write it, into an array of rows.</summary>
internal static class JsonColumns
{
    /// <summary>The headers and then the rows, each as an array; null where the object is not such a table.</summary>
    public static ReadOnlyMemory<byte>? ToRows(ReadOnlyMemory<byte> json)
    {
        using JsonDocument document = JsonDocument.Parse(json, JsonSheets.LenientDocument);
        JsonElement root = document.RootElement;
        if (root.ValueKind != JsonValueKind.Object)
        {
            return null;
        }

        if (root.TryGetProperty("columns", out JsonElement headers) && Values(headers) is JsonElement[] names
            && root.TryGetProperty("data", out JsonElement data) && data.ValueKind == JsonValueKind.Array
                && data.EnumerateArray().Select(Values).ToArray() is var rows && !rows.Contains(null))
        {
            return Write(names.Select(name => name.ToString()), rows!);
        }

        JsonElement[]?[] columns = [.. root.EnumerateObject().Select(member => Values(member.Value))];
        return columns is not [{ Length: > 0 } first, ..] || columns.Any(column => column?.Length != first.Length)
            || root.EnumerateObject().DistinctBy(member => RowNames(member.Value)).Count() > 1 ? null
            : Write(root.EnumerateObject().Select(member => member.Name), first.Select((_, row) => Array.ConvertAll(columns, column => column![row])));
    }

    /// <summary>The plain values of an array, or of an object whose keys are row numbers.</summary>
    private static JsonElement[]? Values(JsonElement element)
    {
        JsonElement[]? values = element.ValueKind == JsonValueKind.Array ? [.. element.EnumerateArray()]
            : element.ValueKind == JsonValueKind.Object && RowNames(element).Split(' ').All(name => int.TryParse(name, out _))
                ? [.. element.EnumerateObject().Select(member => member.Value)]
            : null;
        return values?.Any(value => value.ValueKind is JsonValueKind.Array or JsonValueKind.Object) == false ? values : null;
    }

    private static string RowNames(JsonElement column) => column.ValueKind == JsonValueKind.Object ? string.Join(' ', column.EnumerateObject().Select(member => member.Name)) : "";

    private static ReadOnlyMemory<byte>? Write(IEnumerable<string> headers, IEnumerable<JsonElement[]> rows)
    {
        ArrayBufferWriter<byte> bytes = new();
        using Utf8JsonWriter json = new(bytes);
        json.WriteStartArray();
        json.WriteStartArray();
        headers.ToList().ForEach(json.WriteStringValue);
        json.WriteEndArray();
        foreach (JsonElement[] row in rows)
        {
            json.WriteStartArray();
            Array.ForEach(row, value => value.WriteTo(json));
            json.WriteEndArray();
        }

        json.WriteEndArray();
        json.Flush();
        return bytes.WrittenMemory;
    }
}
