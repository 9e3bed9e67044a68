using System.Text;
using System.Text.Json;

namespace Graunt.Analyses;

/// <summary>A feature that has an area: its properties as text, and the rings of its polygons, holes included.</summary>
internal sealed record Shape(IReadOnlyDictionary<string, string> Properties, IReadOnlyList<(double X, double Y)[]> Rings)
{
    public string this[string property] => Properties.GetValueOrDefault(property, "");
}

/// <summary>The shapes of a GeoJSON file (RFC 7946).</summary>
/// <param name="Shapes">Its features that have an area.</param>
/// <param name="Description">What the file says of itself, if anything.</param>
internal sealed record GeoJson(Shape[] Shapes, string? Description)
{
    private const string Remedy = "Save the shapes as GeoJSON, as QGIS, ogr2ogr and mapshaper can.";

    public static GeoJson Read(InputFile file, List<Note> notes)
    {
        using JsonDocument document = Parse(file);
        JsonElement root = document.RootElement;
        JsonElement[] features = TypeOf(root) switch
        {
            "FeatureCollection" => [.. Items(Member(root, "features"))],
            "Feature" => [root],
            "Topology" => throw new InputException($"this is TopoJSON. {Remedy}", file.Place),
            _ => throw new InputException($"this JSON is not a GeoJSON FeatureCollection, so it holds no named shapes. {Remedy}", file.Place),
        };
        Shape[] shapes = [.. features.Select((feature, index) => ReadFeature(feature, index, file)).Where(shape => shape.Rings.Count > 0)];
        if (shapes.Length < features.Length)
        {
            notes.Add(new("no-area", $"{file.Place}: left out {Words.Count(features.Length - shapes.Length, "feature")} with no polygon."));
        }

        return shapes.Length > 0 ? new(shapes, TextOf(Member(root, "description")))
            : throw new InputException("it holds no polygons, and a map of areas needs them. Give the boundaries of the places, not points or lines.", file.Place);
    }

    private static JsonDocument Parse(InputFile file)
    {
        try
        {
            return JsonDocument.Parse(Decode(file), new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });
        }
        catch (JsonException fault)
        {
            throw fault.LineNumber + fault.BytePositionInLine is null or 0
                ? new InputException($"this is not GeoJSON. {Remedy}", file.Place)
                : new InputException($"the JSON breaks off or goes wrong at character {fault.BytePositionInLine + 1:N0}. Check that the file was saved whole.",
                    file.Place with { Row = fault.LineNumber + 1 });
        }
    }

    /// <summary>GeoJSON should be UTF-8, but files converted from shapefiles are often Latin-1.</summary>
    private static string Decode(InputFile file)
    {
        string With(Encoding encoding)
        {
            using StreamReader reader = new(file.Open(), encoding);
            return reader.ReadToEnd();
        }

        try
        {
            return With(new UTF8Encoding(encoderShouldEmitUTF8Identifier: true, throwOnInvalidBytes: true));
        }
        catch (DecoderFallbackException)
        {
            return With(Encoding.Latin1);
        }
    }

    private static Shape ReadFeature(JsonElement feature, int index, InputFile file)
    {
        try
        {
            Dictionary<string, string> properties = [];
            foreach (JsonProperty property in Member(feature, "properties") is { ValueKind: JsonValueKind.Object } all ? all.EnumerateObject()
                : Enumerable.Empty<JsonProperty>())
            {
                properties[property.Name] = TextOf(property.Value) ?? "";
            }

            if (TextOf(Member(feature, "id")) is string id)
            {
                properties.TryAdd("id", id);
            }

            return new(properties, [.. RingsOf(Member(feature, "geometry")).Where(ring => ring.Length > 2)]);
        }
        catch (Exception fault) when (fault is InvalidOperationException or IndexOutOfRangeException or FormatException)
        {
            throw new InputException($"feature {index + 1} cannot be read: a polygon is a list of rings, and a ring a list of pairs of numbers. {Remedy}", file.Place);
        }
    }

    private static IEnumerable<(double X, double Y)[]> RingsOf(JsonElement geometry) => TypeOf(geometry) switch
    {
        "Polygon" => Items(Member(geometry, "coordinates")).Select(Ring),
        "MultiPolygon" => Items(Member(geometry, "coordinates")).SelectMany(polygon => polygon.EnumerateArray()).Select(Ring),
        "GeometryCollection" => Items(Member(geometry, "geometries")).SelectMany(RingsOf),
        _ => [],
    };

    private static (double X, double Y)[] Ring(JsonElement points) => [.. points.EnumerateArray().Select(point => (point[0].GetDouble(), point[1].GetDouble()))];

    private static JsonElement Member(JsonElement element, string name) =>
        element.ValueKind == JsonValueKind.Object && element.TryGetProperty(name, out JsonElement member) ? member : default;

    private static JsonElement[] Items(JsonElement element) => element.ValueKind == JsonValueKind.Array ? [.. element.EnumerateArray()] : [];

    private static string? TypeOf(JsonElement element) => TextOf(Member(element, "type"));

    private static string? TextOf(JsonElement element) => element.ValueKind switch
    {
        JsonValueKind.String => element.GetString()!.Trim(),
        JsonValueKind.Number => $"{element.GetDouble():0.###############}",
        _ => null,
    };
}
