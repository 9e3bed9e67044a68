namespace Graunt.Analyses;

/// <summary>One group's counts: as reported, their indices, and as adjusted.</summary>
/// <param name="Sex">Its sex.</param>
/// <param name="Reported">The counts that were assessed.</param>
/// <param name="Indices">Those of this group alone.</param>
/// <param name="JointIndices">Those of males and females together, which stand with the last group of their family.</param>
/// <param name="Adjusted">Every column of counts, in the same age groups; empty where nothing was adjusted.</param>
internal sealed record AgeReport(Sex Sex, AgeCounts Reported, AgeIndex[] Indices, AgeIndex[] JointIndices, Dictionary<Role, AgeCounts> Adjusted);

internal sealed class AgesAnalysis : Analysis
{
    public static readonly Role[] CountRoles = [Roles.Population, Roles.FirstCensus, Roles.SecondCensus, Roles.Deaths];

    private const double FewestForDigits = 2000;

    private static readonly Option<Role?> Assess =
        Option.Choice<Role?>("assess", "The counts that the indices describe, where there are several. The default is the first.",
            [.. CountRoles.Select(role => (role.Name, role))]) with
        { IsRare = true };

    public override string Name => "ages";

    public override string Title => "Quality of age reporting";

    public override string Summary => "Indices of age heaping and irregularity, and counts smoothed or split into single years.";

    public override IReadOnlyList<Role[]> Needs => [[Roles.Age, Roles.Population], [Roles.Age, Roles.Deaths]];

    public override IReadOnlyList<Role> OptionalRoles => [Roles.Sex, Roles.FirstCensus, Roles.SecondCensus];

    public override IReadOnlyList<Option> Options => [.. AgeAdjustment.Options, Assess];

    public override IReadOnlyList<TableSpec> Tables => [AgeViews.Quality, AgeViews.Adjusted, AgeViews.Digits];

    public override Demonstration Demonstration => new("simulated-heaped-ages");

    public override bool Accepts(Func<Role, bool> has) => has(Roles.Age) && CountRoles.Any(has);

    protected override Result Run(Request request)
    {
        Dataset data = request.ReadDataset(request.ReadOptions with { UsualValues = Roles.Population });
        Role[] roles = [.. CountRoles.Where(data.Has)];
        AgeAdjustment adjustment = new(request, roles);
        Role assessed = request.Get(Assess) ?? roles[0];
        if (roles.Length > 1 && !request.Has(Assess) && !adjustment.IsWanted)
        {
            request.Notes.Add(new(
                "assessed", $"The indices describe {assessed}. For the other counts, use --assess {Words.List(roles.Skip(1).Select(role => role.Name), "or")}."));
        }

        SexFamilies families = new(data.Keys);
        Batch<AgeReport> batch = Batch.Of(request, data.Keys, (index, notes) => Batch.With(data.GroupAt(index), notes, group =>
        {
            AgeCounts reported = new(group.Ages, group.Values(assessed));
            AgeIndex[] indices =
                [.. new[] { AgeQuality.Whipple(reported), AgeQuality.Myers(reported), AgeQuality.Bachi(reported), AgeQuality.AgeRatio(reported) }.OfType<AgeIndex>()];
            if (!adjustment.IsWanted)
            {
                Explain(indices, reported, assessed, group);
            }

            return new AgeReport(group.Sex, reported, indices, JointIndices(data, families.PairEndingAt(index), assessed, group.Notes), adjustment.Apply(group));
        }));

        ResultTable[] indexTables = [AgeViews.QualityTable(batch, families), AgeViews.DigitTable(batch)];
        return new(request, batch)
        {
            Title = adjustment.IsWanted ? "Adjusted counts by age" : Title,
            Tables = adjustment.IsWanted ? [AgeViews.AdjustedTable(batch, roles), .. indexTables] : indexTables,
            Findings = selection => batch.First(selection, most: 6).Say(report => AgeViews.Headline(report, assessed)),
            Charts = selection => AgeCharts.For(batch.First(selection, most: 24), families, assessed),
            Methods = [AgeViews.IndexMethod, .. adjustment.Methods],
        };
    }

    private static AgeIndex[] JointIndices(Dataset data, (int Male, int Female)? pair, Role role, List<Note> notes)
    {
        if (pair is not var (male, female))
        {
            return [];
        }

        AgeCounts CountsOf(Group group) => new(group.Ages, group.Values(role));
        try
        {
            (AgeCounts males, AgeCounts females) = (CountsOf(data.GroupAt(male)), CountsOf(data.GroupAt(female)));
            AgeIndex[] indices = [.. new[] { AgeQuality.SexRatio(males, females), AgeQuality.UnitedNationsAccuracy(males, females) }.OfType<AgeIndex>()];
            if (indices.Length < 2)
            {
                notes.Add(new("no-un-accuracy", "There is no un_accuracy: it needs three five-year groups below age 75 for each sex, none of them empty."));
            }

            return indices;
        }
        catch (Exception fault) when (fault is InputException or MortalityDataException)
        {
            // The sex at fault is reported as a failed group of its own.
            return [];
        }
    }

    private static void Explain(AgeIndex[] indices, AgeCounts reported, Role role, Group group)
    {
        (string Name, string Needs)[] all =
            [("whipple", "single ages 23-62"), ("myers", "single ages 10-89"), ("bachi", "single ages 23-77"), ("age_ratio", "three five-year groups below 75")];
        string missing = Words.List(all.ExceptBy(indices.Select(index => index.Name), each => each.Name).Select(each => $"{each.Name} ({each.Needs})"));
        if (indices.Length == 0)
        {
            throw new InputException(
                $"no index can be computed from the ages {reported.Ages}. Give counts above 0 at the ages that one of these needs: {missing}.", group.PlaceOf(role));
        }

        if (missing.Length > 0)
        {
            group.Notes.Add(new("indices-left-out", $"Left out for want of counts at their ages: {missing}."));
        }

        if (reported.Counts.Sum() < FewestForDigits)
        {
            group.Notes.Add(Note.Warning("few-counts",
                "The counts sum to under 2,000. Unless they are thousands or shares, chance alone raises the indices, and the verdicts are too harsh."));
        }

        if (role == Roles.Deaths && reported.Ages.Start < 5)
        {
            group.Notes.Add(new(
                "ratios-of-deaths", "Deaths fall steeply after infancy, which raises the age ratios however well ages are reported. Judge those with --ages 10+."));
        }
    }
}
