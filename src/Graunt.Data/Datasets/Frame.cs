namespace Graunt.Data;

/// <summary>A table in long form, with its roles and numbers read: one row for each age (and cause) of each series.</summary>
internal sealed class Frame
{
    private readonly Dictionary<Role, Column> byRole;
    private readonly AgeLabel[] ageLabels;
    private (int[] Codes, AgeLayout Layout)[] recentLayouts = [];

    public Frame(Table table, ReadOptions options, bool causeIsGroup)
    {
        (Table, Options, Age, Cause) = (table, options, table[Roles.Age], causeIsGroup ? null : table[Roles.Cause]);
        byRole = table.Columns.Where(column => column.Role is not null).DistinctBy(column => column.Role).ToDictionary(column => column.Role!);
        ageLabels = Age?.ParseDistinct(AgeLabel.Parse) ?? [];
        IsAllCauses = Cause?.ParseDistinct(cause => Words.Fold(cause) is "" or "all causes" or "all" or "total") ?? [];
        Sexes = table[Roles.Sex]?.ParseDistinct(SexLabels.Parse) ?? [];
    }

    public Table Table { get; }

    public ReadOptions Options { get; }

    public Column? Age { get; }

    /// <summary>The cause column, where causes lie within a series.</summary>
    public Column? Cause { get; }

    /// <summary>By the code of a cause.</summary>
    public bool[] IsAllCauses { get; }

    /// <summary>By the code of a cell in the sex column.</summary>
    public Sex?[] Sexes { get; }

    public Column? this[Role role] => byRole.GetValueOrDefault(role);

    public AgeLayout LayoutOf(ReadOnlySpan<int> rows)
    {
        if (Age is null)
        {
            return AgeLayout.AllAges(rows.Length);
        }

        foreach (var (codes, known) in recentLayouts)
        {
            int same = 0;
            while (codes.Length == rows.Length && same < codes.Length && codes[same] == Age.Codes[rows[same]])
            {
                same++;
            }

            if (same == rows.Length)
            {
                return known;
            }
        }

        int[] copy = rows.ToArray();
        AgeLayout layout = AgeLayout.Read(Age, ageLabels, this[Roles.Width], copy, Options);

        // Replaced whole, so that threads may share it without a lock.
        recentLayouts = [(Array.ConvertAll(copy, row => Age.Codes[row]), layout), .. recentLayouts.Take(7)];
        return layout;
    }
}
