namespace Graunt;

/// <summary>One table of a <see cref="ModelFamily"/>.</summary>
public sealed class ModelLifeTable
{
    internal ModelLifeTable(ModelFamily family, Sex sex, ModelSchedule schedule, double? level = null, params ImmutableArray<Note> notes) =>
        (Family, Sex, Schedule, Level, Notes) = (family, sex, schedule, level, notes);

    /// <summary>The family that it belongs to.</summary>
    public ModelFamily Family { get; }

    /// <summary>The sex that it describes.</summary>
    public Sex Sex { get; }

    /// <summary>The Coale-Demeny level, from 1 to 25; null in the other families.</summary>
    public double? Level { get; }

    /// <summary>Life expectancy at birth.</summary>
    public double ExpectancyAtBirth => Schedule.Expectancy;

    /// <summary>Cautions, such as that the table lies beyond the published ones.</summary>
    public ImmutableArray<Note> Notes { get; }

    internal ModelSchedule Schedule { get; }

    /// <summary>The probability of dying between two exact ages, each from 0 to 5 or a multiple of 5.</summary>
    public double ProbabilityOfDying(int from, int to)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(to, from);
        return Schedule.ProbabilityOfDying(from, to);
    }

    /// <summary>The abridged table with every column. It is open at 80 (Coale-Demeny), 85 (United Nations) or 110 (log-quadratic).</summary>
    public LifeTable ToLifeTable(double radix = 100_000) => Schedule.ToLifeTable(Sex, radix);

    /// <inheritdoc/>
    public override string ToString() => Invariant($"{Family.Description}, {Sex}, e0 = {ExpectancyAtBirth:F2}");
}
