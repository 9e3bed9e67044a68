namespace Graunt;

/// <summary>The daughters that a newborn girl can expect to bear in each age group.</summary>
internal sealed class NetMaternity
{
    private readonly List<(double Age, double Daughters)> terms = [];

    public NetMaternity(LifeTable table, AgeGroups ages, IReadOnlyList<double> fertility, double sexRatio)
    {
        double[] rates = Checks.NonNegative(ages, fertility, "asfr");
        foreach (var (group, rate) in ages.Zip(rates).Where(each => each.Second > 0))
        {
            Check(table, group, rate);
            double daughters = rate / (1 + sexRatio);
            for (int i = table.Ages.IndexOf(group.Start); group.Contains(table.Ages[i]); i++)
            {
                Gross += table.Ages.WidthOf(i) * daughters;
                terms.Add((table.Ages.MidpointOf(i), table.PersonYears[i] / table.Survivors[0] * daughters));
            }
        }

        Net = terms.Sum(term => term.Daughters);
        if (!(Net > 1e-6))
        {
            throw new MortalityDataException("No daughters are born at any age, so there is no growth rate. Give the fertility rates.", "asfr");
        }
    }

    public double Gross { get; }

    public double Net { get; }

    /// <summary>The mean age of a cohort's childbearing, which the generation length tends to as growth tends to 0.</summary>
    public double MeanAge => terms.Sum(term => term.Age * term.Daughters) / Net;

    public double IntrinsicGrowth() => Solver.Crossing(growth => 1 - terms.Sum(term => Math.Exp(-growth * term.Age) * term.Daughters), -2, 2);

    private static void Check(LifeTable table, AgeGroup group, double rate)
    {
        string? fault = rate >= 1 ? "it must be births a year per woman, under 1. Divide figures per 1,000 by 1,000"
            : group.End <= 10 ? "girls so young bear no children. Put each rate at the mothers' age"
            : group.End is not int end ? "an open group has no width to count births over. Split off the ages of childbearing"
            : !table.HasAge(group.Start) || !table.HasAge(end) ? $"the life table's groups ({table.Ages}) do not give those ages apart. Use a table that does"
            : null;
        if (fault is not null)
        {
            throw new MortalityDataException(Invariant($"The fertility rate at age {group} is {rate}, but {fault}."), "asfr", group);
        }
    }
}
