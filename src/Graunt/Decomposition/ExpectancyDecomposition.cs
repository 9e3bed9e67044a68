namespace Graunt;

/// <summary>The gap in life expectancy between two tables, shared among ages (Arriaga 1984) and causes. The parts sum to the gap.</summary>
public sealed class ExpectancyDecomposition
{
    /// <summary>The name, among <see cref="Causes"/>, of the deaths that no listed cause takes.</summary>
    public static string OtherCauses => "All other causes";

    private readonly OrderedDictionary<string, ImmutableArray<double>> byCause = [];

    private ExpectancyDecomposition(LifeTable first, LifeTable second)
    {
        Ages = first.Ages.CommonWith(second.Ages);
        (First, Second) = (first.ExpectancyAt(Ages.Start), second.ExpectancyAt(Ages.Start));
        Contributions = ArriagaTerms.Contributions(first, second, Ages).Frozen();
        Notes = first.Ages.Equals(second.Ages) ? [] : [new("common-ages", $"The two tables have different age groups, so the gap is shared among those that both can form: {Ages}.")];
    }

    /// <summary>The finest age groups that both tables can form.</summary>
    public AgeGroups Ages { get; }

    /// <summary>The first table's life expectancy at the first of <see cref="Ages"/>.</summary>
    public double First { get; }

    /// <summary>The second table's.</summary>
    public double Second { get; }

    /// <summary><see cref="Second"/> less <see cref="First"/>, in years.</summary>
    public double Gap => Second - First;

    /// <summary>The years of the gap that are due to each age group.</summary>
    public ImmutableArray<double> Contributions { get; }

    /// <summary>The causes of either table, and <see cref="OtherCauses"/> where they leave deaths over. Empty where the tables have no causes.</summary>
    public ImmutableArray<string> Causes { get; private set; } = [];

    /// <summary>Each assumption behind the decomposition.</summary>
    public ImmutableArray<Note> Notes { get; private set; }

    /// <summary>The change from one table to another, by age.</summary>
    public static ExpectancyDecomposition Between(LifeTable first, LifeTable second)
    {
        ArgumentNullException.ThrowIfNull(first);
        ArgumentNullException.ThrowIfNull(second);
        return new(first, second);
    }

    /// <summary>The change from one table to another, by age and cause. A cause that one of them lacks has no deaths there.</summary>
    public static ExpectancyDecomposition Between(MultipleDecrementTable first, MultipleDecrementTable second)
    {
        ArgumentNullException.ThrowIfNull(first);
        ArgumentNullException.ThrowIfNull(second);
        ExpectancyDecomposition result = new(first.Table, second.Table);
        List<Note> notes = [.. result.Notes];
        foreach (var (cause, years) in new CauseSplit(first, second, result.Ages).Share(result.Contributions, notes))
        {
            result.byCause[cause] = years.Frozen();
        }

        (result.Causes, result.Notes) = ([.. result.byCause.Keys], [.. notes]);
        return result;
    }

    /// <summary>The years of the gap that are due to a cause in each age group.</summary>
    public ImmutableArray<double> ContributionsOf(string cause) =>
        byCause.TryGetValue(cause, out ImmutableArray<double> years) ? years : throw new ArgumentException($"There is no cause \"{cause}\".", nameof(cause));
}
