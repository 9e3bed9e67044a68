namespace Graunt.Analyses;

internal static class CauseSubject
{
    public static Subject Subject { get; } = new(
        "What a life table can tell",
        [new CauseAnalysis(), new DecomposeAnalysis(), new CrossoverAnalysis(), new StableAnalysis()],
        [
            new("simulated-causes",
                "Simulated: deaths from six causes by age and sex, in 2000 and 2020. True e0: 65.7 and 71.8 for women, 61.5 and 67.2 for men.", SimulatedCauses.Counts),
            Example.Stored("matlab-1975-2010.csv", "e0, e1 and the infant death rate by sex in Matlab, Bangladesh (ICDDR,B), as printed by Rabbi (2013)."),
            new("simulated-fertility", "Simulated: death and fertility rates of women by age. True intrinsic growth rate: 0.02.", SimulatedCauses.Fertility),
            new("simulated-survey-people", $"Simulated: weighted records of the living, with heaped ages. {SimulatedSurvey.Truth}", SimulatedSurvey.People),
            new("simulated-survey-deaths",
                $"Simulated: weighted records of the same population's deaths from 11 causes, 70% registered. {SimulatedSurvey.Truth}", SimulatedSurvey.Deaths),
        ]);
}
