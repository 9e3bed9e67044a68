namespace Graunt.Analyses;

internal sealed class MapAnalysis : Analysis
{
    private static readonly Option<string?> Shapes = Option.Text("shapes", "FILE", "The boundaries of the places, as GeoJSON.", OptionKind.File);
    private static readonly Option<string?> Place = Option.Text("place", "COL",
        "The column that names the places. The default is the one that matches the shapes best.", OptionKind.Column);
    private static readonly Option<string?> Value = Option.Text("value", "COL", "The column to colour by, where there are several.", OptionKind.Column);
    private static readonly Option<string?> Property = Option.Text("property", "NAME",
        "The shapes' property that names them. The default is the one that matches best.") with
    { IsRare = true };
    private static readonly Option<double?> Per = Option.Number("per", "N", "Show rates per this many, such as 1000.", per => per is > 0 and <= 1e9,
        "a number such as 1000");
    private static readonly Option<string?> Heading = Option.Text("title", "TEXT", "The map's title.");

    public override string Name => "map";

    public override string Title => "Map";

    public override string Summary => "A map of any result or table on your own GeoJSON boundaries, to save as SVG or HTML.";

    public override IReadOnlyList<Role[]> Needs => [[]];

    public override IReadOnlyList<Option> Options => [Shapes, Place, Value, Property, Per, Heading];

    /// <summary>The rows are drawn as they stand, so nothing is grouped, summed or given a role.</summary>
    public override IEnumerable<Option> ReadingOptions => [CommonOptions.Where, CommonOptions.Sheet, CommonOptions.Decimal];

    public override IReadOnlyList<TableSpec> Tables => [MappedValues.Places, MappedValues.Unmatched];

    public override Demonstration Demonstration =>
        new("horn-of-africa", ("shapes", "example:horn-of-africa-shapes"), ("value", "infant_per_1000"), ("title", "Infant deaths per 1,000 births, 2000-2003"));

    /// <summary>Any table can be mapped, so no data calls for a map in particular.</summary>
    public override bool Accepts(Func<Role, bool> has) => false;

    protected override Result Run(Request request)
    {
        InputFile file = request.Open(request.Get(Shapes) ?? throw new InputException("map needs the boundaries of the places. Give a GeoJSON file with --shapes."));
        GeoJson shapes = GeoJson.Read(file, request.Notes);
        Table table = ReadTable(request);
        Column? named = request.Get(Value) is string name ? table.Require(name, "--value") : null;
        PlaceMatch match = new(table, shapes.Shapes, Link(request, table, named, shapes.Shapes, file));
        request.Notes.AddRange(match.Notes());

        Column column = named ?? MapColumns.OnlyValues(table, match.Links);
        double per = request.Get(Per) ?? 1;
        MappedValues mapped = new(table, match, column, Array.ConvertAll(MapColumns.Read(column, request.ReadOptions, request.Notes), value => per * value));
        string subject = per == 1 ? column.Header : $"{column.Header} per {per:#,0.##}", title = request.Get(Heading) ?? Meaning(column.Header) ?? subject;
        return new(request)
        {
            Title = title,
            Tables = mapped.Tables,
            Findings = _ => mapped.Findings(subject),
            Charts = _ => [mapped.Chart(title, request.Has(Heading) && per == 1 ? title : subject, shapes.Description)],
            Methods = [new(
                $"Each place is coloured by {subject}, on the boundaries in {Path.GetFileName(file.Name)}. Names were matched whatever their case, accents and punctuation.")],
        };
    }

    /// <summary>The rows as they stand: nothing is reshaped or summed.</summary>
    private static Table ReadTable(Request request)
    {
        ReadOptions options = request.ReadOptions;
        Table[] files = [.. request.Files.Select(file => TableFinder.Find(file, options, request.Notes).ReadAll(options.Progress))];
        Table table = files.Length == 1 ? files[0] : new(
            files[0].Place, [.. files[0].Columns.Select(column => Column.Concat([.. files.Select(file => file.Require(column.Header, "The first file"))]))],
                files.Sum(file => file.RowCount));
        return table.RowCount > 0 ? RowFilter.Apply([RoleFinder.Assign(table, options, request.Notes)], options.Where, request.Notes)[0]
            : throw new InputException("there are headers but no rows. Check that the file was saved whole.", table.Place);
    }

    private static PlaceLink[] Link(Request request, Table table, Column? value, Shape[] shapes, InputFile file)
    {
        string[] properties = [.. shapes.SelectMany(shape => shape.Properties.Keys).Distinct()];
        if (request.Get(Property) is string property)
        {
            properties = [properties.Where(each => Words.Fold(each) == Words.Fold(property)).MaxBy(each => each == property)
                ?? throw new InputException($"--property names {Words.Quote(property)}, which the shapes lack.{Words.Suggest(property, properties)}", file.Place)];
        }

        Column[] places = request.Get(Place) is string place ? [table.Require(place, "--place")]
            : [.. table.Columns.Where(column => column != value && MapColumns.MayNamePlaces(column))];
        static string Examples(IEnumerable<(string Name, string First)> sides) =>
            Words.List(sides.Select(side => $"{side.Name} ({Words.Quote(side.First)})"), most: 8) is { Length: > 0 } list ? list : "no names";
        return PlaceLink.Find(places, table, shapes, properties) is { Length: > 0 } links ? links : throw new InputException(
            $"no place matches a shape. The table has {Examples(places.Select(column => (column.Header, column.Text(0))))}, and {file.Place} has {Examples(properties.Select(each => (each, shapes[0][each])))}. "
            + "Give both the same names or codes, and see --place and --property.", table.Place);
    }

    /// <summary>What one of Graunt's own symbols stands for. A plain word such as "rate" could be anyone's.</summary>
    private static string? Meaning(string header) =>
        Catalog.Analyses.SelectMany(analysis => analysis.Tables).SelectMany(spec => spec.Columns)
            .Where(column => column.Name == header && header.Any(letter => letter == '_' || char.IsAsciiDigit(letter)))
            .Select(column => column.Meaning).FirstOrDefault() is [char first, .. string rest] ? char.ToUpperInvariant(first) + rest : null;
}
