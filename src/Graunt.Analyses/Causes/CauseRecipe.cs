namespace Graunt.Analyses;

/// <summary>How a group's columns by cause and the user's options become a multiple-decrement table, for causes and decompose.</summary>
internal sealed class CauseRecipe
{
    public static readonly Option<string[]?> Columns = Option.List("causes", "A,B,C", "Columns that each hold one cause's deaths or, with --values nmx, its death rates.");

    private static readonly Note Filtered = Note.Warning(
        "causes-filtered", "--where drops the other causes' deaths, so the chosen causes were taken to hold every death. Leave it out, or keep a total for all causes with them.");

    private readonly CauseMap? map;
    private readonly Dictionary<string, string> spellings;
    private readonly bool isFiltered;

    public CauseRecipe(Request request, Dataset data, bool buildsTables = true)
    {
        if (data.Keys.Columns.FirstOrDefault(column => column.Role == Roles.Cause) is Column cause)
        {
            throw new InputException($"the causes share one life table, so {Words.Quote(cause.Header)} cannot tell populations apart. Leave it out of --by and --between.", data.Place);
        }

        // Where no table is built only completeness matters, and nothing is assumed about sex.
        LifeTables = new(request, role => buildsTables || role == Roles.Completeness ? data.Has(role) : role == Roles.Sex);
        Basis = data.Has(Roles.Deaths) ? Roles.Deaths : Roles.Rate;
        string[] labels = [.. data.Tables.Select(table => table[Roles.Cause]).OfType<Column>()
            .SelectMany(causes => causes.Codes.Distinct().Select(causes.TextOfCode)).Distinct().Where(label => !TotalLabels.IsAllCauses(label))];
        HasCauses = data.Has(Basis) && labels.Length > 0;
        spellings = Spellings(labels, request.Notes);
        map = CauseMap.From(request, data);
        isFiltered = request.All(CommonOptions.Where).Any(filter => data.Tables.Any(table => table.Find(filter.Name)?.Role == Roles.Cause));
    }

    public static IReadOnlyList<Option> Options { get; } = [Columns, CauseMap.Source];

    public LifeTableRecipe LifeTables { get; }

    /// <summary>What is given by cause: deaths or nmx.</summary>
    public Role Basis { get; }

    public bool HasCauses { get; }

    public IReadOnlyList<Method> MapMethods => map is null ? [] : [map.Method];

    /// <summary>Reads the data, with causes inside each group even where --by names them.</summary>
    public static Dataset Read(Request request, params string[] alsoBy)
    {
        ReadOptions options = request.ReadOptions with
        {
            CauseColumns = request.Get(Columns) ?? [],
            By = request.ReadOptions.By?.Where(name => Words.Fold(name) != Roles.Cause.Name).ToArray(),
            AlsoBy = alsoBy,
        };
        if (options is { CauseColumns.Count: > 0, Values: null } && HoldRates(DatasetReader.Read(request.Files, options with { Progress = null }, [])))
        {
            request.Notes.Add(new("causes-are-rates",
                "The causes' columns were read as death rates, because no value reaches 1 and there is no population. Otherwise, say --values deaths."));
            options = options with { Values = Roles.Rate.Name };
        }

        return request.ReadDataset(options);
    }

    /// <summary>A group's figures by cause, after any regrouping.</summary>
    public CauseFigures FiguresOf(Group group)
    {
        if (isFiltered && !group.HasAllCauseTotal)
        {
            group.Notes.Add(Filtered);
        }

        return CauseFigures.Of(group, Basis, cause => map?.GroupOf(cause) ?? spellings.GetValueOrDefault(cause, cause));
    }

    public MultipleDecrementTable Build(Group group, CauseFigures figures)
    {
        LifeTable table = LifeTables.Build(group);
        MultipleDecrementTable shared = Basis == Roles.Deaths
            ? MultipleDecrementTable.FromCounts(table, group.Ages, figures.Causes, figures.All)
            : MultipleDecrementTable.FromRates(table, group.Ages, figures.Causes, figures.All);
        group.Notes.AddRange(shared.Notes.AsSpan());
        return shared;
    }

    /// <summary>Labels that differ only in case or spacing are one cause, under the first spelling. Otherwise a slip in one cell would split it.</summary>
    private static Dictionary<string, string> Spellings(string[] labels, List<Note> notes)
    {
        Dictionary<string, string> firsts = labels.GroupBy(label => string.Concat(label.Where(letter => !char.IsWhiteSpace(letter))), StringComparer.OrdinalIgnoreCase)
            .SelectMany(alike => alike.Skip(1).Select(label => (label, alike.First()))).ToDictionary();
        if (firsts.Count > 0)
        {
            notes.Add(new("causes-respelt", $"Causes that differ only in case or spacing were taken to be one: {Words.List(firsts.Values.Distinct().Select(Words.Quote))}."));
        }

        return firsts;
    }

    private static bool HoldRates(Dataset data) => !LifeTableRecipe.Needs.Any(set => set.All(data.Has))
        && data.Tables.All(table => table[Roles.Deaths]?.Numbers?.Any(value => value >= 1) != true);
}
