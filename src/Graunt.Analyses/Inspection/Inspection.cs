namespace Graunt.Analyses;

/// <summary>Whether a command has the columns that it needs, and if not, which it lacks.</summary>
internal sealed record CommandFit(Analysis Analysis, bool CanRun, Role[] Lacks);

/// <summary>Reads files as the commands would, and keeps each fault as a finding instead of stopping at it.</summary>
internal sealed class Inspection
{
    private const int MostGroupsChecked = 5000;

    /// <summary>Figures that one person's record can hold too.</summary>
    private static readonly Role[] Personal = [Roles.Weight, Roles.Born, Roles.Surviving, Roles.Dead, Roles.Width];

    private readonly IReadOnlyList<Analysis> analyses;
    private readonly ReadOptions options;
    private readonly List<Note> notes = [];

    public Inspection(Request request, IReadOnlyList<Analysis> analyses)
    {
        this.analyses = analyses;
        Files = [.. request.Files.Select(file => new InspectedFile(file))];

        // Asking for the roles of mothers or of two censuses would change how "Women" and "pop_2010" are read.
        options = request.ReadOptions with { Wanted = [.. Roles.All.Except([Roles.Women, Roles.FirstCensus, Roles.SecondCensus])] };
        Sheets = Files.Select(file => Attempt(() => TableFinder.SheetsWithTables(file.Input, options))).FirstOrDefault(sheets => sheets?.Length > 1) ?? [];
        options = options with { Sheet = options.Sheet ?? Sheets.FirstOrDefault() };
        Problems.Clear();
        Files.ToList().ForEach(file => Attempt(() => file.Open(options, notes)));
        if (Files.All(file => file.Found is null))
        {
            throw Problems[0];
        }

        IsRecords = Files.All(HoldsRecords);
        if (IsRecords)
        {
            ReadRecords();
        }
        else if (Problems.Count == 0)
        {
            ReadTables();
        }

        Commands = [.. analyses.Select(FitOf)];
        request.Notes.AddRange(notes.Distinct().Where(note => note.Kind != "roles" && !IsSkip(note)));
    }

    public IReadOnlyList<InspectedFile> Files { get; }

    /// <summary>The sheets to choose from, where a workbook has several tables.</summary>
    public string[] Sheets { get; }

    /// <summary>Whether the files have one row a person or event.</summary>
    public bool IsRecords { get; }

    public Dataset? Data { get; private set; }

    /// <summary>Each set of age groups that occurs, with the number of groups that have it.</summary>
    public OrderedDictionary<AgeGroups, int> Ages { get; } = [];

    public IReadOnlyList<string> Causes { get; private set; } = [];

    public List<InputException> Problems { get; } = [];

    public IReadOnlyList<CommandFit> Commands { get; }

    public IEnumerable<Note> Skips => notes.Distinct().Where(IsSkip);

    private static bool IsSkip(Note note) => note.Kind.StartsWith("skipped", StringComparison.Ordinal);

    private T? Attempt<T>(Func<T> read)
        where T : class
    {
        T? value = null;
        Attempt(() => { value = read(); });
        return value;
    }

    private void Attempt(Action read)
    {
        try
        {
            read();
        }
        catch (InputException fault)
        {
            Problems.Add(fault);
        }
    }

    private bool HoldsRecords(InspectedFile file)
    {
        if (file.Head is null || options.Values is not null || Attempt(() => Headings.Of(file.Head, options, new(options))) is not { } columns
            || columns.Any(column => (column.IsMeasured && !Personal.Contains(column.Role))
            || column.Heading is { Role: null } and ({ Sex: not null } or { Year: not null })))
        {
            return false;
        }

        if (columns.Find(column => column.Role == Roles.Age)?.Column is not Column ages)
        {
            return analyses.Any(analysis => analysis.Needs.All(set => set.Length > 0) && file.HeadFor(options with { Wanted = analysis.AllRoles }) is Table head
                && analysis.Accepts(role => head[role] is not null));
        }

        // A table by age whose headers are unknown has columns of figures, and its ages come in order.
        AgeLabel[] labels = ages.ParseDistinct(AgeLabel.Parse);
        int falls = Enumerable.Range(1, Math.Max(0, ages.RowCount - 1)).Count(row => labels[ages.Codes[row]].First < labels[ages.Codes[row - 1]].First);
        return falls * 4 > ages.RowCount || (ages.Cells.Count < ages.RowCount
            && !columns.Any(column => column.Role is null && column.Column.HoldsFigures() && column.Column.Cells.Count > ages.Cells.Count));
    }

