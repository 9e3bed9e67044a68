namespace Graunt.Analyses;

internal static class ChildMortalitySubject
{
    public static Subject Subject { get; } = new("Models and indirect estimates", [], []);
}
