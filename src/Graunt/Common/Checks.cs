using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Graunt;

/// <summary>Checks of input, shared by every method.</summary>
internal static class Checks
{
    /// <summary>Beyond this, sums and squares overflow; no real count or rate comes near it.</summary>
    private const double Largest = 1e30;

    /// <summary>Copies one finite value of zero or more for each age group.</summary>
    public static double[] NonNegative(AgeGroups ages, IReadOnlyList<double> values, string quantity)
    {
        double[] copy = OnePerGroup(ages, values, quantity);
        for (int i = 0; i < copy.Length; i++)
        {
            if (!(copy[i] is >= 0 and <= Largest))
            {
                string fault = copy[i] < 0 ? "cannot be negative" : "is not a usable number";
                throw new MortalityDataException(Invariant($"The value of {quantity} at age {ages[i]} is {copy[i]}, which {fault}."), quantity, ages[i]);
            }
        }

        return copy;
    }

    public static double[] OnePerGroup(AgeGroups ages, IReadOnlyList<double> values, string quantity)
    {
        ArgumentNullException.ThrowIfNull(ages);
        ArgumentNullException.ThrowIfNull(values, quantity);
        return values.Count != ages.Count
            ? throw new ArgumentException(Invariant($"There are {ages.Count} age groups but {values.Count} values of {quantity}."), quantity)
            : values is double[] array ? array.AsSpan().ToArray() : [.. values];
    }

    /// <summary>One finite count or weight of zero or more.</summary>
    public static double NonNegative(double value, string quantity) => value is >= 0 and <= Largest
        ? value
        : throw new MortalityDataException(Invariant($"The value of {quantity} is {value}, but it must be a number of 0 or more."), quantity);

    public static void Require(bool holds, string quantity, FormattableString message)
    {
        if (!holds)
        {
            throw new MortalityDataException(Invariant(message), quantity);
        }
    }

    /// <summary>Refuses a number cast to an enum, which would otherwise be taken for one of its choices.</summary>
    public static T Defined<T>(T choice, [CallerArgumentExpression(nameof(choice))] string? name = null)
        where T : struct, Enum =>
        Enum.IsDefined(choice) ? choice : throw new ArgumentOutOfRangeException(name, choice, "There is no such choice.");

    /// <summary>Wraps an array that nothing will write to again.</summary>
    public static ImmutableArray<T> Frozen<T>(this T[] values) => ImmutableCollectionsMarshal.AsImmutableArray(values);
}
