namespace Graunt.Analyses;

internal enum Mark
{
    Line,
    DashedLine,
    Points,

    /// <summary>Points that were not used in a fit.</summary>
    HollowPoints,
    LineAndPoints,
}

/// <summary>A run of points. Curves with the same name share a colour and an entry in the legend.</summary>
internal sealed record Curve(string Name, IReadOnlyList<double> X, IReadOnlyList<double> Y, Mark Mark = Mark.Line)
{
    /// <summary>Limits, drawn as a band round a line or as bars through points.</summary>
    public IReadOnlyList<double>? Lower { get; init; }

    public IReadOnlyList<double>? Upper { get; init; }
}

/// <summary>Curves or points on two numeric axes. A lone panel with too many curves to tell apart is drawn as one panel for each name.</summary>
internal sealed record LineChart(string Name, string Title, Axis X, Axis Y, IReadOnlyList<Panel<Curve>> Panels) : Chart(Name, Title)
{
    public static LineChart Of(string name, string title, Axis x, Axis y, IEnumerable<Curve> curves) => new(name, title, x, y, [new("", [.. curves])]);
}
