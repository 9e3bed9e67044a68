using System.Collections.Immutable;
using System.Text.RegularExpressions;

namespace Graunt.Data;

/// <summary>A run of ICD-10 codes, to the fourth character. The category I21 is the run from I210 to I219.</summary>
internal sealed partial record Icd10Range
{
    private Icd10Range(string first, string last) => (First, Last) = (first, last);

    /// <summary>The first code, in four characters with no point.</summary>
    public string First { get; }

    /// <summary>The last code, which is included.</summary>
    public string Last { get; }

    /// <summary>The codes and ranges in a text, such as <c>Stroke (I60-I69, G45.9)</c>.</summary>
    public static ImmutableArray<Icd10Range> FindIn(string label)
    {
        ArgumentNullException.ThrowIfNull(label);
        Match[] matches = Pattern().Matches(label).ToArray();

        // United States lists add starred codes of their own, for terrorism, to the external causes.
        Match[] plain = Array.FindAll(matches, match => !match.Value.StartsWith('*'));
        return [.. (plain.Length > 0 ? plain : matches).Select(Read)];
    }

    /// <summary>Whether every code of another range lies in this one.</summary>
    public bool Contains(Icd10Range other)
    {
        ArgumentNullException.ThrowIfNull(other);
        return string.CompareOrdinal(First, other.First) <= 0 && string.CompareOrdinal(other.Last, Last) <= 0;
    }

    /// <inheritdoc/>
    public override string ToString() => $"{First}-{Last}";

    private static Icd10Range Read(Match match)
    {
        string from = match.Groups["from"].Value.Replace(".", "").ToUpperInvariant(), to = match.Groups["to"].Value.Replace(".", "").ToUpperInvariant();
        to = to.Length == 0 ? from : char.IsAsciiLetter(to[0]) ? to : from[0] + to;
        string first = from.PadRight(4, '0'), last = to.PadRight(4, '9');
        return new(first, string.CompareOrdinal(first, last) <= 0 ? last : from.PadRight(4, '9'));
    }

    [GeneratedRegex(@"(?<![\p{L}0-9]|[Vv]itamin[ae]? )\*?(?<from>[A-Za-z][0-9]{2}(\.?[0-9])?)[0-9]{0,2}(\.?[Xx])?(( ?[-–—] ?| to )\*?(?<to>[A-Za-z]?[0-9]{2}(\.?[0-9])?))?(?![\p{L}0-9])", RegexOptions.ExplicitCapture)]
    private static partial Regex Pattern();
}
