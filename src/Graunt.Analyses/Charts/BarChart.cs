namespace Graunt.Analyses;

/// <summary>A bar, or one series' part of it. Parts with the same category are stacked: positive ones up, negative ones down.</summary>
internal sealed record Bar(string Category, double Value, string Series = "")
{
    /// <summary>A series whose name starts with these words is what is left over, and is drawn in grey.</summary>
    public const string Remainder = "All other";
}

/// <summary>Upright bars over categories that keep their order, such as age groups or digits.</summary>
internal sealed record BarChart(string Name, string Title, string CategoryTitle, Axis Value, IReadOnlyList<Panel<Bar>> Panels) : Chart(Name, Title);
