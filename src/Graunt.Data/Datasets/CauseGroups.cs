namespace Graunt.Data;

/// <summary>--by cause. Causes are read within their population first, so one with no row at an age has no deaths there.</summary>
internal static class CauseGroups
{
    private const string AllCauses = "All causes";

    public static Dataset Split(Dataset data, string header)
    {
        (int Group, string? Cause)[] pairs = [.. Enumerable.Range(0, data.Count).SelectMany(group => CausesOf(data, group).Select(cause => (group, cause)))];
        int[] owners = [.. pairs.Select(pair => pair.Group)];
        Column causes = GroupKeys.FromLabels([header], [.. pairs.Select(pair => new[] { pair.Cause ?? AllCauses })]).Columns[0] with { Role = Roles.Cause };
        return data with
        {
            Keys = new([.. data.Keys.Columns.Select(column => column.Take(owners)), causes], pairs.Length),
            GroupAt = index => new OneCause(data.GroupAt(pairs[index].Group), pairs[index].Cause),
        };
    }

    private static string?[] CausesOf(Dataset data, int index)
    {
        try
        {
            Group group = data.GroupAt(index);
            return group.HasAllCauseTotal || group.Causes.Count == 0 ? [.. group.Causes, null] : [.. group.Causes];
        }
        catch (InputException)
        {
            // The fault comes again, and is reported, when the group is computed.
            return [null];
        }
    }

    private sealed class OneCause(Group whole, string? own) : Group(whole.Notes)
    {
        public override Sex Sex => whole.Sex;

        public override AgeGroups Ages => whole.Ages;

        public override bool Has(Role role) => whole.Has(role);

        public override double[] Values(Role role, string? cause = null) => whole.Values(role, role.SplitsByCause ? own : null);

        public override double[] OptionalValues(Role role) => role.SplitsByCause ? Values(role) : whole.OptionalValues(role);

        public override string[] Texts(Role role) => Array.ConvertAll(OptionalValues(role), value => $"{value:R}");

        public override double? Single(Role role) => whole.Single(role);

        public override Place PlaceOf(Role? role = null, AgeGroup? age = null) => whole.PlaceOf(role, age);
    }
}
