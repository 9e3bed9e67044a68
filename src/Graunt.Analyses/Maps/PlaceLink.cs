namespace Graunt.Analyses;

/// <summary>A column of the table and a property of the shapes that name the same places.</summary>
internal sealed record PlaceLink(Column Column, string Property)
{
    /// <summary>A name without its case, accents, spaces and punctuation; a code without its leading zeros.</summary>
    public static string Key(string name) => Words.Fold(name).Replace(" ", "") is var key && IsCode(key) ? key.TrimStart('0').PadLeft(1, '0') : key;

    /// <summary>
    /// The pair with the most names in common; and where a name stands twice, a second pair that tells the two apart, such as their countries.
    /// </summary>
    /// <param name="places">The columns that may name the places.</param>
    /// <param name="table">The table.</param>
    /// <param name="shapes">The shapes.</param>
    /// <param name="properties">The properties that may name them.</param>
    public static PlaceLink[] Find(IEnumerable<Column> places, Table table, Shape[] shapes, IEnumerable<string> properties)
    {
        Match[] matches = Matches(places, shapes, properties);

        // Row numbers and scores match the shapes' numbers by chance, so names win unless codes do far better.
        if (matches.MaxBy(match => (match.Count * (match.AreCodes ? 1 : 3), match.Share)) is not Match best)
        {
            return [];
        }

        PlaceLink[] first = [best.Link];
        bool repeats = HasRepeats(RowKeys(first, table.RowCount)) || HasRepeats(ShapeKeys(first, shapes));
        IEnumerable<PlaceLink[]> pairs = Matches(table.Columns.Where(column => repeats && column != best.Link.Column && column.Role is null), shapes,
            shapes.SelectMany(shape => shape.Properties.Keys).Distinct())
            .Where(match => !match.AreCodes && match.Link.Property != best.Link.Property).Select(match => (PlaceLink[])[best.Link, match.Link]);
        (int Matched, int Distinct) Standing(PlaceLink[] links)
        {
            HashSet<string> rows = [.. RowKeys(links, table.RowCount)], drawn = [.. ShapeKeys(links, shapes)];
            return (rows.Count(drawn.Contains), rows.Count + drawn.Count);
        }

        return pairs.Prepend(first).MaxBy(Standing)!;
    }

    public static string[] RowKeys(PlaceLink[] links, int rowCount)
    {
        string[][] keys = Array.ConvertAll(links, link => link.Column.ParseDistinct(Key));
        return [.. Enumerable.Range(0, rowCount).Select(row => string.Join('\n', links.Select((link, i) => keys[i][link.Column.Codes[row]])))];
    }

    public static string[] ShapeKeys(PlaceLink[] links, Shape[] shapes) =>
        Array.ConvertAll(shapes, shape => string.Join('\n', links.Select(link => Key(shape[link.Property]))));

    private static bool IsCode(string key) => key.Length > 0 && key.All(char.IsAsciiDigit);

    private static bool HasRepeats(string[] keys) => keys.Distinct().Count() < keys.Length;

    private static Match[] Matches(IEnumerable<Column> columns, Shape[] shapes, IEnumerable<string> properties)
    {
        (string Name, HashSet<string> Keys)[] named = [.. properties.Select(property =>
            (property, shapes.Select(shape => Key(shape[property])).Where(key => key.Length > 0).ToHashSet()))];
        return [.. columns.SelectMany(column =>
        {
            string[] keys = [.. column.Codes.Distinct().Select(code => Key(column.TextOfCode(code))).Distinct()];
            return named.Select(property => (property.Name, Common: Array.FindAll(keys, property.Keys.Contains)))
                .Select(each => new Match(new(column, each.Name), each.Common.Length, (double)each.Common.Length / keys.Length, each.Common.All(IsCode)));
        }).Where(match => match.Count > 0)];
    }

    private sealed record Match(PlaceLink Link, int Count, double Share, bool AreCodes);
}
