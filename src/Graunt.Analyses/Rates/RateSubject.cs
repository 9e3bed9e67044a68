namespace Graunt.Analyses;

internal static class RateSubject
{
    public static Subject Subject { get; } = new("Rates and comparisons", [], []);
}
