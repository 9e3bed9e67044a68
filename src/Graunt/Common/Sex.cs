namespace Graunt;

/// <summary>The sex that a schedule describes. Rules for infants and model tables differ by it.</summary>
public enum Sex
{
    /// <summary>Males and females together.</summary>
    Both,

    /// <summary>Males.</summary>
    Male,

    /// <summary>Females.</summary>
    Female,
}
