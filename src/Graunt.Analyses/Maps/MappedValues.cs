namespace Graunt.Analyses;

/// <summary>A column's figures laid on the shapes: the map, its tables and its findings.</summary>
internal sealed class MappedValues
{
    private readonly PlaceMatch match;
    private readonly double[] values;
    private readonly Column[] panelColumns;
    private readonly (string Title, int[] Rows)[] panels;

    public MappedValues(Table table, PlaceMatch match, Column valueColumn, double[] values)
    {
        (this.match, this.values) = (match, values);
        int[] rows = match.MatchedRows;
        Table matched = table.Take(rows);
        Column[] parting = MapColumns.Panels(matched, Array.ConvertAll(rows, row => match.RowKeys[row]), match.Links[0].Column.Take(rows), valueColumn);
        panelColumns = Array.ConvertAll(parting, column => table.Columns[matched.Columns.ToList().IndexOf(column)]);
        Partition parts = Partition.Of(parting, rows.Length);
        GroupKeys titles = parts.KeysOf(parting);
        panels = [.. Enumerable.Range(0, parts.Count).Select(part => (titles.Name(part), parts.RowsOf(part).Select(position => rows[position]).ToArray()))];
    }

    public static TableSpec Places { get; } = new("places", "Places",
        [new("value", Display.General, "the figure that colours the place"), new("shape", Display.Text, "the name of its shape; empty where none matches")]);

    public static TableSpec Unmatched { get; } = new("unmatched", "Names that match nothing",
    [
        new("source", Display.Text, "table or shapes"),
        new("name", Display.Text, "the name as typed"),
        new("nearest", Display.Text, "the most like it of the other's unmatched names"),
    ]);

    public ResultTable[] Tables =>
    [
        new(Places, new([.. match.Links.Select(link => link.Column), .. panelColumns], values.Length), selection =>
        {
            RowBlock rows = new(Places);
            foreach (int row in selection.Groups ?? Enumerable.Range(0, values.Length))
            {
                rows.CurrentGroup = row;
                rows.Add(values[row], match.ByKey[match.RowKeys[row]].Select(match.NameOf).FirstOrDefault());
            }

            return [rows];
        }),
        ResultTable.Of(Unmatched, rows =>
        {
            Array.ForEach(match.StrayPlaces, stray => rows.Add("table", stray.Name, stray.Nearest));
            Array.ForEach(match.StrayShapes, stray => rows.Add("shapes", stray.Name, stray.Nearest));
        }),
    ];

    public MapChart Chart(string title, string legend, string? description)
    {
        string[] caption = [description ?? "", match.StrayPlaces.Length == 0 ? ""
            : $"Not shown, for want of a shape: {Words.List(match.StrayPlaces.Select(stray => stray.Name), most: 6)}."];
        return new("map", title, legend, [.. panels.Select(panel => new Panel<Region>(panel.Title, Regions(panel.Rows)))])
        {
            Caption = string.Join(' ', caption).Trim() is { Length: > 0 } text ? text : null,
        };
    }

    public IReadOnlyList<string> Findings(string subject)
    {
        string Describe((string Title, int[] Rows) panel)
        {
            int[] known = [.. panel.Rows.Where(row => !double.IsNaN(values[row])).OrderBy(row => values[row])];
            string At(int row) =>
                $"{values[row].ToString(Math.Abs(values[row]) >= 100 ? "#,0.#" : Math.Abs(values[row]) >= 1 ? "0.##" : "0.######")} in {match.NameOfRow(row)}";
            return (panel.Title.Length > 0 ? $"{panel.Title}: " : "") + known switch
            {
                [] => $"{subject} has no value in any place.",
                [int only] => $"{subject} is {At(only)}.",
                _ => $"{subject} runs from {At(known[0])} to {At(known[^1])}.",
            };
        }

        int places = match.RowKeys.Distinct().Count();
        return [.. panels.Select(Describe), $"{places - match.StrayPlaces.Length:N0} of {Words.Count(places, "place")} {(places == 1 ? "is" : "are")} on the map."];
    }

    private Region[] Regions(int[] rows)
    {
        Dictionary<string, int> rowOf = rows.ToDictionary(row => match.RowKeys[row]);
        string NameOf(Shape shape) => shape[match.Links[0].Property];
        return [.. match.ByKey.SelectMany(place =>
            place.Select(shape => new Region(NameOf(shape), rowOf.TryGetValue(place.Key, out int row) ? values[row] : double.NaN, shape.Rings)))];
    }
}
