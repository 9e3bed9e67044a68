namespace Graunt.Analyses;

internal static class SurveySubject
{
    public static Subject Subject { get; } = new(
        "Surveys and data quality",
        [new AgesAnalysis()],
        [SimulatedCensuses.HeapedAges]);
}
