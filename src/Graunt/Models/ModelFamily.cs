namespace Graunt;

/// <summary>An age pattern of mortality, which gives a whole life table from one or two known figures.</summary>
/// <remarks>A figure beyond the family's tables throws <see cref="MortalityDataException"/>, with the range in its message.</remarks>
public abstract class ModelFamily
{
    /// <summary>Published figures are rounded, so one this near the end of a range counts as the end.</summary>
    private const double YearsOfSlack = 0.005, ProbabilityOfSlack = 1e-5;

    private readonly ModelSchedule[]?[] ladders = new ModelSchedule[3][];

    private protected ModelFamily(string name, string description, string source) => (Name, Description, Sources) = (name, description, [source]);

    /// <summary>Coale and Demeny's average pattern.</summary>
    public static CoaleDemenyFamily West { get; } = new(CoaleDemenyRegion.West, "west", "West");

    /// <summary>Coale and Demeny's pattern with low infant mortality for the level at ages 1-4.</summary>
    public static CoaleDemenyFamily North { get; } = new(CoaleDemenyRegion.North, "north", "North");

    /// <summary>Coale and Demeny's pattern with high infant mortality for the level at ages 1-4.</summary>
    public static CoaleDemenyFamily East { get; } = new(CoaleDemenyRegion.East, "east", "East");

    /// <summary>Coale and Demeny's pattern with high mortality under 5 and over 65.</summary>
    public static CoaleDemenyFamily South { get; } = new(CoaleDemenyRegion.South, "south", "South");

    /// <summary>The United Nations pattern with high mortality in childhood and early adult life, and low mortality in old age.</summary>
    public static ModelFamily LatinAmerican { get; } = new UnitedNationsFamily(0, "latin-american", "Latin American");

    /// <summary>The United Nations pattern with very high infant mortality.</summary>
    public static ModelFamily Chilean { get; } = new UnitedNationsFamily(1, "chilean", "Chilean");

    /// <summary>The United Nations pattern with high mortality under 15 and over 55.</summary>
    public static ModelFamily SouthAsian { get; } = new UnitedNationsFamily(2, "south-asian", "South Asian");

    /// <summary>The United Nations pattern with very high mortality at older ages.</summary>
    public static ModelFamily FarEastern { get; } = new UnitedNationsFamily(3, "far-eastern", "Far Eastern");

    /// <summary>The average of the United Nations patterns.</summary>
    public static ModelFamily General { get; } = new UnitedNationsFamily(4, "general", "General");

    /// <summary>The model of Wilmoth and others, which can also take a second figure.</summary>
    public static LogQuadraticFamily LogQuadratic { get; } = new();

    /// <summary>The ten families.</summary>
    public static ImmutableArray<ModelFamily> All { get; } = [West, North, East, South, LatinAmerican, Chilean, SouthAsian, FarEastern, General, LogQuadratic];

    /// <summary>The short name, as the command line takes it.</summary>
    public string Name { get; }

    /// <summary>The family in words: "Coale-Demeny West".</summary>
    public string Description { get; }

    /// <summary>The works that define the family.</summary>
    public ImmutableArray<string> Sources { get; }

    /// <summary>The number of tables in the ladder, which runs from the highest mortality to the lowest.</summary>
    internal abstract int Rungs { get; }

    /// <summary>The table with this life expectancy at birth.</summary>
    public ModelLifeTable AtExpectancy(double expectancy, Sex sex)
    {
        double least = Rung(0, Checks.Defined(sex)).Expectancy, most = Rung(Rungs - 1, sex).Expectancy;
        return expectancy >= least - YearsOfSlack && expectancy <= most + YearsOfSlack
            ? SolveForExpectancy(Math.Clamp(expectancy, least, most), sex)
            : throw new MortalityDataException(
                Invariant($"A life expectancy of {expectancy} is outside {Describe(sex)}, which run from {least:0.##} to {most:0.##} years."), "e0");
    }

    /// <summary>The table with this probability of dying between two exact ages: 5q0 is from 0 to 5, and 45q15 from 15 to 60.</summary>
    public ModelLifeTable AtProbabilityOfDying(int from, int to, double probability, Sex sex) => Find(from, to, probability, sex)
        ?? throw new MortalityDataException(
            Invariant($"A probability of {probability} of dying between ages {from} and {to} is outside {Describe(sex)}, ")
            + Invariant($"which run from {Ladder(sex)[^1].ProbabilityOfDying(from, to):0.#####} to {Ladder(sex)[0].ProbabilityOfDying(from, to):0.#####}."),
            "probability");

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <summary>As <see cref="AtProbabilityOfDying"/>, with null beyond the family's tables.</summary>
    internal ModelLifeTable? Find(int from, int to, double probability, Sex sex)
    {
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(to, from);
        ModelSchedule[] ladder = Ladder(sex);
        double Excess(int rung) => ladder[rung].SurvivalTo(to) - (1 - probability) * ladder[rung].SurvivalTo(from);
        if (!(probability <= ladder[0].ProbabilityOfDying(from, to) + ProbabilityOfSlack && probability >= ladder[^1].ProbabilityOfDying(from, to) - ProbabilityOfSlack))
        {
            return null;
        }

        int below = 0;
        while (below < Rungs - 2 && Excess(below + 1) < 0)
        {
            below++;
        }

        return SolveForProbability(from, to, probability, sex, below + Math.Clamp(Excess(below) / (Excess(below) - Excess(below + 1)), 0, 1));
    }

    internal ModelSchedule[] Ladder(Sex sex) => ladders[(int)Checks.Defined(sex)] ??= [.. Enumerable.Range(0, Rungs).Select(rung => Rung(rung, sex))];

    /// <summary>The table at a position on the ladder, interpolated linearly between rungs.</summary>
    internal ModelLifeTable OnLadder(double position, Sex sex)
    {
        int below = Math.Min((int)position, Rungs - 2);
        return Table(Ladder(sex)[below].MixedWith(Ladder(sex)[below + 1], position - below), position, sex);
    }

    private protected abstract ModelSchedule Rung(int rung, Sex sex);

    private protected abstract ModelLifeTable SolveForExpectancy(double expectancy, Sex sex);

    /// <summary>The manuals interpolate between printed tables, so by default the position found on the ladder is the answer.</summary>
    private protected virtual ModelLifeTable SolveForProbability(int from, int to, double probability, Sex sex, double position) => OnLadder(position, sex);

    private protected virtual ModelLifeTable Table(ModelSchedule schedule, double position, Sex sex) => new(this, sex, schedule);

    private string Describe(Sex sex) => $"the {Description} tables for {sex switch { Sex.Male => "males", Sex.Female => "females", _ => "both sexes" }}";
}
