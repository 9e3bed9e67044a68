namespace Graunt;

/// <summary>A life table whose deaths are shared among causes. Every column has one value for each age group of <see cref="Table"/>.</summary>
public sealed class MultipleDecrementTable
{
    private readonly Dictionary<string, ImmutableArray<double>> shares;

    private MultipleDecrementTable(LifeTable table, CauseShares input)
    {
        List<Note> notes = [];
        (Table, Causes) = (table, [.. input.Causes]);
        shares = input.On(table, notes);
        Notes = [.. notes];
    }

    /// <summary>The life table for all causes.</summary>
    public LifeTable Table { get; }

    /// <summary>The causes, in the order given.</summary>
    public ImmutableArray<string> Causes { get; }

    /// <summary>Each assumption behind the causes' shares. The life table has its own.</summary>
    public ImmutableArray<Note> Notes { get; }

    /// <summary>Shares a table's deaths in proportion to counts of deaths.</summary>
    /// <param name="table">The life table for all causes.</param>
    /// <param name="ages">The age groups of the counts, which need not be the table's.</param>
    /// <param name="causes">Each cause's name and deaths.</param>
    /// <param name="allCauses">The deaths from all causes, where they are not the sum of those listed.</param>
    public static MultipleDecrementTable FromCounts(
        LifeTable table, AgeGroups ages, IEnumerable<(string Cause, IReadOnlyList<double> Deaths)> causes, IReadOnlyList<double>? allCauses = null)
    {
        ArgumentNullException.ThrowIfNull(table);
        return new(table, new(ages, causes, allCauses, areRates: false));
    }

    /// <summary>Shares a table's deaths in proportion to death rates.</summary>
    /// <param name="table">The life table for all causes.</param>
    /// <param name="ages">The age groups of the rates, which need not be the table's.</param>
    /// <param name="causes">Each cause's name and death rates.</param>
    /// <param name="allCauses">The rates for all causes, where they are not the sum of those listed.</param>
    public static MultipleDecrementTable FromRates(
        LifeTable table, AgeGroups ages, IEnumerable<(string Cause, IReadOnlyList<double> Rates)> causes, IReadOnlyList<double>? allCauses = null)
    {
        ArgumentNullException.ThrowIfNull(table);
        return new(table, new(ages, causes, allCauses, areRates: true));
    }

    /// <summary>R: the cause's share of each age group's deaths.</summary>
    public ImmutableArray<double> SharesOf(string cause) => shares.TryGetValue(cause, out ImmutableArray<double> found)
        ? found
        : throw new ArgumentException($"There is no cause \"{cause}\". The causes are {string.Join(", ", Causes.Take(20))}.", nameof(cause));

    /// <summary>nqx by cause: the probability of dying of it in the group, with the other causes at work.</summary>
    public ImmutableArray<double> ProbabilitiesOf(string cause) => PartOf(Table.Probabilities, cause).Frozen();

    /// <summary>ndx by cause: the table's deaths from it.</summary>
    public ImmutableArray<double> DeathsOf(string cause) => PartOf(Table.Deaths, cause).Frozen();

    /// <summary>lx by cause: the number alive at the start of the group who will die of it.</summary>
    public ImmutableArray<double> SurvivorsOf(string cause)
    {
        double[] survivors = PartOf(Table.Deaths, cause);
        for (int i = survivors.Length - 2; i >= 0; i--)
        {
            survivors[i] += survivors[i + 1];
        }

        return survivors.Frozen();
    }

    /// <summary>The probability of ever dying of the cause, from the table's first age.</summary>
    public double ProbabilityOfDyingOf(string cause) => PartOf(Table.Deaths, cause).Sum() / Table.Survivors[0];

    /// <summary>The table as it would be without a cause, or with less of it.</summary>
    /// <param name="cause">One of <see cref="Causes"/>.</param>
    /// <param name="reduction">The part of the cause's death rate that is removed, from 0 to 1.</param>
    /// <param name="method">How it is taken out.</param>
    public CauseElimination Eliminate(string cause, double reduction = 1, EliminationMethod method = EliminationMethod.Rates)
    {
        Checks.Require(reduction is >= 0 and <= 1, "reduction", $"The reduction is {reduction}, but it must lie between 0 and 1: a quarter is 0.25.");
        return new(Table, cause, SharesOf(cause), reduction, Checks.Defined(method));
    }

    private double[] PartOf(ImmutableArray<double> column, string cause) => [.. SharesOf(cause).Select((share, i) => share * column[i])];
}
