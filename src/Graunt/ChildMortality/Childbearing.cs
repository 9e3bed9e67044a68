namespace Graunt;

/// <summary>Measures of the timing of fertility that Brass's method needs.</summary>
public static class Childbearing
{
    /// <summary>The mean age of the fertility schedule, from births a year per woman in each age group.</summary>
    public static double MeanAge(AgeGroups ages, IReadOnlyList<double> fertility) =>
        Mean(ages, [.. Checks.NonNegative(ages, fertility, "asfr").Select((rate, i) => rate * WidthOf(ages[i]))], "asfr");

    /// <summary>The mean age of the mothers of a year's births, which also depends on how many women there are of each age.</summary>
    public static double MeanAgeOfMothers(AgeGroups ages, IReadOnlyList<double> births) =>
        Mean(ages, Checks.NonNegative(ages, births, nameof(births)), nameof(births));

    private static double Mean(AgeGroups ages, double[] weights, string quantity) => weights.Sum() is double total and > 0
        ? ages.Select((age, i) => weights[i] * Middle(age)).Sum() / total
        : throw new MortalityDataException("There are no births at any age, so there is no mean age at childbirth.", quantity);

    /// <summary>Births in an open group, or in one such as "under 15", fall in the five years nearest to the ages of childbearing.</summary>
    private static double WidthOf(AgeGroup age) => age.End <= 20 ? Math.Min(5, age.Width!.Value) : age.Width ?? 5;

    private static double Middle(AgeGroup age) => age.End <= 20 ? age.End.Value - WidthOf(age) / 2 : age.Start + WidthOf(age) / 2;
}
