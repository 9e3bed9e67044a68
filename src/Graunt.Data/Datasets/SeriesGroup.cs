namespace Graunt.Data;

/// <summary>A group made of one series, or of several that are summed or that supply different roles.</summary>
internal sealed class SeriesGroup(Series[] parts, List<Note> notes) : Group(notes)
{
    public override Sex Sex
    {
        get
        {
            Sex? sex = null;
            foreach (Series part in parts)
            {
                sex = part.Frame[Roles.Sex] is null ? sex : sex is null || sex == part.Sex ? part.Sex ?? Sex.Both : Sex.Both;
            }

            return sex ?? parts[0].Frame.Options.Sex ?? Sex.Both;
        }
    }

    public override AgeGroups Ages => field ??= parts.Length == 1 ? parts[0].Ages : CommonAges();

    public override IReadOnlyList<string> Causes => field ??= [.. parts.SelectMany(part => part.Causes).Distinct()];

    public override bool HasAllCauseTotal => parts.Any(part => part.HasAllCauseTotal);

    public override bool Has(Role role) => Holder(role) is not null;

    public override double[] Values(Role role, string? cause = null) => Combine(role, required: true, cause);

    public override double[] OptionalValues(Role role) => Combine(role, required: false, cause: null);

    public override string[] Texts(Role role) => parts.Where(part => part.Frame[role] is not null).ToArray() is [Series only] && only.Ages.Equals(Ages)
        ? only.Texts(role)
        : Array.ConvertAll(OptionalValues(role), value => double.IsNaN(value) ? "" : $"{value:R}");

    public override double? Single(Role role)
    {
        double?[] values = [.. parts.Where(part => part.Frame[role] is not null).Select(part => part.Single(role)).Where(value => value is not null)];
        return values.Length == 0 ? null : role.Kind == RoleKind.Count ? values.Sum() : values.Distinct().Count() == 1 ? values[0] : throw CannotSum(role);
    }

    public override Place PlaceOf(Role? role = null, AgeGroup? age = null) => (Holder(role) ?? parts[0]).PlaceOf(role, age);

    /// <summary>Whether a series' ages bind the group's. Those of a file of births, fertility or completeness do not.</summary>
    private static bool SetsAges(Series part) => part.Frame.Age is not null
        && part.Frame.Table.Columns.Any(column => column.Role is { IsNumber: true } role && role != Roles.Births && role != Roles.Fertility && role != Roles.Width);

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

    private AgeGroups CommonAges()
    {
        Series[] binding = parts.Any(SetsAges) ? [.. parts.Where(SetsAges)] : parts;
        AgeGroups common = binding.Select(part => part.Ages).Aggregate((a, b) => a.CommonWith(b));
        if (Array.Find(binding, part => part.Ages.Start != common.Start || part.Ages.End != common.End) is Series wider)
        {
            throw new InputException(
                $"these rows cover the ages {wider.Ages}, but others of the group cover {Array.Find(binding, part => part.Ages.Start != wider.Ages.Start || part.Ages.End != wider.Ages.End)!.Ages}, "
                + $"so some ages have no partner. Add the missing rows, or keep the ages in common with --ages {(common.End is int end ? AgeGroup.Closed(common.Start, end - common.Start) : AgeGroup.Open(common.Start))}.",
                wider.PlaceOf(null, null));
        }

        if (binding.Any(part => !part.Ages.Equals(common)))
        {
            Notes.Add(new("coarser-ages", $"The age groups differ, so counts were summed to those in common: {common}."));
        }

        return common;
    }

    private double[] Combine(Role role, bool required, string? cause)
    {
        double[]? sum = null, previous = null;

        // Each cause's unknown ages are spread within its series, so that the causes still sum to all causes.
        UnknownAges? pool = parts.Length > 1 && role.Kind == RoleKind.Count && Holder(role)?.Frame is { Cause: null } ? new() : null;
        foreach (Series part in parts)
        {
            if (part.Frame[role] is null)
            {
                continue;
            }

            double[] values = OnCommonAges(part, role, part.Values(role, required, cause, pool));
            if (sum is not null && role.Kind != RoleKind.Count)
            {
                throw CannotSum(role);
            }

            if (role == Roles.Population && previous is not null && values.AsSpan().SequenceEqual(previous))
            {
                Notes.Add(Note.Warning("population-repeats",
                    "Rows with the same population were summed. If they are one population under several causes, name that column with --column cause=HEADER."));
            }

            (sum, previous) = (sum is null ? values : sum.Plus(values), values);
        }

        pool?.Spread(sum!, role, cause: null, parts[0].Frame.Options, Notes);
        return sum ?? throw new InputException($"no column holds {role} ({role.Description}). Name one with --column {role}=HEADER.", PlaceOf());
    }

    private double[] OnCommonAges(Series part, Role role, double[] values) => part.Ages.Equals(Ages) ? values : Regrouped(part, role, values);

    private double[] Regrouped(Series part, Role role, double[] values)
    {
        if (SetsAges(part))
        {
            return role.Kind == RoleKind.Count ? [.. part.Ages.Sum(values, Ages)]
                : throw new InputException($"{role} is given for other age groups than the rest of the data, and it cannot be summed as counts can. Give both for the same ages.", part.PlaceOf(role, null));
        }

        InputException Unmatched() => new($"{role} is not given by the age groups of the other file ({Ages}). Give both for the same ages.", part.PlaceOf(role, null));
        return role == Roles.Deaths || role == Roles.Population ? throw Unmatched()
            : role.Kind == RoleKind.Count ? [.. Ages.Select((age, i) => values.Where((_, j) => Math.Max(0, Ages.IndexContaining(part.Ages[j].Start)) == i).Sum())]
            : [.. Ages.Select(age => part.Ages.IndexContaining(age.Start) is int j and >= 0
                ? part.Ages[j].Contains(age) ? values[j] : throw Unmatched()
                : age.Contains(part.Ages.Start) ? throw Unmatched() : 0)];
    }

    private InputException CannotSum(Role role) =>
        new($"{role} cannot be summed over rows, as counts can. Add the columns that tell the rows apart to --by, or choose rows with --where.", PlaceOf(role));
}
