namespace Graunt;

/// <summary>How a cause is taken out of a life table. R is its share of an age group's deaths, and r the part of it that is removed.</summary>
public enum EliminationMethod
{
    /// <summary>The table is rebuilt by its own rule from the rates m (1 − r R) (Preston, Keyfitz and Schoen 1972).</summary>
    Rates,

    /// <summary>Hazards are proportional within each group, so the chance of surviving it becomes p^(1 − r R) (Chiang 1968).</summary>
    Chiang,
}
