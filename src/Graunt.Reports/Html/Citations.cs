using System.Text.RegularExpressions;

namespace Graunt.Reports;

/// <summary>Ties a method's sentence to its sources in the author-year style.</summary>
internal static partial class Citations
{
    /// <summary>The text, with "(Chiang 1984)" for each source that it does not already cite. They close its first sentence, which names the method.</summary>
    public static string Cited(Method method)
    {
        string[] citations = [.. method.Sources.Select(source => Reference().Match(source))
            .Where(match => match.Success && !method.Text.Contains($"{match.Groups["year"]})", StringComparison.Ordinal))
            .Select(match => $"{Authors(match.Groups["authors"].Value)} {match.Groups["year"]}").Distinct()];
        return citations.Length == 0 ? method.Text : method.Text.Insert(SentenceEnd().Match(method.Text).Index, $" ({string.Join("; ", citations)})");
    }

    private static string Authors(string list)
    {
        // A body such as the United Nations has no initials, and keeps its whole name.
        string[] surnames = [.. Surname().Matches(list).Select(match => match.Groups["name"].Value)];
        bool many = surnames.Length > 2 || list.Contains("et al", StringComparison.Ordinal) || list.Contains("others", StringComparison.Ordinal);
        return surnames.Length == 0 ? list : many ? $"{surnames[0]} et al." : string.Join(" and ", surnames);
    }

    [GeneratedRegex(@"(?<!\b\p{Lu})\.(?= \p{Lu})|\.?$")]
    private static partial Regex SentenceEnd();

    [GeneratedRegex(@"^(?<authors>.{2,200}?),? (\(eds?\.?\) )?\((?<year>\d{4}[a-z]?)\)")]
    private static partial Regex Reference();

    [GeneratedRegex(@"(^|, and |, | and )(?<name>[^,]+), \p{Lu}\.([ -]?\p{Lu}\.)*")]
    private static partial Regex Surname();
}
