namespace Graunt;

/// <summary>A life table, abridged or complete. Every column has one value for each of <see cref="Ages"/>, and m = d/L in each group.</summary>
/// <remarks>The factories throw <see cref="MortalityDataException"/> for data that gives no table, and list each repair in <see cref="Notes"/>.</remarks>
public sealed partial class LifeTable
{
    /// <summary>The age groups, which end in an open one. They differ from the input's where the oldest ages were pooled or extended.</summary>
    public AgeGroups Ages { get; }

    /// <summary>The choices that the table was made with.</summary>
    public LifeTableOptions Options { get; }

    /// <summary>nmx: deaths per person-year.</summary>
    public ImmutableArray<double> Rates { get; }

    /// <summary>nax: the years lived in the group by those who die in it.</summary>
    public ImmutableArray<double> SeparationFactors { get; }

    /// <summary>nqx: the probability of dying in the group, for someone alive at its start.</summary>
    public ImmutableArray<double> Probabilities { get; }

    /// <summary>lx: the number alive at the start of the group.</summary>
    public ImmutableArray<double> Survivors { get; }

    /// <summary>ndx: the table's deaths in the group.</summary>
    public ImmutableArray<double> Deaths { get; }

    /// <summary>nLx: the person-years lived in the group.</summary>
    public ImmutableArray<double> PersonYears { get; }

    /// <summary>Tx: the person-years lived from the start of the group up.</summary>
    public ImmutableArray<double> PersonYearsAbove { get; }

    /// <summary>ex: the years left to live at the start of the group.</summary>
    public ImmutableArray<double> Expectancies { get; }

    /// <summary>Each assumption or repair behind the table.</summary>
    public ImmutableArray<Note> Notes { get; }

    /// <summary>The deaths counted in each group, where the table was made from counts.</summary>
    internal double[]? ObservedDeaths { get; }

    /// <summary>A table from deaths and the person-years (or mid-year population) in which they occurred.</summary>
    public static LifeTable FromCounts(AgeGroups ages, IReadOnlyList<double> deaths, IReadOnlyList<double> population, LifeTableOptions? options = null) =>
        Build(ScheduleInput.FromCounts(ages, deaths, population, options ?? LifeTableOptions.Default));

    /// <summary>A table from nmx, in deaths per person-year.</summary>
    public static LifeTable FromRates(AgeGroups ages, IReadOnlyList<double> rates, LifeTableOptions? options = null) =>
        Build(ScheduleInput.FromRates(ages, rates, options ?? LifeTableOptions.Default));

    /// <summary>A table from nqx. The open group's value is not used.</summary>
    public static LifeTable FromProbabilities(AgeGroups ages, IReadOnlyList<double> probabilities, LifeTableOptions? options = null) =>
        Build(ScheduleInput.FromProbabilities(ages, probabilities, options ?? LifeTableOptions.Default));

    /// <summary>A table from lx, on any radix.</summary>
    public static LifeTable FromSurvivors(AgeGroups ages, IReadOnlyList<double> survivors, LifeTableOptions? options = null) =>
        Build(ScheduleInput.FromSurvivors(ages, survivors, options ?? LifeTableOptions.Default));

    /// <summary>Whether a group begins at this age, so that the table has values for it.</summary>
    public bool HasAge(int age) => Ages.IndexOf(age) >= 0;

    /// <summary>Life expectancy at an age at which a group begins.</summary>
    public double ExpectancyAt(int age) => Expectancies[IndexOf(age)];

    /// <summary>The probability of living from the table's first age to an age at which a group begins.</summary>
    public double SurvivalTo(int age) => Survivors[IndexOf(age)] / Survivors[0];

    /// <summary>The probability of dying between two exact ages at which groups begin: 45q15 is <c>ProbabilityOfDying(15, 60)</c>.</summary>
    public double ProbabilityOfDying(int from, int to)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(to, from);
        double dying = 0;
        for (int i = IndexOf(from), end = IndexOf(to); i < end; i++)
        {
            dying += (1 - dying) * Probabilities[i];
        }

        return dying;
    }

    private int IndexOf(int age) => Ages.IndexOf(age) is int index and >= 0
        ? index
        : throw new ArgumentOutOfRangeException(nameof(age), age, $"No age group begins there. The groups are {Ages}.");
}
