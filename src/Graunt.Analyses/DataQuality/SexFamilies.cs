namespace Graunt.Analyses;

/// <summary>Brings together the groups that differ only in sex, and gives each male and female pair a group for both.</summary>
internal sealed class SexFamilies
{
    private readonly int[] familyOf;
    private readonly Dictionary<int, (int Male, int Female, int Both)> pairs = [];

    public SexFamilies(GroupKeys keys)
    {
        (Keys, WithBoth, familyOf) = (keys, keys, [.. Enumerable.Range(0, keys.Count)]);
        if (keys.Columns.FirstOrDefault(column => column.Role == Roles.Sex) is not Column sexes)
        {
            return;
        }

        (Keys, int[][] families) = keys.Without(keys.Columns.ToList().IndexOf(sexes));
        Sex?[] parsed = sexes.ParseDistinct(SexLabels.Parse);
        List<int> added = [];
        foreach (var (family, members) in families.Index())
        {
            Array.ForEach(members, member => familyOf[member] = family);
            int[] Of(Sex sex) => [.. members.Where(member => parsed[sexes.Codes[member]] == sex)];
            if ((Of(Sex.Male), Of(Sex.Female)) is ([int male], [int female]))
            {
                int both = Of(Sex.Both).FirstOrDefault(keys.Count + added.Count);
                added.AddRange(both < keys.Count ? [] : [family]);
                pairs[both < keys.Count ? both : Math.Max(male, female)] = (male, female, both);
            }
        }

        Column Extended(Column column) => Column.Concat(
        [
            column,
            Keys.Columns.FirstOrDefault(kept => kept.Cells == column.Cells)?.Take([.. added])
                ?? Column.Constant(column.Header, Sex.Both.Name(), added.Count, new(column.Header)),
        ]);
        WithBoth = added.Count == 0 ? keys : new([.. keys.Columns.Select(Extended)], keys.Count + added.Count);
    }

    /// <summary>The families: the groups without their sex.</summary>
    public GroupKeys Keys { get; }

    /// <summary>The groups, and after them one for both sexes wherever a pair has none.</summary>
    public GroupKeys WithBoth { get; }

    public int FamilyOf(int group) => familyOf[group];

    /// <summary>The pair whose joint figures stand with this group: their own total if the data has one, and otherwise the later of the two.</summary>
    public (int Male, int Female)? PairEndingAt(int group) => pairs.TryGetValue(group, out var pair) ? (pair.Male, pair.Female) : null;

    /// <summary>The position in <see cref="WithBoth"/> under which those figures are printed.</summary>
    public int BothOf(int group) => pairs[group].Both;

    /// <summary>The group of the data that holds the figures of a position in <see cref="WithBoth"/>.</summary>
    public int HolderOf(int group) => group < familyOf.Length ? group : pairs.First(pair => pair.Value.Both == group).Key;
}