    private void ReadRecords()
    {
        foreach (InspectedFile file in Files)
        {
            Table[] readings = [.. analyses.Select(analysis => (analysis, Head: file.HeadFor(options with { Wanted = analysis.AllRoles })))
                .Where(each => each.Head is not null)
                .OrderByDescending(each => each.analysis.Accepts(role => each.Head![role] is not null))
                .ThenByDescending(each => each.Head!.Columns.Count(column => column.Role is not null)).Select(each => each.Head!)];
            file.Table = file.Head! with
            {
                Columns = [.. file.Head.Columns.Select((column, i) =>
                column with { Role = readings.Select(table => table.Columns[i].Role).FirstOrDefault(role => role is not null) })]
            };
            notes.AddRange(file.SkippedIfRecords);
        }
    }

    private void ReadTables()
    {
        InputFile[] inputs = [.. Files.Select(file => file.Input)];
        Draft[]? drafts = Attempt(() => TableReader.Reshape(inputs, options, notes));
        foreach (var (i, file) in Files.Index())
        {
            Problems.AddRange(drafts is not null && CellMeaning.Refusal(drafts[i]) is InputException refusal ? [refusal] : []);
            file.Table = (drafts is null ? null : Attempt(() => TableReader.Finish(drafts[i]))) ?? file.HeadFor(options with { Wanted = [] }) ?? file.Head;
        }

        Data = Problems.Count == 0 ? Attempt(() => DatasetReader.Read(inputs, options, notes)) : null;
        for (int index = 0; index < Math.Min(Data?.Count ?? 0, MostGroupsChecked); index++)
        {
            Attempt(() => Check(Data!.GroupAt(index), index == 0));
        }
    }

    private void Check(Group group, bool isFirst)
    {
        Ages[group.Ages] = Ages.GetValueOrDefault(group.Ages) + 1;
        Causes = group.Causes.Count > Causes.Count ? group.Causes : Causes;
        bool counted = group.Has(Roles.Deaths) || group.Has(Roles.Population);
        foreach (Role role in counted ? [Roles.Deaths, Roles.Population] : new[] { Roles.Rate, Roles.Survivors }.Where(group.Has).Take(1))
        {
            _ = group.Has(role) ? group.Values(role) : null;
        }

        notes.AddRange(isFirst ? group.Notes : []);
    }

    private CommandFit FitOf(Analysis analysis)
    {
        ReadOptions own = options with { Wanted = analysis.AllRoles };
        HashSet<Role> roles = [.. Files.SelectMany(file => (IsRecords ? [] : file.Table?.Columns ?? []).Concat(file.HeadFor(own)?.Columns ?? []))
            .Select(column => column.Role).OfType<Role>()];

        // A command that takes any table, as map does, wants one row a place. Only brass reads both records and figures by age.
        bool canRun = analysis.Needs.Any(set => set.Length == 0) ? !IsRecords && !roles.Contains(Roles.Age) && Problems.Count == 0
            : (IsRecords || !analysis.ReadsRecords || analysis.AllRoles.Contains(Roles.Women)) && analysis.Accepts(roles.Contains);
        return new(analysis, canRun, canRun ? []
            : analysis.Needs.Select(set => set.Where(role => !roles.Contains(role)).ToArray()).MinBy(lacks => lacks.Length) ?? []);
    }
}
