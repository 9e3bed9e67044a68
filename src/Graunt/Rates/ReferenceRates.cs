namespace Graunt;

/// <summary>The death rates by age against which a population is compared in <see cref="IndirectStandardization"/>.</summary>
public sealed class ReferenceRates
{
    private const string Name = "the reference";

    /// <summary>Deaths, or where there is no population, rates.</summary>
    private readonly double[] values;
    private readonly double[]? population;

    private ReferenceRates(AgeGroups ages, double[] values, double[]? population) => (Ages, this.values, this.population) = (ages, values, population);

    /// <summary>The age groups.</summary>
    public AgeGroups Ages { get; }

    /// <summary>From deaths and population, which can be summed into any wider groups and give a crude rate.</summary>
    public static ReferenceRates FromCounts(AgeGroups ages, IReadOnlyList<double> deaths, IReadOnlyList<double> population) =>
        new(ages, Checks.NonNegative(ages, deaths, "deaths"), Checks.NonNegative(ages, population, "population"));

    /// <summary>From deaths per person-year. The population compared with them needs the same age groups, or finer ones.</summary>
    public static ReferenceRates FromRates(AgeGroups ages, IReadOnlyList<double> rates) => new(ages, Checks.NonNegative(ages, rates, "nmx"), null);

    /// <summary>The rates in groups to which <paramref name="data"/> can be summed, and the crude rate over them.</summary>
    internal (AgeGroups Ages, double[] Rates, double? Crude) Match(AgeGroups data, List<Note> notes)
    {
        AgeGroups common = AgeMatching.Common(data, Ages, Name, notes);
        if (population is null)
        {
            return (common, [.. common.Select(RateOf)], null);
        }

        var (used, people) = AgeMatching.Populated(Ages, population, common, Name, notes);
        ImmutableArray<double> deaths = Ages.Sum(values, used);
        return (used, [.. deaths.Select((count, i) => count / people[i])], deaths.Sum() / people.Sum());
    }

    private double RateOf(AgeGroup age) => Ages.IndexOf(age.Start) is int index && Ages[index] == age
        ? values[index]
        : throw new MortalityDataException(
            $"The reference has several rates within ages {age}, and rates cannot be summed. Give its deaths and population, or its rates in the data's groups.",
            "age", age);
}
