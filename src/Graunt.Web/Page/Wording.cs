namespace Graunt.Web;

/// <summary>The page's names for what the declarations name for a command line.</summary>
internal static class Wording
{
    public static string Label(Option option) => option.Name switch
    {
        "by" => "Group by",
        "where" => "Keep only",
        "ci" => "Confidence intervals",
        "column" => "Column roles",
        "values" => "Cells hold",
        "decimal" => "Decimal mark",

        // A demographer's symbol, such as e0 or a0, keeps its case.
        [_, >= '0' and <= '9', ..] => option.Name.Any(char.IsLetter) && option.Name.Count(char.IsLetter) > 2 ? option.Name.Replace('-', ' ') : option.Name.Replace('-', '_'),
        _ => Sentence(option.Name.Replace('-', ' ')),
    };

    public static string IdOf(Option option) => $"option-{option.Name}";

    public static string Sentence(string text) => text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>"age, deaths and population; or age and nmx".</summary>
    public static string Needs(Analysis analysis) => string.Join("; or ", analysis.Needs.Take(4).Select(set => Words.List(set.Select(role => role.Name))));
}
