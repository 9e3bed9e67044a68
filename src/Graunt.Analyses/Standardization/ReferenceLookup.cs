using System.Collections.Concurrent;

namespace Graunt.Analyses;

/// <summary>Gives each group of the data its reference rates: of the same sex, year or cause, where the reference has several.</summary>
internal sealed class ReferenceLookup
{
    private readonly SecondFile file;
    private readonly Func<int, Sex, int[]> match;
    private readonly ConcurrentDictionary<(int First, int Count, string? Cause), Entry> known = [];

    public ReferenceLookup(SecondFile file, GroupKeys keys, List<Note> notes)
    {
        (this.file, match) = (file, file.Matcher(keys));
        if (file.GroupHeaders.Any())
        {
            notes.Add(new("reference-matched", $"Each group was compared with the reference's rows of the same {Words.List(file.GroupHeaders.Select(Words.Quote))}."));
        }

        if (!HasCounts)
        {
            notes.Add(new("reference-rates", "The reference has rates but no counts, so it has no crude rate, and the standardized rate is empty."));
        }
    }

    private bool HasCounts => file.Has(Roles.Deaths) && file.Has(Roles.Population);

    public ReferenceRates For(Group group, int index, string? cause)
    {
        int[] positions = match(index, group.Sex);
        Entry entry = known.GetOrAdd((positions[0], positions.Length, cause), _ => Read(file.Groups(positions), cause));
        group.Notes.AddRange(entry.Notes);
        if (cause is not null ? !file.Has(Roles.Cause) : group.Causes.Count > 0 && !group.HasAllCauseTotal && !entry.Causes.SetEquals(group.Causes))
        {
            group.Notes.Add(Note.Warning("reference-causes",
                "The data's deaths are by cause, and the reference does not list the same causes. The ratio is right only if both count the same deaths."));
        }

        if (entry.Sex != Sex.Both && group.Sex != Sex.Both && entry.Sex != group.Sex)
        {
            group.Notes.Add(new("reference-sex", $"The reference is for {entry.Sex.Name()}s, but the data is for {group.Sex.Name()}s."));
        }

        return entry.Rates;
    }

    private Entry Read(Group[] groups, string? cause)
    {
        HashSet<string> causes = new(groups.SelectMany(group => group.Causes), StringComparer.OrdinalIgnoreCase);
        string? theirs = cause is null || !file.Has(Roles.Cause) ? null : causes.TryGetValue(cause, out string? found) ? found
            : throw new InputException($"the reference has no deaths from {Words.Quote(cause)}. Add them, or leave the cause out with --where.", groups[0].PlaceOf());
        List<Note> notes = [];
        ReferenceRates rates = HasCounts
            ? ReferenceRates.FromCounts(groups[0].Ages, file.Sum(groups, Roles.Deaths, theirs, notes), file.Sum(groups, Roles.Population, null, notes))
            : ReferenceRates.FromRates(groups[0].Ages, AsRates(file.Sum(groups, Roles.Rate, theirs, notes), groups[0]));
        return new(rates, groups.Length == 1 ? groups[0].Sex : Sex.Both, causes, notes);
    }

    private static double[] AsRates(double[] rates, Group group) => Array.FindIndex(rates, rate => rate > 1) is int high and >= 0 && group.Ages[high].Start < 90
        ? throw new InputException("the reference's rate is above 1, so it cannot be per person. Say \"per 1,000\" or \"per 100,000\" in the header.",
            group.PlaceOf(Roles.Rate, group.Ages[high]))
        : rates;

    private sealed record Entry(ReferenceRates Rates, Sex Sex, HashSet<string> Causes, List<Note> Notes);
}
