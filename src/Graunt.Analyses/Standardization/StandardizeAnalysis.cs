namespace Graunt.Analyses;

internal sealed class StandardizeAnalysis : Analysis
{
    /// <summary>Stands for all the data's groups together, in place of a file.</summary>
    private const string Pooled = "pooled";

    private static readonly Option<string?> Standard = Option.Text("standard", "NAME|FILE",
        "The standard population for direct standardization, or a file of age and population.", OptionKind.File) with
    { Choices = ["who2000", "esp2013", "esp1976", "segi", "us2000", Pooled], Default = "who2000" };

    private static readonly Option<IntervalMethod> Interval =
        Option.Choice("interval", "The limits of a directly standardized rate.", ("gamma", IntervalMethod.Gamma),
            ("dobson", IntervalMethod.Dobson)) with
        { Default = "gamma", IsRare = true };

    private static readonly Option<string?> Reference =
        Option.Text("reference", "FILE", "Standardize indirectly, against this file's death rates by age; pooled is all the data's groups together.",
            OptionKind.File) with
        { Choices = [Pooled] };

    public override string Name => "standardize";

    public override string Title => "Age-standardized mortality";

    public override string Summary => "Death rates that compare across age structures: directly standardized rates, or standardized mortality ratios.";

    public override IReadOnlyList<Role[]> Needs => [[Roles.Age, Roles.Deaths, Roles.Population]];

    public override IReadOnlyList<Role> OptionalRoles => [Roles.Sex, Roles.Cause];

    public override IReadOnlyList<Option> Options => [Standard, Interval, Reference, SecondFile.Where, CommonOptions.Confidence, Populations.CauseColumns];

    public override IReadOnlyList<TableSpec> Tables => [DirectRates.Table, IndirectRatios.Table, DirectRates.Causes, DirectRates.Ages, IndirectRatios.Ages];

    public override Demonstration Demonstration => new("pakistan-1999");

    protected override Result Run(Request request)
    {
        string? reference = request.Get(Reference);
        string standard = request.Get(Standard)!;
        StandardPopulation? builtIn = reference is null
            ? StandardPopulation.All.FirstOrDefault(each => Words.Fold(each.Name) == Words.Fold(standard).Replace(" ", "")) : null;
        if (reference is not null && (request.Has(Standard) || request.Has(Interval)))
        {
            throw new InputException("--reference standardizes indirectly, while --standard and --interval belong to the direct method. Choose one or the other.");
        }

        if (request.Has(SecondFile.Where) && (builtIn is not null || (reference ?? standard) == Pooled))
        {
            throw new InputException("--reference-where chooses rows of a file, so it needs --reference FILE or --standard FILE.");
        }

        Populations populations = new(request, causesWanted: DirectRates.Causes.IsNamed(request.Get(CommonOptions.Table) ?? ""));
        if (reference is null)
        {
            return new DirectRates(request, populations, builtIn ?? OwnStandard(request, populations, standard), request.Get(Interval), standard == Pooled).ToResult();
        }

        SecondFile file = reference == Pooled ? Pool(request, populations, "the reference", bySex: true)
            : SecondFile.Read(request, reference, "the reference", [Roles.Deaths, Roles.Population], [Roles.Rate]);
        return new IndirectRatios(request, populations, new(file, populations.Keys, request.Notes), reference == Pooled ? "all groups together"
            : Path.GetFileName(reference)).ToResult();
    }

    /// <summary>One standard serves every group, or the rates would not compare.</summary>
    private static StandardPopulation OwnStandard(Request request, Populations populations, string name)
    {
        SecondFile file;
        try
        {
            file = name == Pooled ? Pool(request, populations, "the standard", bySex: false) : SecondFile.Read(request, name, "the standard", [Roles.Population]);
        }
        catch (InputException) when (name != Pooled && name.All(char.IsLetterOrDigit) && !CanOpen(request, name))
        {
            throw new InputException($"--standard {Words.Quote(name)} is neither a built-in standard nor a file.{Words.Suggest(name, Standard.Choices)}");
        }

        if (file.SexColumn is not null)
        {
            request.Notes.Add(new("standard-sexes",
                "The standard is by sex. Both sexes together serve every group, so that their rates compare; for one sex, use --reference-where."));
        }

        Group[] groups = file.Groups(file.Matcher(GroupKeys.Whole)(0, Sex.Both));
        return StandardPopulation.FromWeights(groups[0].Ages, file.Sum(groups, Roles.Population, null, request.Notes), Path.GetFileName(name));
    }

    private static bool CanOpen(Request request, string name)
    {
        try
        {
            request.Open(name).Open().Dispose();
            return true;
        }
        catch (InputException)
        {
            return false;
        }
    }

    private static SecondFile Pool(Request request, Populations populations, string title, bool bySex)
    {
        string[] by = [.. populations.Keys.Columns.Where(column => bySex && column.Role == Roles.Sex).Select(column => column.Header)];
        List<Note> notes = [];
        Dataset pooled = DatasetReader.Read(request.Files, populations.Options with { By = by }, notes);
        request.Notes.AddRange(notes.Where(note => note.IsWarning).Except(request.Notes).ToArray());
        return pooled.Count < populations.Data.Count ? new(pooled, title)
            : throw new InputException(
                $"{Pooled} compares groups with their sum{(by.Length > 0 ? " of the same sex" : "")}, but there is only one. Name a file instead.", pooled.Place);
    }
}
