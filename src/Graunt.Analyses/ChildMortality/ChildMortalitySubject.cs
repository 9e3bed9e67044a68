namespace Graunt.Analyses;

internal static class ChildMortalitySubject
{
    public static Subject Subject { get; } = new(
        "Models and indirect estimates",
        [new BrassAnalysis(), new ModelAnalysis()],
        [
            Example.Stored(
                "pakistan-children.csv",
                "Proportions of children dead by age of mother, from Pakistan's National Impact Survey of 1968 and Fertility Survey of 1975, "
                + "as printed by Soomro (1981). "
                + "The gains in life expectancy, the 1975 mean age and the 1975 male P1/P2 are those that his results imply; --variant brass follows his paper."),
            SimulatedMothers.Example,
        ]);
}
