namespace Graunt.Data;

/// <summary>Figures by age, in groups. A group's values are gathered when it is asked for, so any thread may ask for any group.</summary>
/// <param name="Keys">The groups' labels.</param>
/// <param name="Tables">The tables as they were understood, in long form and with their roles.</param>
/// <param name="GroupAt">Makes the group at a position in <paramref name="Keys"/>.</param>
internal sealed record Dataset(GroupKeys Keys, IReadOnlyList<Table> Tables, Func<int, Group> GroupAt)
{
    public int Count => Keys.Count;

    public Place Place => Tables[0].Place;

    public bool Has(Role role) => Tables.Any(table => table[role] is not null);
}
