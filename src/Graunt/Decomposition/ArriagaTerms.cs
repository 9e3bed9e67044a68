namespace Graunt;

/// <summary>Arriaga's (1984) contributions, on any age groups at whose bounds both tables have values.</summary>
internal static class ArriagaTerms
{
    public static double[] Contributions(LifeTable from, LifeTable to, AgeGroups ages) => [.. ages.Select(group => Contribution(from, to, ages.Start, group))];

    /// <summary>
    /// His direct and indirect terms rearranged as l(x) Δe(x) − l(x+n) Δe(x+n), with the first table's l.
    /// This form divides by no l, and needs nothing from within the group.
    /// </summary>
    public static double Contribution(LifeTable from, LifeTable to, int firstAge, AgeGroup group)
    {
        double GapAbove(int age) => (1 - from.ProbabilityOfDying(firstAge, age)) * (to.ExpectancyAt(age) - from.ExpectancyAt(age));
        return GapAbove(group.Start) - (group.End is int end ? GapAbove(end) : 0);
    }
}
