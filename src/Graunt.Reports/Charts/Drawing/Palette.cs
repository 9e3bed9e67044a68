namespace Graunt.Reports;

/// <summary>Colours that readers with any common colour blindness can tell apart.</summary>
internal static class Palette
{
    public const string Ink = "#1f2429";
    public const string Muted = "#555d66";
    public const string Rule = "#8b939b";
    public const string Faint = "#d3d7db";
    public const string Grid = "#e8eaed";
    public const string Paper = "#fff";

    // Okabe and Ito's set, with Tol's wine for their yellow, which is too pale for a line.
    private static readonly string[] Strokes = ["#0072b2", "#d55e00", "#009e73", "#333333", "#cc79a7", "#e69f00", "#56b4e9", "#882255"];

    // Dark and light take turns, so that neighbours in a stack differ in grey print too.
    private static readonly string[] Fills = ["#0072b2", "#e69f00", "#117755", "#88ccee", "#882255", "#ddcc77", "#332288", "#dd99bb", "#b84a00", "#99ccaa"];

    private static readonly string?[] Dashes = [null, "8 3", "2 2.5", "9 3 2 3", "4 3", "14 3", "2 2 2 6"];

    public static int StrokeCount => Strokes.Length;

    public static int FillCount => Fills.Length;

    public static string Stroke(int series) => Strokes[series % Strokes.Length];

    /// <summary>The number of each series' colour. The sexes keep theirs from chart to chart, in whatever order they come.</summary>
    public static int[] Assign(IReadOnlyList<string> names)
    {
        int[] bySex = [.. names.Select(name => SexLabels.Parse(name) switch { Sex.Male => 0, Sex.Female => 1, Sex.Both => 3, _ => -1 })
            .TakeWhile(number => number >= 0).Distinct()];
        return bySex.Length == names.Count ? bySex : [.. Enumerable.Range(0, names.Count)];
    }

    public static string Fill(int series) => Fills[series % Fills.Length];

    public static string? Dash(int series) => Dashes[series % Dashes.Length];

    public static Shape ShapeOf(int series) => (Shape)(series % 5);
}
