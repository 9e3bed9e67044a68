using static Graunt.Analyses.Display;

namespace Graunt.Analyses;

internal static class CrossoverViews
{
    public static TableSpec Main { get; } = new("crossover", "Crossover of e0 and e1",
    [
        new("e0", Years, "life expectancy at birth"),
        new("e1", Years, "life expectancy at 1"),
        new("gap", Years, "e0 less e1"),
        new("m0", Probability, "death rate at age 0"),
        new("inverse_m0", Years, "1/m0, which equals e1 at the crossover"),
        new("balanced", Display.Boolean, "whether e0 is at least e1"),
        new("required_m0", Rate, "the m0 at which e0 equals e1"),
        new("required_q0", Rate, "the same as a probability of dying before age 1"),
        new("required_deaths", Count with { Decimals = 1 }, "the same as infant deaths out of the radix"),
        new("peak_age", Whole, "age of the highest life expectancy (from a life table)"),
        new("crossover_age", Years, "age at which life expectancy is back at e0 (from a life table)"),
    ]);

    /// <summary>A level from --e0 was not observed, so it has no gap and no verdict.</summary>
    public static void AddRow(Crossover crossover, RowBlock rows, bool isObserved) => rows.Add(
        crossover.ExpectancyAtBirth, crossover.ExpectancyAtOne, isObserved ? crossover.Gap : Cell.Empty, crossover.InfantRate, 1 / crossover.InfantRate,
        isObserved ? (bool?)crossover.IsBalanced : null, crossover.RequiredInfantRate, crossover.RequiredInfantMortality, crossover.RequiredInfantDeaths,
        crossover.PeakAge, crossover.CrossoverAge);

    public static string Headline(Crossover crossover, bool withAges = true)
    {
        string levels = $"({crossover.ExpectancyAtBirth:F2} against {crossover.ExpectancyAtOne:F2} years)";
        if (crossover.IsBalanced)
        {
            return $"Life expectancy at birth is no lower than at age 1 {levels}, so the life table is balanced.";
        }

        string now = crossover.InfantRate is double rate ? $" from {1000 * rate:F1}" : "";
        string peak = withAges && crossover.PeakAge is int age
            ? $" Life expectancy peaks at age {age}{(crossover.CrossoverAge is double back ? $" and is back at its level at birth by {back:F1}" : "")}." : "";
        return $"Life expectancy at birth is {-crossover.Gap:F2} years below that at age 1 {levels}. They meet if the infant death rate falls{now} to {1000 * crossover.RequiredInfantRate:F1} per 1,000.{peak}";
    }

    public static string Requirement(Crossover crossover) =>
        $"At a life expectancy of {crossover.ExpectancyAtOne} years, e0 reaches e1 when infant mortality is down to {1000 * crossover.RequiredInfantMortality:F2} per 1,000 births.";
}
