namespace Graunt.Web;

/// <summary>The page's names for what the declarations name for a command line.</summary>
internal static class Wording
{
    private static readonly char[] Digits = [.. "0123456789"];
    private static readonly string[] Acronyms = ["un", "who", "esp", "us", "usa", "ggb", "seg", "icd"];

    public static string Label(Option option) => option.Name switch
    {
        "by" => "Group by",
        "where" => "Keep only",
        "ci" => "Confidence intervals",
        "column" => "Column roles",
        "values" => "Cells hold",
        "decimal" => "Decimal mark",

        "ipums" => "IPUMS",

        // A demographer's symbol, such as e0 or q0_5, keeps its case.
        [_, >= '0' and <= '9', ..] => option.Name.Replace('-', option.Name.Count(char.IsLetter) > 2 ? ' ' : '_'),
        _ => Sentence(option.Name.Replace('-', ' ')),
    };

    public static string IdOf(Option option) => $"option-{option.Name}";

    public static string Sentence(string text) => text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>"Coale-Demeny" for coale-demeny, and "WHO 2000" for who2000.</summary>
    public static string Choice(string name) => name is [_, >= '0' and <= '9', ..] ? name : string.Join('-', name.Split('-').Select(word =>
        word.TrimEnd(Digits) is string letters && Acronyms.Contains(letters) ? $"{letters.ToUpperInvariant()} {word[letters.Length..]}".TrimEnd() : Sentence(word)));

    /// <summary>The default, or else the form of a value that has several parts, such as A-B.</summary>
    public static string? Placeholder(Option option) => option.Default ?? (option.ValueName.All(char.IsLetter) ? null : option.ValueName);

    /// <summary>What an analysis needs beyond the data at hand.</summary>
    public static string Needs(Analysis analysis, string[] lacks) => analysis switch
    {
        _ when analysis.TakesAnyTable() => "Needs a table.",
        { ReadsRecords: true } => "Needs one row a person or event.",
        _ => lacks.Length > 0 ? $"Needs {Words.List(lacks)}." : "Needs figures by age.",
    };
}
