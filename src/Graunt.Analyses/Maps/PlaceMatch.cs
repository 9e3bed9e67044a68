namespace Graunt.Analyses;

/// <summary>A name that has no partner, and the likeliest one among the other side's strays.</summary>
internal sealed record Stray(string Name, string? Nearest)
{
    public override string ToString() => Words.Quote(Name) + (Nearest is null ? "" : $" (nearest: {Words.Quote(Nearest)})");
}

/// <summary>The rows of a table set against the shapes.</summary>
internal sealed class PlaceMatch
{
    /// <summary>Each suggestion compares a name with all the other side's.</summary>
    private const int MostSuggested = 100;

    public PlaceMatch(Table table, Shape[] shapes, PlaceLink[] links)
    {
        Links = links;
        RowKeys = PlaceLink.RowKeys(links, table.RowCount);
        string[] shapeKeys = PlaceLink.ShapeKeys(links, shapes);

        // A shape with no name matches no row, not even a blank one.
        ByKey = shapes.Index().ToLookup(each => PlaceLink.Key(each.Item[links[0].Property]).Length > 0 ? shapeKeys[each.Index] : $"\0{each.Index}", each => each.Item);
        MatchedRows = [.. Enumerable.Range(0, table.RowCount).Where(row => ByKey.Contains(RowKeys[row]))];
        HashSet<string> present = [.. RowKeys];
        string[] places = [.. Enumerable.Range(0, table.RowCount).Where(row => !ByKey.Contains(RowKeys[row])).DistinctBy(row => RowKeys[row]).Select(NameOfRow)];
        string[] drawn = [.. ByKey.Where(each => !present.Contains(each.Key)).Select(each => NameOf(each.First()))];
        (StrayPlaces, StrayShapes) = (Suggest(places, drawn), Suggest(drawn, places));
    }

    public PlaceLink[] Links { get; }

    public string[] RowKeys { get; }

    /// <summary>The features of each place; an archipelago may be several.</summary>
    public ILookup<string, Shape> ByKey { get; }

    public int[] MatchedRows { get; }

    public Stray[] StrayPlaces { get; }

    public Stray[] StrayShapes { get; }

    public string NameOfRow(int row) => string.Join(", ", Links.Select(link => link.Column.Text(row)));

    public string NameOf(Shape shape) => shape[Links[0].Property].Length == 0 ? "(no name)" : string.Join(", ", Links.Select(link => shape[link.Property]));

    public IEnumerable<Note> Notes()
    {
        yield return new("map-link",
            $"Matched {Words.List(Links.Select(link => $"the column {Words.Quote(link.Column.Header)} with the shapes' {Words.Quote(link.Property)}"))}.");
        if (StrayPlaces.Length > 0)
        {
            yield return Note.Warning(
                "places-unmatched", $"No shape matches {Words.Count(StrayPlaces.Length, "place")}, which the map leaves out: {List(StrayPlaces)}");
        }

        if (StrayShapes.Length > 0)
        {
            yield return new("shapes-unmatched", $"No row matches {Words.Count(StrayShapes.Length, "shape")}, drawn as having no data: {List(StrayShapes)}");
        }

        HashSet<string> present = [.. RowKeys];
        string[] shared = [.. ByKey.Where(each => each.Count() > 1 && present.Contains(each.Key)).Select(each => Words.Quote(NameOf(each.First())))];
        if (shared.Length > 0)
        {
            yield return Note.Warning(
                "shapes-share-name",
                $"Several shapes are named {Words.List(shared)}, and were coloured alike. If they are different places, match by a code with --place and --property.");
        }
    }

    private static string List(Stray[] strays) =>
        Words.List(strays.Select(stray => stray.ToString()), most: 20) + (strays.Length > 20 ? "; --table unmatched lists them all." : ".");

    private static Stray[] Suggest(string[] names, string[] others) =>
        [.. names.Select((name, i) => new Stray(name, i < MostSuggested ? Words.Nearest(name, others) ?? Containing(name, others) : null))];

    /// <summary>"Nairobi" for "Nairobi Area".</summary>
    private static string? Containing(string name, string[] others) =>
        Array.Find(others, other => $" {Words.Fold(name)} ".Contains($" {Words.Fold(other)} ", StringComparison.Ordinal)
            || $" {Words.Fold(other)} ".Contains($" {Words.Fold(name)} ", StringComparison.Ordinal));
}
