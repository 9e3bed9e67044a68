namespace Graunt.Data;

/// <summary>A group made of one series, or of several that are summed or that supply different roles.</summary>
internal sealed class SeriesGroup(Series[] parts, List<Note> notes) : Group(notes)
{
    public override Sex Sex => Array.Find(parts, part => part.Frame[Roles.Sex] is not null) is not Series first ? parts[0].Frame.Options.Sex ?? Sex.Both
        : Array.TrueForAll(parts, part => part.Sex == first.Sex || part.Frame[Roles.Sex] is null) ? first.Sex ?? Sex.Both : Sex.Both;

    public override AgeGroups Ages => field ??= parts.Length == 1 ? parts[0].Ages : parts.Select(part => part.Ages).Aggregate((a, b) => a.CommonWith(b));

    public override IReadOnlyList<string> Causes => field ??= [.. parts.SelectMany(part => part.Causes).Distinct()];

    public override bool HasAllCauseTotal => parts.Any(part => part.HasAllCauseTotal);

    public override bool Has(Role role) => Holder(role) is not null;

    public override double[] Values(Role role, string? cause = null) => Combine(role, required: true, cause);

    public override double[] OptionalValues(Role role) => Combine(role, required: false, cause: null);

    public override string[] Texts(Role role) => parts is [Series only] ? only.Texts(role) : Array.ConvertAll(OptionalValues(role), value => double.IsNaN(value) ? "" : $"{value:R}");

    public override double? Single(Role role)
    {
        double? single = null;
        foreach (Series part in parts)
        {
            double? value = part.Frame[role] is null ? null : part.Single(role);
            single = single is null || value is null || value == single ? value ?? single : throw CannotSum(role);
        }

        return single;
    }

    public override Place PlaceOf(Role? role = null, AgeGroup? age = null) => (Holder(role) ?? parts[0]).PlaceOf(role, age);

    private Series? Holder(Role? role)
    {
        foreach (Series part in parts)
        {
            if (role is not null && part.Frame[role] is not null)
            {
                return part;
            }
        }

        return null;
    }

    private double[] Combine(Role role, bool required, string? cause)
    {
        double[]? sum = null;
        foreach (Series part in parts)
        {
            if (part.Frame[role] is null)
            {
                continue;
            }

            bool regrouped = !part.Ages.Equals(Ages);
            if (role.Kind != RoleKind.Count && (regrouped || sum is not null))
            {
                throw CannotSum(role);
            }

            double[] values = part.Values(role, required, cause);
            values = regrouped ? [.. part.Ages.Sum(values, Ages)] : values;
            sum = sum is null ? values : [.. sum.Zip(values, (a, b) => a + b)];
        }

        return sum ?? throw new InputException($"no column holds {role} ({role.Description}). Name one with --column {role}=HEADER.", PlaceOf());
    }

    private InputException CannotSum(Role role) =>
        new($"{role} cannot be summed over rows, as counts can. Add the columns that tell the rows apart to --by, or choose rows with --where.", PlaceOf(role));
}
