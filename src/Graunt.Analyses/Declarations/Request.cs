namespace Graunt.Analyses;

/// <summary>One run of an analysis: the files and the options, as typed.</summary>
internal sealed class Request
{
    private readonly Func<string, InputFile> openFile;

    /// <param name="analysis">What to run.</param>
    /// <param name="files">The names of the files.</param>
    /// <param name="options">Names without dashes, and values; a flag's value is empty.</param>
    /// <param name="openFile">Finds a file by name. Built-in examples are found without it.</param>
    public Request(Analysis analysis, IReadOnlyList<string> files, IReadOnlyList<(string Name, string Value)> options, Func<string, InputFile> openFile)
    {
        (Analysis, FileNames, Options, this.openFile) = (analysis, files, options, openFile);
        foreach (var (name, value) in options)
        {
            Option option = analysis.AllOptions.FirstOrDefault(option => option.Name == name)
                ?? throw new InputException($"{analysis.Name} has no option --{name}.{Words.Suggest($"--{name}", analysis.AllOptions.Select(option => $"--{option.Name}"))}");
            option.Check(value);
        }

        if (Get(CommonOptions.Table) is string table && !analysis.Tables.Any(spec => spec.IsNamed(table)))
        {
            throw new InputException($"{analysis.Name} has no table {Words.Quote(table)}.{Words.Suggest(table, analysis.Tables.Select(spec => spec.Name))}");
        }

        Files = [.. files.Select(Open)];
    }

    public Analysis Analysis { get; }

    public IReadOnlyList<string> FileNames { get; }

    public IReadOnlyList<InputFile> Files { get; }

    public IReadOnlyList<(string Name, string Value)> Options { get; }

    /// <summary>Notes on the run as a whole. Those on one group belong to the group.</summary>
    public List<Note> Notes { get; } = [];

    /// <summary>Told each stage of long work and the share of it that is done. It may throw to cancel, and any thread may call it.</summary>
    public Action<string, double>? Progress { get; init; }

    /// <summary>The command that gives this result, quoted for a shell.</summary>
    public string CommandLine => string.Join(' ', FileNames.Concat(Options.SelectMany(Arguments)).Select(ShellWord).Prepend(Analysis.Name).Prepend("graunt"));

    /// <summary>How the user asked for the files to be read. An analysis may adjust it with <c>with</c>.</summary>
    public ReadOptions ReadOptions => new()
    {
        Wanted = Analysis.AllRoles,
        By = Get(CommonOptions.By),
        Where = [.. All(CommonOptions.Where).Select(pair => new RowFilter(pair.Name, pair.Value))],
        Ages = Analysis.ReadingOptions.Contains(CommonOptions.Ages) ? Get(CommonOptions.Ages) : null,
        Columns = [.. All(CommonOptions.Column)],
        Values = Get(CommonOptions.Values),
        DropUnknownAge = Get(CommonOptions.DropUnknownAge),
        Sheet = Get(CommonOptions.Sheet),
        DecimalMark = Get(CommonOptions.Decimal),
        Sex = Has(CommonOptions.Sex) ? Get(CommonOptions.Sex) : null,
        Progress = Progress is null ? null : share => Progress("Reading", share),
    };

    /// <summary>The level of --confidence.</summary>
    public double Confidence => Get(CommonOptions.Confidence).GetValueOrDefault();

    public static Request For(Analysis analysis, Demonstration demonstration) => new(
        analysis, demonstration.Example is string name ? [Example.Prefix + name] : [], demonstration.Options, name => throw new InputException("there is no such file.", new(name)));

    public bool Has(Option option) => Options.Any(given => given.Name == option.Name);

    /// <summary>The value given, else the option's default, else null or false.</summary>
    public T Get<T>(Option<T> option) => (Options.LastOrDefault(given => given.Name == option.Name).Value ?? option.Default) is string text ? option.Parse(text) : default!;

    public IEnumerable<T> All<T>(Option<T> option) => Options.Where(given => given.Name == option.Name).Select(given => option.Parse(given.Value));

    /// <summary>A file that an option names.</summary>
    public InputFile Open(string name) => name.StartsWith(Example.Prefix, StringComparison.Ordinal) ? Catalog.RequireExample(name[Example.Prefix.Length..]).File : openFile(name);

    /// <summary>Reads figures by age, and checks that they have roles which the analysis accepts.</summary>
    public Dataset ReadDataset(ReadOptions? options = null)
    {
        Dataset data = DatasetReader.Read(Files, options ?? ReadOptions, Notes);
        RequireRoles(data.Has, data.Tables);
        return data;
    }

    /// <summary>Opens files of one row a person or event, and checks that they have roles which the analysis accepts.</summary>
    public RecordStream ReadRecords(ReadOptions? options = null)
    {
        RecordStream records = new(Files, options ?? ReadOptions, Notes);
        RequireRoles(records.Has, [records.Head]);
        return records;
    }

    private static IEnumerable<string> Arguments((string Name, string Value) option) => option.Value.Length == 0 ? [$"--{option.Name}"] : [$"--{option.Name}", option.Value];

    private static string ShellWord(string word) => word.All(letter => char.IsLetterOrDigit(letter) || "-_.,:/=+".Contains(letter)) ? word
        : word.Any("\"$`\\!".Contains) ? $"'{word.Replace("'", "'\\''")}'" : $"\"{word}\"";

    private void RequireRoles(Func<Role, bool> has, IReadOnlyList<Table> tables)
    {
        if (Analysis.Accepts(has))
        {
            return;
        }

        Role[] missing = [.. Analysis.Needs.MaxBy(set => set.Count(has))!.Where(role => !has(role))];
        string headers = Words.List(tables.SelectMany(table => table.Columns).Select(column => Words.Quote(column.Header)).Distinct());
        throw new InputException(
            $"no column was recognised as {Words.List(missing.Select(role => $"{role} ({role.Description})"), "or")}. The headers are {headers}. "
            + $"If one of them holds it, say so with --column {missing[0]}=HEADER. {Analysis.Name} needs {string.Join(", or ", Analysis.Needs.Select(set => string.Join(" + ", set)))}.",
            tables[0].Place);
    }
}
