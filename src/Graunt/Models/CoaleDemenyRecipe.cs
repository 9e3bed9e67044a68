namespace Graunt;

/// <summary>Generates a regional family's tables from its regressions on the female index z.</summary>
internal sealed class CoaleDemenyRecipe(CoaleDemenyRegion region)
{
    private static readonly AgeGroups Ages = AgeGroups.Abridged(80);

    private readonly double[][] indices = CoaleDemenyCoefficients.FemaleIndex;

    private readonly double[][] regressions = region switch
    {
        CoaleDemenyRegion.North => CoaleDemenyCoefficients.North,
        CoaleDemenyRegion.East => CoaleDemenyCoefficients.East,
        CoaleDemenyRegion.South => CoaleDemenyCoefficients.South,
        _ => CoaleDemenyCoefficients.West,
    };

    public double IndexOf(int level) => indices[level - 1][(int)region];

    public ModelSchedule At(double femaleIndex, Sex sex, bool isTopLevel = false) => ModelSchedule.For(sex, one =>
    {
        double z = one == Sex.Male ? MaleIndex(femaleIndex) : femaleIndex;
        double[] q = Array.ConvertAll(regressions, row => Probability(row.AsSpan(one == Sex.Male ? 4 : 0, 4), z));
        double Factor(int age) => age switch
        {
            0 => ChildSeparation.Infant(q[0], one, region),
            1 => ChildSeparation.Child(q[0], one, region),
            5 when isTopLevel => 2.25,
            < 75 when isTopLevel => 2.6,
            _ => 2.5,
        };
        double OpenExpectancy(double alive) => isTopLevel ? GompertzExpectancy(q[^1], one) : 3.725 + 6.25 * alive;
        return ModelSchedule.From(Ages, q, [.. Ages.Select(age => Factor(age.Start))], OpenExpectancy, () => SplitChildhood(q, one));
    });

    /// <summary>The line holds at high mortality, the curve at low mortality, and their mean between the two points where they cross.</summary>
    private static double Probability(ReadOnlySpan<double> row, double z)
    {
        double line = row[0] + row[1] * z, curve = Math.Pow(10, row[2] + row[3] * z) / 10_000;
        bool curveIsSteeper = Math.Abs(row[1]) < Math.Abs(row[3]) * Math.Log(10) * curve;
        return line > curve ? (line + curve) / 2 : curveIsSteeper ? line : curve;
    }

    /// <summary>e80 by the second edition's rule: a Gompertz curve from the rate at 75-79 to a rate at 105 that depends on it.</summary>
    private static double GompertzExpectancy(double q75, Sex sex)
    {
        double rate = q75 / (5 - 2.5 * q75), slope = Math.Log(((sex == Sex.Male ? 0.551 : 0.613) + 1.75 * q75) / rate) / 27.5;
        double rateAt80 = rate * Math.Exp(2.5 * slope);
        return MathNet.Numerics.Integration.NewtonCotesTrapeziumRule.IntegrateComposite(t => Math.Exp(-rateAt80 / slope * (Math.Exp(slope * t) - 1)), 0, 40, 200);
    }

    private double MaleIndex(double female) => region switch
    {
        CoaleDemenyRegion.North => -0.83775 + 0.967110 * female,
        CoaleDemenyRegion.East => 8.96764 + 0.795856 * female,
        CoaleDemenyRegion.South => 5.86059 + 0.848956 * female,
        _ => 2.33708 + 0.912398 * female,
    };

    /// <summary>l(2), l(3) and l(4) are weighted means of l(1) and l(5).</summary>
    private double[] SplitChildhood(double[] q, Sex sex)
    {
        bool male = sex == Sex.Male;
        double[] slopes = male ? [1.353, 1.089, 0.571] : [0.656, 0.601, 0.370];
        double[] weights = region switch
        {
            CoaleDemenyRegion.North => male ? [0.584, 0.331, 0.143] : [0.589, 0.336, 0.145],
            CoaleDemenyRegion.East => male ? [0.466, 0.244, 0.103] : [0.473, 0.249, 0.102],
            CoaleDemenyRegion.South => male ? [0.458, 0.208, 0.074] : [0.457, 0.207, 0.075],
            _ => male ? [0.484, 0.258, 0.110] : [0.489, 0.260, 0.112],
        };
        double atOne = 1 - q[0], atFive = atOne * (1 - q[1]);
        return [.. weights.Zip(slopes, (weight, slope) => atFive + (weight + slope * Math.Max(0, 0.1 - q[0])) * (atOne - atFive))];
    }
}
