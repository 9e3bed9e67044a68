namespace Graunt;

/// <summary>The data cannot give the result asked for. The message says why; the properties say where.</summary>
public sealed class MortalityDataException : Exception
{
    /// <summary>Makes the exception.</summary>
    /// <param name="message">What is wrong.</param>
    /// <param name="quantity">The input at fault, where one is.</param>
    /// <param name="age">The age group at fault, where one is.</param>
    public MortalityDataException(string message, string? quantity = null, AgeGroup? age = null)
        : base(message) => (Quantity, Age) = (quantity, age);

    /// <summary>The input at fault, by its usual name or symbol: <c>deaths</c>, <c>population</c>, <c>nmx</c>, <c>open_age</c>.</summary>
    public string? Quantity { get; }

    /// <summary>The age group at fault.</summary>
    public AgeGroup? Age { get; }
}
