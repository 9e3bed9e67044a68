namespace Graunt;

/// <summary>The variants that give k, and the date, as linear functions of the timing of fertility.</summary>
internal static class MultiplierRegressions
{
    public static Multiplier[] Trussell(FertilityTiming timing, ModelFamily family, List<Note> notes)
    {
        double[][] rows = family.Name switch
        {
            "north" => TrussellCoefficients.North,
            "south" => TrussellCoefficients.South,
            "east" => TrussellCoefficients.East,
            _ => TrussellCoefficients.West,
        };
        return Dated(rows, timing, notes, _ => 0);
    }

    public static Multiplier[] PalloniHeligman(FertilityTiming timing, ModelFamily family, List<Note> notes)
    {
        double[][] rows = family.Name switch
        {
            "latin-american" => PalloniHeligmanCoefficients.LatinAmerican,
            "chilean" => PalloniHeligmanCoefficients.Chilean,
            "south-asian" => PalloniHeligmanCoefficients.SouthAsian,
            "far-eastern" => PalloniHeligmanCoefficients.FarEastern,
            _ => PalloniHeligmanCoefficients.General,
        };
        double meanAge = timing.MeanAge
            ?? throw new MortalityDataException("The multipliers of Palloni and Heligman need the mean age of mothers at childbirth.", "mean_age");
        return Dated(rows, timing, notes, row => row[3] * meanAge);
    }

    public static Multiplier[] Sullivan(FertilityTiming timing, ModelFamily family, List<Note> notes)
    {
        (double A, double B)[] rows = family.Name switch
        {
            "north" => [(1.30, -0.63), (1.17, -0.50), (1.15, -0.42)],
            "south" => [(1.33, -0.61), (1.20, -0.44), (1.14, -0.32)],
            "east" => [(1.26, -0.44), (1.14, -0.33), (1.11, -0.26)],
            _ => [(1.30, -0.54), (1.17, -0.40), (1.13, -0.33)],
        };
        notes.Add(Note.Warning(
            "sullivan-unconfirmed",
            "Sullivan's coefficients are unconfirmed: they have not been checked against the publication. They cover only mothers aged 20-34; prefer Trussell's."));
        double ratio = Checked(timing.RequireSecondRatio(), BrassTable.SecondRatio, notes);
        return [default, .. rows.Select(row => new Multiplier(row.A + row.B * ratio)), default, default, default];
    }

    /// <summary>A row begins with the multiplier's three coefficients and ends with the date's three.</summary>
    private static Multiplier[] Dated(double[][] rows, FertilityTiming timing, List<Note> notes, Func<double[], double> extraTerm)
    {
        double first = Checked(timing.RequireFirstRatio(), BrassTable.FirstRatio, notes);
        double second = Checked(timing.RequireSecondRatio(), BrassTable.SecondRatio, notes);
        double Line(double[] terms) => terms[0] + terms[1] * first + terms[2] * second;
        return [.. rows.Select(row => new Multiplier(Line(row) + extraTerm(row), Line(row[^3..])))];
    }

    /// <summary>Regressions have no ends, so the range of Brass's table stands for the fertility schedules that they were made from.</summary>
    private static double Checked(double ratio, BrassTable.Guide guide, List<Note> notes)
    {
        if (!guide.Covers(ratio))
        {
            notes.Add(Note.Warning($"unusual-{guide.Name}", $"{guide.Outside(ratio)}. Multipliers and dates are less sure for such an unusual timing of births."));
        }

        return ratio;
    }
}
