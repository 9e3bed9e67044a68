namespace Graunt.Analyses;

/// <summary>The file of --standard or --reference. Its columns and groups are its own, so the options that name the data's do not reach it.</summary>
internal sealed class SecondFile
{
    public static readonly Option<(string Name, string Value)> Where =
        Option.Pair("reference-where", "COL=V1,V2", "Keep only these rows of the file of --reference or --standard.") with { Repeats = true, IsRare = true };

    private readonly Dataset data;
    private readonly string title;
    private readonly Column[] varying;

    /// <param name="data">The file's figures.</param>
    /// <param name="title">"the reference" or "the standard".</param>
    public SecondFile(Dataset data, string title)
    {
        (this.data, this.title) = (data, title);
        varying = [.. data.Keys.Columns.Where(column => !column.IsConstant())];
        SexColumn = Array.Find(varying, column => column.Role == Roles.Sex);
    }

    /// <summary>Null unless the file is by sex.</summary>
    public Column? SexColumn { get; }

    public bool Has(Role role) => data.Has(role);

    /// <summary>Reads a file that must have ages and one of some sets of roles. A lone column of figures has the first role, whatever its header.</summary>
    public static SecondFile Read(Request request, string name, string title, params Role[][] needs)
    {
        InputFile file = request.Open(name);
        ReadOptions options = new()
        {
            Wanted = [Roles.Age, Roles.Sex, .. needs.SelectMany(set => set)],
            Where = [.. request.All(Where).Select(pair => new RowFilter(pair.Name, pair.Value))],
            UsualValues = needs[0] is [Role only] ? only : null,
            Ages = request.ReadOptions.Ages,
            DropUnknownAge = request.ReadOptions.DropUnknownAge,
        };
        bool Suits(Dataset read) => read.Has(Roles.Age) && needs.Any(set => set.All(read.Has));
        List<Note> notes = [];
        Dataset data = DatasetReader.Read([file], options, notes);
        foreach (var columns in Guesses(request, data.Tables[0], needs[0]).Where(_ => !Suits(data)))
        {
            notes.Clear();
            data = DatasetReader.Read([file], options with { Columns = columns }, notes);
        }

        request.Notes.AddRange(notes.Where(note => note.Kind != "groups").Select(note => About(title, note)));
        return Suits(data) ? new(data, title) : throw new InputException(
            $"{title} needs columns headed age and {string.Join(", or ", needs.Select(set => string.Join(" and ", set)))}. "
            + $"Its headers are {Words.List(data.Tables[0].Columns.Select(column => Words.Quote(column.Header)))}.", data.Place);
    }

    /// <summary>Finds the file's groups for a group of the data: those with its sex, and its labels in every column that both have.</summary>
    /// <param name="keys">The data's groups.</param>
    public Func<int, Sex, int[]> Matcher(GroupKeys keys)
    {
        (Column Own, int Theirs)[] shared = [.. varying.Where(column => column != SexColumn)
            .Select(column => (Own: column, Theirs: keys.IndexOf(column.Header) is int found and >= 0 ? found : column.Role is null ? -1
                : keys.IndexOf(column.Role.Name))).Where(pair => pair.Theirs >= 0)];
        Partition told = Partition.Of([.. shared.Select(pair => pair.Own), .. new[] { SexColumn }.OfType<Column>()], data.Count);
        if (Array.Find(varying, column => !told.Determines(column)) is Column open)
        {
            throw new InputException(
                $"{title} has figures for more than one {Words.Quote(open.Header)}. Choose one, as in --reference-where {Words.Quote($"{open.Header}={open.Text(0)}")}.", data.Place);
        }

        static string Key(IEnumerable<string> labels) => string.Join('\n', labels.Select(Words.Fold));
        ILookup<string, int> byLabels = Enumerable.Range(0, data.Count).ToLookup(group => Key(shared.Select(pair => pair.Own.Text(group))));
        Sex?[] sexes = [.. Enumerable.Range(0, data.Count).Select(group => SexColumn is null ? null : SexLabels.Parse(SexColumn.Text(group)))];
        return (group, sex) => OfSex([.. byLabels[Key(shared.Select(pair => keys.Label(group, pair.Theirs)))]], sexes, sex) is { Length: > 0 } found ? found
            : throw new InputException(
            $"{title} has no rows for {Words.List([.. shared.Select(pair => $"{pair.Own.Header}={keys.Label(group, pair.Theirs)}"), .. SexColumn is null ? [] : new[] { $"sex={sex.Name()}" }])}. "
            + "Add them, or choose its rows with --reference-where.", data.Place);
    }

    /// <summary>The headers by which <see cref="Matcher"/> tells the file's groups apart.</summary>
    public IEnumerable<string> GroupHeaders => varying.Select(column => column.Header);

    public Group[] Groups(int[] positions) => Array.ConvertAll(positions, position => data.GroupAt(position));

    /// <summary>A role's values over some of the file's groups, with the notes from reading them.</summary>
    public double[] Sum(Group[] groups, Role role, string? cause, List<Note> notes)
    {
        if (groups.Length > 1 && (role == Roles.Rate || groups.Any(group => !group.Ages.Equals(groups[0].Ages))))
        {
            throw new InputException(
                $"{title} is by sex, and its sexes cannot be added together. Give the data's sex with --sex, or choose rows with --reference-where.", data.Place);
        }

        double[] sum = groups.Select(group => group.Values(role, cause)).Aggregate((a, b) => a.Plus(b));
        notes.AddRange(groups.SelectMany(group => group.Notes).Select(note => About(title, note)).Except(notes).ToArray());
        return sum;
    }

    private static Note About(string title, Note note) =>
        note with { Kind = $"second-{note.Kind}", Text = note.Kind == "roles" ? note.Text : $"In {title}: {note.Text}" };

    /// <summary>Both sexes are the rows that say so, or else the sum of the others.</summary>
    private int[] OfSex(int[] groups, Sex?[] sexes, Sex sex) => SexColumn is null ? groups
        : Array.FindAll(groups, group => sexes[group] == sex) is var same && (same.Length > 0 || sex != Sex.Both) ? same
        : groups.Any(group => sexes[group] == Sex.Male) && groups.Any(group => sexes[group] == Sex.Female) ? groups : [];

    /// <summary>Ways to give roles to headers that were not recognised: as --column did for the data, or to the only column beside the ages.</summary>
    private static IEnumerable<(string Role, string Header)[]> Guesses(Request request, Table table, Role[] wanted)
    {
        if (request.ReadOptions.Columns.Where(pair => table.Find(pair.Header) is not null).ToArray() is { Length: > 0 } named)
        {
            yield return named;
        }

        if (wanted is [Role role]
            && table.Columns.Where(column => column.Role is null || column.Role == Roles.Unused || column.Role == Roles.Weight).ToArray() is [Column only])
        {
            yield return [(role.Name, only.Header)];
        }
    }
}
