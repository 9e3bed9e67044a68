namespace Graunt;

/// <summary>Published formulas for the years lived by those who die at age 0 and at ages 1-4.</summary>
internal static class ChildSeparation
{
    public const double MaleShareOfBirths = 1.05 / 2.05;

    /// <summary>a0 from m0 (Andreev and Kingkade 2015).</summary>
    public static double AndreevKingkade(double m0, Sex sex) => BySex(
        sex,
        male: m0 < 0.0230 ? 0.14929 - 1.99545 * m0 : m0 < 0.08307 ? 0.02832 + 3.26021 * m0 : 0.29915,
        female: m0 < 0.01724 ? 0.14903 - 2.05527 * m0 : m0 < 0.06891 ? 0.04667 + 3.88089 * m0 : 0.31411);

    /// <summary>4a1 from m0 in the West family (Preston, Heuveline and Guillot 2001, table 3.3).</summary>
    public static double WestChildFromRate(double m0, Sex sex) => BySex(
        sex,
        male: m0 < 0.107 ? 1.651 - 2.816 * m0 : 1.352,
        female: m0 < 0.107 ? 1.522 - 1.518 * m0 : 1.361,
        maleWeight: 0.5);

    /// <summary>a0 from q0 (Coale and Demeny 1966).</summary>
    public static double Infant(double q0, Sex sex, CoaleDemenyRegion region)
    {
        double q = Math.Min(q0, 0.1);
        return BySex(sex, male: 0.0425 + 2.875 * q, female: 0.05 + 3 * q) - (region == CoaleDemenyRegion.East ? 0.04 : 0);
    }

    /// <summary>4a1 from q0 (Coale and Demeny 1966).</summary>
    public static double Child(double q0, Sex sex, CoaleDemenyRegion region)
    {
        var (male, maleHigh, female, femaleHigh) = region switch
        {
            CoaleDemenyRegion.North => (1.859, 1.558, 1.733, 1.570),
            CoaleDemenyRegion.East => (1.614, 1.313, 1.487, 1.324),
            CoaleDemenyRegion.South => (1.541, 1.240, 1.402, 1.239),
            _ => (1.653, 1.352, 1.524, 1.361),
        };
        return q0 > 0.1 ? BySex(sex, maleHigh, femaleHigh) : BySex(sex, male - 3.013 * q0, female - 1.627 * q0);
    }

    /// <summary>The q0 that agrees with m0 and with Coale and Demeny's a0, each of which depends on the other.</summary>
    public static double InfantProbability(double m0, Sex sex, CoaleDemenyRegion region)
    {
        double q0 = 0;
        for (int step = 0; step < 16; step++)
        {
            q0 = m0 / (1 + (1 - Infant(q0, sex, region)) * m0);
        }

        return q0;
    }

    /// <summary>5a0 from 5m0, taking 70% of the deaths under 5 to be infants' and the West factors within each part.</summary>
    public static double UnderFive(double rate, Sex sex)
    {
        const double InfantShare = 0.7;
        double YearsLived(double q) => InfantShare * Infant(InfantShare * q, sex, CoaleDemenyRegion.West)
            + (1 - InfantShare) * (1 + Child(InfantShare * q, sex, CoaleDemenyRegion.West));
        return YearsLived(Solver.Crossing(q => q / (5 - (5 - YearsLived(q)) * q) - rate, 0, 1));
    }

    private static double BySex(Sex sex, double male, double female, double maleWeight = MaleShareOfBirths) => sex switch
    {
        Sex.Male => male,
        Sex.Female => female,
        _ => maleWeight * male + (1 - maleWeight) * female,
    };
}
