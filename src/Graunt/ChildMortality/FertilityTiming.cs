namespace Graunt;

/// <summary>The indices of how early women bear children, on which the multipliers depend. Each is null where it is not known.</summary>
internal readonly record struct FertilityTiming(double? FirstRatio, double? SecondRatio, double? MeanAge)
{
    public double RequireFirstRatio() => FirstRatio
        ?? throw new MortalityDataException("The multipliers need P1/P2, which takes the parities at 15-19 and 20-24, with some children born at 20-24.", "p1_p2");

    public double RequireSecondRatio() => SecondRatio
        ?? throw new MortalityDataException("The multipliers need P2/P3, which takes the parities at 20-24 and 25-29, with some children born at 25-29.", "p2_p3");
}

/// <summary>An age group's k, and the years before the survey to which its estimate refers. Each is null where the variant gives none.</summary>
internal readonly record struct Multiplier(double? Value, double? YearsAgo = null);
