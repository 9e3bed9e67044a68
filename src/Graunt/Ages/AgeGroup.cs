namespace Graunt;

/// <summary>Exact ages from <see cref="Start"/> up to, but not including, <see cref="End"/>. The default value is 0+, all ages.</summary>
public readonly record struct AgeGroup
{
    private readonly int width;

    private AgeGroup(int start, int width) => (Start, this.width) = (start, width);

    /// <summary>x, the first age.</summary>
    public int Start { get; }

    /// <summary>n, in years; null for the open group.</summary>
    public int? Width => IsOpen ? null : width;

    /// <summary>The first age of the next group; null for the open group.</summary>
    public int? End => Start + Width;

    /// <summary>Whether the group has no upper bound.</summary>
    public bool IsOpen => width == 0;

    /// <summary>The group of <paramref name="start"/> years and over.</summary>
    public static AgeGroup Open(int start)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(start);
        return new(start, 0);
    }

    /// <summary>The group of <paramref name="width"/> years from <paramref name="start"/>: 15-19 is <c>Closed(15, 5)</c>.</summary>
    public static AgeGroup Closed(int start, int width)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(start);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(width);
        return new(start, width);
    }

    /// <summary>Whether an exact age falls in the group.</summary>
    public bool Contains(double age) => age >= Start && (IsOpen || age < Start + width);

    /// <summary>Whether all of another group falls in this one.</summary>
    public bool Contains(AgeGroup other) => other.Start >= Start && (IsOpen || other.End <= End);

    /// <summary>The usual label: <c>0</c>, <c>1-4</c> or <c>85+</c>.</summary>
    public override string ToString() => width switch
    {
        0 => Invariant($"{Start}+"),
        1 => Invariant($"{Start}"),
        _ => Invariant($"{Start}-{Start + width - 1}"),
    };
}
