namespace Graunt.Analyses;

internal static class LifeTableSubject
{
    public static Subject Subject { get; } = new(
        "Life tables",
        [new LifeTableAnalysis()],
        [Example.Stored("pakistan-1999.csv", "Deaths and population by age and sex, Pakistan Demographic Survey 1999, as printed by Ullah and Zafar.")]);
}
