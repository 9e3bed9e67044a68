namespace Graunt.Analyses;

/// <summary>A place and its value, which is NaN where there is none. Its rings, in the file's own coordinates, are filled by the even-odd rule.</summary>
internal sealed record Region(string Name, double Value, IReadOnlyList<(double X, double Y)[]> Rings);

/// <summary>A choropleth. Coordinates are longitude and latitude unless they lie outside that range.</summary>
internal sealed record MapChart(string Name, string Title, string LegendTitle, IReadOnlyList<Panel<Region>> Panels) : Chart(Name, Title);
