namespace Graunt.Data;

/// <summary>
/// One population's values by age. Faults in its cells surface as <see cref="InputException"/> only when they are asked for,
/// so a bad group, or a bad column that nobody needs, stops nothing else.
/// </summary>
internal abstract class Group(List<Note> notes)
{
    /// <summary>What was assumed in reading the group. An analysis adds its own.</summary>
    public List<Note> Notes => notes;

    /// <summary>From the sex column, else --sex, else both.</summary>
    public abstract Sex Sex { get; }

    /// <summary>The age groups; 0+ alone where the data has no ages.</summary>
    public abstract AgeGroups Ages { get; }

    /// <summary>The causes of death, as typed, without any total.</summary>
    public virtual IReadOnlyList<string> Causes => [];

    /// <summary>Whether the data gives all causes together, which <see cref="Values"/> then returns in place of the causes' sum.</summary>
    public virtual bool HasAllCauseTotal => false;

    public abstract bool Has(Role role);

    /// <summary>One value for each age group, for all causes or for one. A missing value is an error.</summary>
    public abstract double[] Values(Role role, string? cause = null);

    /// <summary>As <see cref="Values"/>, with NaN where a cell is empty or marked as missing.</summary>
    public abstract double[] OptionalValues(Role role);

    /// <summary>The cells as typed, one for each age group.</summary>
    public abstract string[] Texts(Role role);

    /// <summary>A value that holds for the whole group; null where the column is absent or blank.</summary>
    public abstract double? Single(Role role);

    /// <summary>A cell, or with no age its column, or with no role its row.</summary>
    public abstract Place PlaceOf(Role? role = null, AgeGroup? age = null);
}
