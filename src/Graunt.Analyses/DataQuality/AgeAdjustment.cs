namespace Graunt.Analyses;

/// <summary>How --smooth and --split are applied to every column of counts, so that the result is still fit for a life table.</summary>
internal sealed class AgeAdjustment
{
    private const int EndOfChildhood = 10;

    private static readonly Option<AgeSmoother?> Smooth =
        Option.Choice<AgeSmoother?>("smooth", "Smooth the counts in five-year groups.", [.. AgeSmoother.All.Select(method => (method.Name, method))]);

    private static readonly Option<AgeSplitter?> Split =
        Option.Choice<AgeSplitter?>(
            "split", "Split five-year groups into single years, after any smoothing.", [.. AgeSplitter.All.Select(method => (method.Name, method))]);

    private static readonly Option<int?> KeepBelow = Option.Age("keep-below", "Leave the ages below this one as reported, infants included.");

    private static readonly Option<int?> OpenAge = Option.Age("open-age", "Pool the ages from this one up before adjusting.");

    private readonly AgeSmoother? smoother;
    private readonly AgeSplitter? splitter;
    private readonly int? keepBelow, openAge;
    private readonly Role[] roles;

    public AgeAdjustment(Request request, Role[] roles)
    {
        (smoother, splitter, keepBelow, openAge, this.roles) = (request.Get(Smooth), request.Get(Split), request.Get(KeepBelow), request.Get(OpenAge), roles);
        if ((keepBelow ?? openAge) is not null && !IsWanted)
        {
            throw new InputException($"--{(keepBelow is null ? OpenAge : KeepBelow).Name} limits an adjustment, so it needs --smooth or --split.");
        }

        if (keepBelow % 5 > 0)
        {
            throw Option.Refusal(KeepBelow.Name, $"{keepBelow}", "a multiple of 5, such as 10");
        }
    }

    public static IReadOnlyList<Option> Options => [Smooth, Split, KeepBelow, OpenAge];

    public bool IsWanted => smoother is not null || splitter is not null;

    public IEnumerable<Method> Methods
    {
        get
        {
            if (openAge is not null)
            {
                yield return new($"Ages from {openAge} up were pooled before the adjustment.");
            }

            if (smoother is not null)
            {
                yield return new($"Counts were smoothed in five-year groups by {smoother.Description}.", smoother.Sources);
            }

            if (splitter is not null)
            {
                yield return new($"Five-year groups were split into single years with {splitter.Description}, which keeps each group's total.", splitter.Sources);
            }

            if (IsWanted && (keepBelow > 0 || SparesChildDeaths))
            {
                yield return new(keepBelow > 0 ? $"Ages below {keepBelow} were left as reported." : $"Deaths below age {EndOfChildhood} were not adjusted.");
            }
        }
    }

    /// <summary>No formula here can follow the fall in deaths after infancy, and a life table would inherit the damage.</summary>
    private bool SparesChildDeaths => keepBelow is null && roles is [_, .., Role last] && last == Roles.Deaths;

    public Dictionary<Role, AgeCounts> Apply(Group group)
    {
        Dictionary<Role, AgeCounts> adjusted = [];
        foreach (Role role in IsWanted ? roles : [])
        {
            bool spared = role == Roles.Deaths && SparesChildDeaths;
            int from = spared ? EndOfChildhood : keepBelow ?? 0;
            AgeCounts counts = new(group.Ages, group.Values(role));
            counts = openAge is int open ? counts.WithOpenAge(open) : counts;
            counts = smoother is null ? counts : counts.Smooth(smoother, from);
            counts = splitter is null ? counts : counts.Split(splitter, from);
            group.Notes.AddRange(counts.Notes.Select(note => note.IsWarning ? NegativeCount(note, role, counts) : note));
            adjusted[role] = counts;
        }

        if (adjusted.ContainsKey(Roles.Deaths) && group.Ages.Start < 5 && !(keepBelow > 0))
        {
            group.Notes.Add(ChildNote(group.Ages));
        }

        return adjusted;
    }

    /// <summary>Counts in the age groups of <paramref name="population"/>. A wider group is shared out in proportion to it, which keeps the group's rate.</summary>
    public static double[] InGroupsOf(AgeCounts population, AgeCounts counts)
    {
        if (counts.Ages.Equals(population.Ages))
        {
            return [.. counts.Counts];
        }

        AgeGroups common = counts.Ages.CommonWith(population.Ages);
        double[] weights = [.. population.Counts.Select(count => Math.Max(count, 1e-9))];
        var (totals, totalWeights) = (counts.Ages.Sum(counts.Counts, common), population.Ages.Sum(weights, common));
        return [.. population.Ages.Select(age => common.IndexContaining(age.Start)).Select((wider, i) => totals[wider] * (weights[i] / totalWeights[wider]))];
    }

    private Note NegativeCount(Note note, Role role, AgeCounts counts)
    {
        int oldest = counts.Ages.Where((_, i) => counts.Counts[i] < 0).LastOrDefault().Start;
        string remedy = oldest >= 75 ? $" A lower --open-age, such as {Math.Min(80, (oldest - 10) / 10 * 10)}, may also help." : "";
        return Note.Warning($"{note.Kind}-{role}", $"{(roles.Length > 1 ? $"In {role}: " : "")}{note}{remedy}");
    }

    private Note ChildNote(AgeGroups ages) =>
        !SparesChildDeaths ? Note.Warning(
            "child-deaths", "These formulas cannot follow the fall in deaths after infancy, so the counts for children are distorted. Add --keep-below 10.")
        : splitter is null ? new(
            "child-deaths", $"Deaths below age 10 were not smoothed.{(ages[0].End == 1 ? " To keep infants apart for a life table, add --keep-below 10." : "")}")
        : ages[0].End == 1 ? new("child-deaths", "Deaths below age 10 keep their reported totals, and any group of them was split in proportion to the population.")
        : Note.Warning("child-deaths",
            $"Deaths at {ages[0]} were split in proportion to the population, which leaves far too few to infants. To keep the group whole, add --keep-below 10.");
}
