namespace Graunt;

/// <summary>A column of a printed life table. Where two cells explain an error equally well, the audit blames the later column.</summary>
public enum PrintedColumn
{
    /// <summary>D, the deaths counted. It is never blamed.</summary>
    ObservedDeaths,

    /// <summary>P, the population. It is never blamed.</summary>
    Population,

    /// <summary>nmx, per person-year.</summary>
    Rates,

    /// <summary>nax, in years.</summary>
    SeparationFactors,

    /// <summary>nqx, per person.</summary>
    Probabilities,

    /// <summary>lx.</summary>
    Survivors,

    /// <summary>ndx.</summary>
    Deaths,

    /// <summary>nLx.</summary>
    PersonYears,

    /// <summary>Tx.</summary>
    PersonYearsAbove,

    /// <summary>ex.</summary>
    Expectancies,
}
