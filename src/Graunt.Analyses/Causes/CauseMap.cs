namespace Graunt.Analyses;

/// <summary>--cause-map: the wider group to which each cause belongs. A cause with none keeps its own name.</summary>
internal sealed class CauseMap
{
    private const string Chapters = "icd10-chapters";

    public static readonly Option<string?> Source = Option.Text(
        "cause-map", "FILE", $"Regroup the causes: a file with the columns cause and group, or {Chapters}.", OptionKind.File) with
    { Choices = [Chapters] };

    private readonly Dictionary<string, string> groups;

    private CauseMap(Dictionary<string, string> groups, Method method) => (this.groups, Method) = (groups, method);

    public Method Method { get; }

    public static CauseMap? From(Request request, Dataset data)
    {
        if (request.Get(Source) is not string source)
        {
            return null;
        }

        OrderedDictionary<string, List<string>> names = NamesOfCauses(data);
        if (names.Count == 0)
        {
            throw new InputException("--cause-map regroups causes of death, but the data has none. Name their column with --column cause=HEADER.", data.Place);
        }

        bool byChapter = Words.Fold(source) == Words.Fold(Chapters);
        Func<string, string?> find = byChapter ? Icd10.ChapterOf : CauseMapFile.Read(request, source, [.. names.Values.SelectMany(each => each)]).GroupOf;
        Dictionary<string, string> groups = names.Select(cause => (cause.Key, Group: cause.Value.Select(find).FirstOrDefault(group => group is not null)))
            .Where(cause => cause.Group is not null).ToDictionary(cause => cause.Key, cause => cause.Group!);

        string[] left = [.. names.Keys.Where(cause => !groups.ContainsKey(cause)).Select(Words.Quote)];
        string lack = byChapter ? "codes of one ICD-10 chapter" : $"row in {source}";
        if (groups.Count == 0)
        {
            string remedy = byChapter ? "Name a column of codes with --column cause=HEADER, or give a map of your own." : "Spell the causes there as the data does.";
            throw new InputException($"--cause-map regroups nothing: there {(byChapter ? "are" : "is")} no {lack} for {Words.List(left, "or", most: 4)}. {remedy}", data.Place);
        }

        request.Notes.Add(
            new("causes-regrouped", $"{Words.Count(groups.Count, "cause")} became {Words.Count(groups.Values.Distinct().Count(), byChapter ? "ICD-10 chapter" : "group")}."));
        if (left.Length > 0)
        {
            request.Notes.Add(Note.Warning("causes-unmapped", $"{Words.Count(left.Length, "cause")} had no {lack} and stayed apart: {Words.List(left)}."));
        }

        return new(groups, byChapter
            ? new("Causes were grouped by ICD-10 chapter.",
                "World Health Organization (2016). International Statistical Classification of Diseases and Related Health Problems, 10th revision.")
            : new($"Causes were regrouped as in {Path.GetFileName(source)}."));
    }

    public string? GroupOf(string cause) => groups.GetValueOrDefault(cause);

    /// <summary>Each cause's label, and its cell in any column that matches the causes one to one, such as their codes.</summary>
    private static OrderedDictionary<string, List<string>> NamesOfCauses(Dataset data)
    {
        OrderedDictionary<string, List<string>> names = [];
        foreach (Table table in data.Tables)
        {
            if (table[Roles.Cause] is not Column causes)
            {
                continue;
            }

            Partition partition = Partition.Of([causes], table.RowCount);
            Column[] twins = [.. table.Columns.Where(column => column.Role is null && partition.Determines(column) && column.Codes.Distinct().Count() == partition.Count)];
            for (int part = 0; part < partition.Count; part++)
            {
                int row = partition.RowsOf(part)[0];
                if (!TotalLabels.IsAllCauses(causes.Text(row)))
                {
                    names.TryAdd(causes.Text(row), [causes.Text(row), .. twins.Select(twin => twin.Text(row))]);
                }
            }
        }

        return names;
    }
}
