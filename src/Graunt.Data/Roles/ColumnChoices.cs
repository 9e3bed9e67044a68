namespace Graunt.Data;

/// <summary>What the user said of columns, with --column and --values.</summary>
internal static class ColumnChoices
{
    /// <summary>Stands in place of a role to leave a column out.</summary>
    public const string Ignore = "ignore";

    /// <summary>Stands in place of a role to keep a column as a plain label.</summary>
    public const string Group = "group";

    /// <summary>The role of this name. Case matters only where it must, and a symbol such as mx will do.</summary>
    public static Role RoleNamed(string name, string option, Vocabulary vocabulary) =>
        vocabulary.Known.FirstOrDefault(role => role.Name == name)
        ?? (Symbols.Read(name)?.Role is Role symbol && name != "LX" && !name.Equals("ex", StringComparison.OrdinalIgnoreCase) ? symbol : null)
        ?? vocabulary.Known.FirstOrDefault(role => Words.Fold(role.Name) == Words.Fold(name))
        ?? vocabulary.Find(Words.Fold(name))?.Role
        ?? throw new InputException($"{option} names the role {Words.Quote(name)}, which does not exist.{Words.Suggest(name, vocabulary.Known.Select(role => role.Name))}");

    /// <summary>The positions that a name means: by the exact text, else whatever the case, else by one row of a header that has several.</summary>
    public static int[] Matching(IReadOnlyList<string> headers, string name)
    {
        string folded = Words.Fold(name);
        Func<string, bool>[] tests =
        [
            header => header == name,
            header => folded.Length > 0 && Words.Fold(header) == folded,
            header => folded.Length > 0 && header.Split(HeadingReader.Joint).Any(part => Words.Fold(part) == folded),
        ];
        return tests.Select(test => Enumerable.Range(0, headers.Count).Where(i => test(headers[i])).ToArray()).FirstOrDefault(found => found.Length > 0) ?? [];
    }

    /// <summary>The heading that a column has once the user has named its role.</summary>
    public static Heading Apply(Heading heading, string role, Vocabulary vocabulary) => Words.Fold(role) switch
    {
        Ignore => new() { Fit = Fit.Given, IsAside = true },
        Group => new() { Fit = Fit.Given },
        _ => heading with { Role = RoleNamed(role, "--column", vocabulary), Fit = Fit.Given, IsAside = false, IsValue = false, Symbol = null },
    };

    public static InputException NoSuchColumn(string name, IEnumerable<string> headers, Place place) =>
        new($"--column names {Words.Quote(name)}, but there is no such column.{Words.Suggest(name, headers)}", place);

    /// <summary>Whether --by, --where or the analysis asks for the column by its header.</summary>
    public static bool IsAskedFor(Column column, ReadOptions options) => column.Header.Length > 0
        && (options.By ?? []).Concat(options.AlsoBy).Concat(options.Where.Select(filter => filter.Column))
        .Any(name => Words.Fold(name) == Words.Fold(column.Header));
}
