namespace Graunt.Analyses;

internal static class CauseSubject
{
    public static Subject Subject { get; } = new("What a life table can tell", [], []);
}
