namespace Graunt.Analyses;

/// <summary>An estimate, with its limits where it has any. Dots with the same label share a row, and are coloured by series.</summary>
internal sealed record Dot(string Label, double Value, double Lower = double.NaN, double Upper = double.NaN, string Series = "");

/// <summary>Estimates in labelled rows. Give every dot: with too many to label, the renderer draws them all by rank and names the extremes.</summary>
internal sealed record DotChart(string Name, string Title, Axis Value, IReadOnlyList<Panel<Dot>> Panels) : Chart(Name, Title)
{
    /// <summary>Whether rows are sorted from the highest value down, rather than kept in order.</summary>
    public bool IsRanked { get; init; } = true;

    public static DotChart Of(string name, string title, Axis value, IEnumerable<Dot> dots) => new(name, title, value, [new("", [.. dots])]);
}
