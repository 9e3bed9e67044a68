namespace Graunt.Analyses;

/// <summary>One group's deaths, or death rates, by age.</summary>
/// <param name="Causes">For each cause.</param>
/// <param name="All">For all causes together.</param>
internal sealed record CauseFigures(IReadOnlyList<(string Cause, IReadOnlyList<double> Values)> Causes, double[] All)
{
    public static CauseFigures Of(Group group, Role role, Func<string, string> nameOf)
    {
        if (group.Causes.Count == 0)
        {
            throw new InputException("there are rows for all causes together, but none for any one cause. Add them, or leave the group out with --where.", group.PlaceOf(Roles.Cause));
        }

        double[] all = group.Values(role);
        OrderedDictionary<string, double[]> causes = [];
        foreach (string cause in group.Causes)
        {
            string name = nameOf(cause);
            double[] values = group.Values(role, cause);
            causes[name] = causes.TryGetValue(name, out double[]? sum) ? sum.Plus(values) : values;
        }

        // Deaths of unknown age are spread cause by cause, so a small count can outgrow its total.
        if (group.Notes.Exists(note => note.Kind == $"unknown-age-{role}"))
        {
            causes = new(causes.Select(cause => KeyValuePair.Create(cause.Key, cause.Value.Zip(all, Math.Min).ToArray())));
        }

        if (!group.HasAllCauseTotal && group.Causes is [string only])
        {
            group.Notes.Add(Note.Warning("one-cause", $"{Words.Quote(only)} is the only cause, so it was taken to hold every death. Add the other causes, or a total for all causes."));
        }

        return new([.. causes.Select(cause => (cause.Key, (IReadOnlyList<double>)cause.Value))], all);
    }
}
