namespace Graunt.Analyses;

/// <summary>A user's table of causes and their groups. A cause is named as in the data, or by ICD-10 codes that hold its own.</summary>
internal sealed class CauseMapFile
{
    private readonly Dictionary<string, string> byName = [];
    private readonly List<(Icd10Range Range, string Group)> byRange = [];

    private CauseMapFile(Column causes, Column groups)
    {
        foreach (int row in Enumerable.Range(0, causes.RowCount).Where(row => !causes.IsBlank(row) && !groups.IsBlank(row)))
        {
            var (cause, group) = (causes.Text(row), groups.Text(row));
            if (!byName.TryAdd(KeyOf(cause), group) && byName[KeyOf(cause)] != group)
            {
                throw new InputException(
                    $"{Words.Quote(cause)} is put in {Words.Quote(group)} here, and in {Words.Quote(byName[KeyOf(cause)])} above. A cause has one group: remove one of the rows.", groups.PlaceOf(row));
            }

            byRange.AddRange(Icd10Range.FindIn(cause).Select(range => (range, group)));
        }

        // In a file with no headers, the first pair was taken for them.
        byName.TryAdd(KeyOf(causes.Header), groups.Header);
        byRange.AddRange(Icd10Range.FindIn(causes.Header).Select(range => (range, groups.Header)));
    }

    /// <param name="request">Opens the file.</param>
    /// <param name="name">The file.</param>
    /// <param name="known">The data's causes, by which the file's column of causes is found.</param>
    public static CauseMapFile Read(Request request, string name, string[] known)
    {
        Table table = TableFinder.Find(request.Open(name), new(), request.Notes).ReadAll();
        Column[] filled = [.. table.Columns.Where(column => column.Header.Length > 0 || column.ParseDistinct(text => text.Length > 0).Contains(true))];
        HashSet<string> keys = [.. known.Select(KeyOf)];
        Column[] named = Array.FindAll(filled, column => Words.Fold(column.Header).Split(' ').Any(IsWordForGroup));
        Column? causes = filled.OrderByDescending(column => column.ParseDistinct(text => keys.Contains(KeyOf(text))).Count(found => found))
            .ThenBy(named.Contains).ThenByDescending(column => column.ParseDistinct(text => Icd10Range.FindIn(text).Length > 0).Count(found => found)).FirstOrDefault();
        return (filled.Length == 2 ? filled : named).Where(column => column != causes).ToArray() is [Column groups]
            ? new(causes!, groups)
            : throw new InputException($"a map of causes needs a column of causes and one headed \"group\", but the headers are {Words.List(filled.Select(column => Words.Quote(column.Header)))}.", table.Place);
    }

    /// <summary>By name, else by the narrowest range that holds each of the cause's codes.</summary>
    public string? GroupOf(string cause) => byName.GetValueOrDefault(KeyOf(cause))
        ?? (Icd10Range.FindIn(cause).Select(GroupOf).Distinct().ToArray() is [string only] ? only : null);

    private static string KeyOf(string cause) => Words.Fold(cause) is { Length: > 0 } folded ? folded : cause;

    private static bool IsWordForGroup(string word) => word is "group" or "groups" or "groupe" or "grupo" or "category" or "categorie" or "categoria" or "chapter" or "to";

    private string? GroupOf(Icd10Range codes) => byRange.Where(each => each.Range.Contains(codes))
        .OrderByDescending(each => each.Range.First, StringComparer.Ordinal).ThenBy(each => each.Range.Last, StringComparer.Ordinal).FirstOrDefault().Group;
}
