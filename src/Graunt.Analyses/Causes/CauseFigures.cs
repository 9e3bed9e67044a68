namespace Graunt.Analyses;

/// <summary>One group's deaths, or death rates, by age.</summary>
/// <param name="Causes">For each cause.</param>
/// <param name="All">For all causes together.</param>
internal sealed record CauseFigures(IReadOnlyList<(string Cause, IReadOnlyList<double> Values)> Causes, double[] All)
{
    public static CauseFigures Of(Group group, Role role, CauseMap? map)
    {
        if (group.Causes.Count == 0)
        {
            throw new InputException("there are rows for all causes together, but none for any one cause. Add them, or leave the group out with --where.", group.PlaceOf(Roles.Cause));
        }

        double[] all = group.Values(role);
        OrderedDictionary<string, double[]> causes = [];
        foreach (string cause in group.Causes)
        {
            string name = map?.GroupOf(cause) ?? cause;
            double[] values = group.Values(role, cause);
            causes[name] = causes.TryGetValue(name, out double[]? sum) ? [.. sum.Zip(values, (a, b) => a + b)] : values;
        }

        // Deaths of unknown age are spread cause by cause, so a small count can outgrow its total.
        if (group.Notes.Exists(note => note.Kind == $"unknown-age-{role}"))
        {
            causes = new(causes.Select(cause => KeyValuePair.Create(cause.Key, cause.Value.Zip(all, Math.Min).ToArray())));
        }

        Doubt(group);
        return new([.. causes.Select(cause => (cause.Key, (IReadOnlyList<double>)cause.Value))], all);
    }

    /// <summary>With no total, the causes are taken to hold every death once.</summary>
    private static void Doubt(Group group)
    {
        if (group.HasAllCauseTotal)
        {
            return;
        }

        if (group.Causes is [string only])
        {
            group.Notes.Add(Note.Warning("one-cause", $"{Words.Quote(only)} is the only cause, so it was taken to hold every death. Add the other causes, or rows for \"All causes\"."));
        }

        var coded = group.Causes.SelectMany(cause => Icd10Range.FindIn(cause).Select(range => (Cause: cause, Range: range))).ToArray();
        foreach (var wide in coded.Where(each => each.Range.First[..3] != each.Range.Last[..3]))
        {
            if (Array.Find(coded, each => each.Cause != wide.Cause && wide.Range.Contains(each.Range)).Cause is string narrow)
            {
                group.Notes.Add(Note.Warning(
                    "causes-nested",
                    $"By their codes {Words.Quote(wide.Cause)} holds {Words.Quote(narrow)}. If so, deaths were counted twice and mortality is too high: keep one level of causes, or add rows for \"All causes\"."));
                return;
            }
        }
    }
}
