namespace Graunt.Analyses;

internal static class TabulationSubject
{
    public static Subject Subject { get; } = new("Counting", [], []);
}
