namespace Graunt.Analyses;

internal static class InspectionSubject
{
    public static Subject Subject { get; } = new("Files", [new InspectAnalysis()], []);
}
