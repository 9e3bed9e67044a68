namespace Graunt;

/// <summary>The arithmetic of each <see cref="SeparationRule"/>, for one closed age group.</summary>
internal static class SeparationFormulas
{
    public static double Midpoint(AgeGroups ages, double[] rates, Sex sex, int index) => (ages[index].Start, ages[index].Width) switch
    {
        (0, 1) => ChildSeparation.AndreevKingkade(rates[0], sex),
        (1, 4) => ChildSeparation.WestChildFromRate(InfantDeathRate(rates, index), sex),
        _ => ages.WidthOf(index) / 2,
    };

    public static double UnitedNations(AgeGroups ages, double[] rates, Sex sex, int index)
    {
        double n = ages.WidthOf(index);
        if (ages[index].Start < 15 || n == 1)
        {
            return Midpoint(ages, rates, sex, index);
        }

        double yearsLived = Greville(n, rates[index], Slope(ages, rates, index));
        return n == 5 && ages[index].Start >= 45 ? Math.Max(yearsLived, 0.97) : yearsLived;
    }

    public static double CoaleDemeny(AgeGroups ages, double[] rates, Sex sex, int index, CoaleDemenyRegion region) => (ages[index].Start, ages[index].Width) switch
    {
        (0, 1) => ChildSeparation.Infant(ChildSeparation.InfantProbability(rates[0], sex, region), sex, region),
        (1, 4) => ChildSeparation.Child(ChildSeparation.InfantProbability(InfantDeathRate(rates, index), sex, region), sex, region),
        _ => ages.WidthOf(index) / 2,
    };

    public static double Greville(double n, double m, double slope) => n / 2 - n * n / 12 * (m - slope);

    public static double ConstantHazard(double n, double m)
    {
        double h = n * m;

        // Near zero the formula subtracts two huge, nearly equal terms, so use its series.
        return h < 0.01 ? n * (0.5 - h / 12 + h * h * h / 720) : 1 / m - n / (Math.Exp(h) - 1);
    }

    /// <summary>Written as a constant hazard of m (1 + c m), which keeps its digits as m tends to 0.</summary>
    public static double ReedMerrell(double n, double m)
    {
        double c = 0.008 * n * n;
        return ConstantHazard(n, m * (1 + c * m)) + c / (1 + c * m);
    }

    /// <summary>A table that starts at 1-4 has no m0; the factor for low mortality stands in.</summary>
    private static double InfantDeathRate(double[] rates, int childIndex) => childIndex > 0 ? rates[0] : 0;

    /// <summary>The rise of log mortality a year across a group's neighbours. The first and last closed groups borrow the nearest slope.</summary>
    private static double Slope(AgeGroups ages, double[] rates, int index)
    {
        if (ages.ClosedCount < 3)
        {
            return 0;
        }

        int centre = Math.Clamp(index, 1, ages.ClosedCount - 2);
        double before = rates[centre - 1], after = rates[centre + 1];
        return before > 0 && after > 0 ? Math.Log(after / before) / (ages.MidpointOf(centre + 1) - ages.MidpointOf(centre - 1)) : 0;
    }
}
