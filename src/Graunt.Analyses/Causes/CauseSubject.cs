namespace Graunt.Analyses;

internal static class CauseSubject
{
    public static Subject Subject { get; } = new(
        "What a life table can tell",
        [new CauseAnalysis(), new DecomposeAnalysis(), new CrossoverAnalysis(), new StableAnalysis()],
        [
            new("causes-simulated", "Simulated deaths from six causes by age and sex, in 2000 and 2020. True e0: 65.7 and 71.8 for women, 61.5 and 67.2 for men.", SimulatedCauses.Counts),
            Example.Stored("matlab-1975-2010.csv", "e0, e1 and the infant death rate by sex in Matlab, Bangladesh (ICDDR,B), as printed by Rabbi (2013)."),
            new("fertility-simulated", "Simulated death and fertility rates of women by age. True intrinsic growth rate: 0.02.", SimulatedCauses.Fertility),
        ]);
}
