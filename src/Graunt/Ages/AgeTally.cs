namespace Graunt;

/// <summary>Weighted counts, and weighted sums of other values, by age group. It takes one record at a time, in constant memory.</summary>
public sealed class AgeTally
{
    private readonly int width;

    // A row for each age group, and a last one for unknown ages.
    private readonly double[] totals;

    /// <summary>Starts an empty tally.</summary>
    /// <param name="ages">The groups to count in.</param>
    /// <param name="valueCount">How many values each record brings to be summed, such as children born and surviving.</param>
    public AgeTally(AgeGroups ages, int valueCount = 0)
    {
        ArgumentNullException.ThrowIfNull(ages);
        ArgumentOutOfRangeException.ThrowIfNegative(valueCount);
        (Ages, width) = (ages, 1 + valueCount);
        totals = new double[(ages.Count + 1) * width];
    }

    /// <summary>The groups counted in.</summary>
    public AgeGroups Ages { get; }

    /// <summary>The weight of the records of unknown age.</summary>
    public double UnknownCount => totals[^width];

    /// <summary>Adds a record.</summary>
    /// <param name="age">In years, whole or exact; null where it is not known.</param>
    /// <param name="weight">The number of people that the record stands for.</param>
    /// <param name="values">Its values to be summed.</param>
    public void Add(double? age, double weight = 1, params ReadOnlySpan<double> values)
    {
        int index = age is double known ? Ages.IndexContaining(known) : Ages.Count;
        if (index < 0 || !(weight >= 0) || values.Length != width - 1)
        {
            throw Refusal(age, weight);
        }

        Span<double> row = totals.AsSpan(index * width, width);
        row[0] += weight;
        for (int i = 0; i < values.Length; i++)
        {
            row[i + 1] += weight * values[i];
        }
    }

    /// <summary>The weighted count in each age group, with the records of unknown age spread pro rata or left out.</summary>
    public ImmutableArray<double> Counts(bool spreadUnknown = true) => Column(0, spreadUnknown);

    /// <summary>The weighted sum of one of the values in each age group, with those of unknown age spread pro rata or left out.</summary>
    public ImmutableArray<double> Sums(int value, bool spreadUnknown = true)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(value);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(value, width - 1);
        return Column(value + 1, spreadUnknown);
    }

    private ArgumentException Refusal(double? age, double weight) => new(
        Invariant($"A record needs an age within {Ages}, a weight of 0 or more and {width - 1} values; it has the age {age} and the weight {weight}."));

    private ImmutableArray<double> Column(int column, bool spreadUnknown)
    {
        double[] known = [.. Enumerable.Range(0, Ages.Count).Select(index => totals[index * width + column])];
        double sum = known.Sum(), factor = spreadUnknown && sum != 0 ? 1 + totals[Ages.Count * width + column] / sum : 1;
        return [.. known.Select(value => value * factor)];
    }
}
