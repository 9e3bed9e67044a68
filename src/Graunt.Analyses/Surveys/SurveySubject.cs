namespace Graunt.Analyses;

internal static class SurveySubject
{
    public static Subject Subject { get; } = new(
        "Surveys and data quality",
        [new BirthHistoryAnalysis(), new SiblingsAnalysis(), new CompletenessAnalysis(), new AgesAnalysis()],
        [SimulatedSurveys.Births, SimulatedSurveys.Siblings, SimulatedCensuses.TwoCensuses, SimulatedCensuses.HeapedAges]);
}
