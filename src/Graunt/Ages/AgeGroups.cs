using System.Collections;

namespace Graunt;

/// <summary>Consecutive age groups of any widths, youngest first, with no gap or overlap. Only the last may be open.</summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Naming", "CA1710", Justification = "The field's own term.")]
public sealed class AgeGroups : IReadOnlyList<AgeGroup>, IEquatable<AgeGroups>
{
    private readonly AgeGroup[] groups;
    private readonly int[] indexByAge;
    private readonly double[] widths;
    private readonly double firstAge;

    /// <summary>Checks that the groups follow one another.</summary>
    public AgeGroups(IEnumerable<AgeGroup> groups)
    {
        ArgumentNullException.ThrowIfNull(groups);
        this.groups = [.. groups];
        if (this.groups.Length == 0)
        {
            throw new ArgumentException("At least one age group is needed.", nameof(groups));
        }

        for (int i = 1; i < Count; i++)
        {
            if (this[i - 1].End != this[i].Start)
            {
                throw new ArgumentException($"The age group {this[i]} does not follow {this[i - 1]}.", nameof(groups));
            }
        }

        firstAge = Start;
        widths = Array.ConvertAll(this.groups, group => (double)(group.Width ?? 0));
        indexByAge = new int[this[^1].Start - Start];
        for (int i = 0; i < Count - 1; i++)
        {
            indexByAge.AsSpan(this[i].Start - Start, this[i + 1].Start - this[i].Start).Fill(i);
        }
    }

    /// <inheritdoc/>
    public int Count => groups.Length;

    /// <summary>The first age of the first group.</summary>
    public int Start => groups[0].Start;

    /// <summary>The exact age at which the last group ends; null if it is open.</summary>
    public int? End => groups[^1].End;

    /// <summary>Whether the last group has no upper bound.</summary>
    public bool IsOpen => groups[^1].IsOpen;

    /// <summary>The number of groups that have an upper bound.</summary>
    internal int ClosedCount => IsOpen ? Count - 1 : Count;

    /// <inheritdoc/>
    public AgeGroup this[int index] => groups[index];

    /// <summary>0, 1-4, 5-9 and so on, up to an open group.</summary>
    public static AgeGroups Abridged(int openAge) => FromStarts(Steps(openAge, 5).Concat(openAge > 0 ? [1] : []).Order());

    /// <summary>0-4, 5-9 and so on, up to an open group.</summary>
    public static AgeGroups FiveYears(int openAge) => FromStarts(Steps(openAge, 5));

    /// <summary>0, 1, 2 and so on, up to an open group.</summary>
    public static AgeGroups SingleYears(int openAge) => FromStarts(Steps(openAge, 1));

    /// <summary>Groups that begin at these ages. The last is open unless <paramref name="end"/> closes it.</summary>
    public static AgeGroups FromStarts(IEnumerable<int> starts, int? end = null)
    {
        ArgumentNullException.ThrowIfNull(starts);
        int[] ages = [.. starts];
        return new(ages.Select((start, i) => (i + 1 < ages.Length ? ages[i + 1] : end) switch
        {
            null => AgeGroup.Open(start),
            int next when next > start => AgeGroup.Closed(start, next - start),
            int next => throw new ArgumentException(Invariant($"Ages must rise, but {next} follows {start}."), nameof(starts)),
        }));
    }

    /// <summary>The position of the group that begins at this age, or -1.</summary>
    public int IndexOf(int start)
    {
        int index = IndexContaining(start);
        return index >= 0 && groups[index].Start == start ? index : -1;
    }

    /// <summary>The position of the group in which an exact age falls, or -1.</summary>
    public int IndexContaining(double age)
    {
        double years = age - firstAge;
        return years >= 0 && years < indexByAge.Length ? indexByAge[double.ConvertToIntegerNative<int>(years)] : groups[^1].Contains(age) ? Count - 1 : -1;
    }

    /// <summary>The same groups, with those from <paramref name="openAge"/> up made one open group.</summary>
    public AgeGroups WithOpenAge(int openAge)
    {
        int index = IndexOf(openAge);
        return index >= 0
            ? new([.. groups.AsSpan(0, index), AgeGroup.Open(openAge)])
            : throw new MortalityDataException(Invariant($"No age group begins at {openAge}, so the open group cannot. The groups are {this}."), "open_age");
    }

    /// <summary>The finest grouping to which both this and <paramref name="other"/> can be summed, over the ages that both cover.</summary>
    public AgeGroups CommonWith(AgeGroups other)
    {
        ArgumentNullException.ThrowIfNull(other);
        if (Equals(other))
        {
            return this;
        }

        int[] bounds = [.. Bounds().Intersect(other.Bounds())];
        bool open = IsOpen && other.IsOpen;
        return bounds.Length < (open ? 1 : 2)
            ? throw new MortalityDataException($"The age groups {this} and {other} have no bounds in common.", "age")
            : open ? FromStarts(bounds) : FromStarts(bounds[..^1], bounds[^1]);
    }

    /// <summary>Sums counts in these groups into wider ones. Ages outside <paramref name="wider"/> are left out.</summary>
    public ImmutableArray<double> Sum(IReadOnlyList<double> counts, AgeGroups wider)
    {
        ArgumentNullException.ThrowIfNull(wider);
        double[] values = Checks.OnePerGroup(this, counts, nameof(counts));
        double[] sums = new double[wider.Count];
        for (int target = 0; target < wider.Count; target++)
        {
            AgeGroup group = wider[target];
            int first = IndexOf(group.Start), last = group.End == End ? Count : group.End is int end ? IndexOf(end) : -1;
            if (first < 0 || last < 0)
            {
                throw new MortalityDataException($"The age groups {this} cannot be summed to make {group}.", "age", group);
            }

            for (int i = first; i < last; i++)
            {
                sums[target] += values[i];
            }
        }

        return sums.Frozen();
    }

    /// <inheritdoc/>
    public bool Equals(AgeGroups? other) => ReferenceEquals(this, other) || (other is not null && groups.AsSpan().SequenceEqual(other.groups));

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as AgeGroups);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Count, groups[0], groups[^1]);

    /// <inheritdoc/>
    public IEnumerator<AgeGroup> GetEnumerator() => ((IEnumerable<AgeGroup>)groups).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The first and last few labels.</summary>
    public override string ToString() => Count <= 6
        ? string.Join(", ", groups)
        : $"{groups[0]}, {groups[1]}, {groups[2]}, …, {groups[^2]}, {groups[^1]}";

    /// <summary>The width of a closed group.</summary>
    internal double WidthOf(int index) => widths[index];

    /// <summary>The middle of a closed group.</summary>
    internal double MidpointOf(int index) => groups[index].Start + WidthOf(index) / 2;

    private IEnumerable<int> Bounds() => groups.Select(group => group.Start).Concat(End is int end ? [end] : []);

    private static IEnumerable<int> Steps(int openAge, int step) => openAge >= 0 && openAge % step == 0
        ? Enumerable.Range(0, openAge / step + 1).Select(i => i * step)
        : throw new ArgumentOutOfRangeException(nameof(openAge), openAge, Invariant($"The open age must be 0 or more, and a multiple of {step}."));
}
