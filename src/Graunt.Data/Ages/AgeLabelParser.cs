using System.Globalization;
using System.Text.RegularExpressions;
using static Graunt.Data.AgeLabelKind;

namespace Graunt.Data;

/// <summary>Reads an age label. A word that it does not know makes the label unreadable, so "1-11 months" is never taken for years.</summary>
internal static partial class AgeLabelParser
{
    private const int OldestAge = 150;

    public static AgeLabel Parse(string label)
    {
        string text = label.Trim().TrimStart('\'');
        if (text.Length is 0 or > 100)
        {
            return new(text.Length == 0 ? Blank : Unreadable);
        }

        if (WholeNumber(text) is int bare and <= OldestAge)
        {
            return new(Bare, bare);
        }

        if (text.IndexOf('-') is int dash and > 0 && WholeNumber(text[..dash]) is int from && WholeNumber(text[(dash + 1)..]) is int to and <= OldestAge && from <= to)
        {
            return new(Closed, from, to);
        }

        text = Plain(text);
        if (WholeNumber(text) is int plain and <= OldestAge)
        {
            return new(Bare, plain);
        }

        string[] tokens = Tokens(text);
        if ((text[0] == '<' || tokens.Any(token => MeansUnder(token) || token == "11")) && Infants().IsMatch(Words.Fold(text.Replace("<", "under "))))
        {
            return Exact(0, 0);
        }

        int[] numbers = [.. tokens.Select(WholeNumber).OfType<int>()];
        string[] words = [.. tokens.Where(token => WholeNumber(token) is null && !IsFiller(token))];
        words = numbers.Length == 2 || (numbers.Length == 1 && text.Contains('+')) ? [.. words.Where(word => word is not ("total" or "subtotal"))] : words;
        return numbers.Length == 0 ? new(KindOfWords(string.Join(' ', words), text))
            : numbers.All(number => number <= OldestAge) && words.All(word => MeansUnder(word) || MeansOver(word) || word == "le") ? FromNumbers(text, numbers, words)
            : DatedAges.Restore(numbers, words) ?? new(Unreadable);
    }

    /// <summary>As <see cref="Parse"/>, with the labels that mean an age only in a column known to hold ages.</summary>
    public static AgeLabel ParseAmongAges(string label) => label is "998" or "999" or "NA" ? new(Unknown)
        : Parse(label) is { Kind: not Unreadable } read ? read
        : Words.Fold(label) is "infant" or "infants" ? Exact(0, 0) : new(Unreadable);

    /// <summary>The label without a footnote's mark, in ASCII signs, and with "+" for each way of writing no upper bound.</summary>
    private static string Plain(string text)
    {
        string narrow = string.Concat(text.Select(letter => letter is >= '！' and <= '～' ? (char)(letter - '！' + '!') : letter));
        if (narrow.Contains("E+", StringComparison.OrdinalIgnoreCase) && double.TryParse(narrow, NumberStyles.Float, CultureInfo.InvariantCulture, out double number))
        {
            return number.ToString(CultureInfo.InvariantCulture);
        }

        narrow = narrow[^1] is ')' or ']' ? Footnote().Replace(narrow, "") : narrow;
        return char.IsAsciiDigit(narrow[0]) && narrow.AsSpan().ContainsAny("-–.…") ? NoEnd().Replace(narrow, "+") : narrow;
    }

    private static AgeLabel FromNumbers(string text, int[] numbers, string[] words)
    {
        bool under = words.Any(MeansUnder) || text.Contains('<'), over = words.Any(MeansOver) || text.AsSpan().ContainsAny("+>≥∞");
        bool upTo = words.Contains("le") || text.Contains('≤') || text.Contains("<=") || (under && text.Contains(" and ", StringComparison.OrdinalIgnoreCase));
        bool bracketed = text[0] is '[' or '(' or ']' && text[^1] is ']' or ')' or '[';
        return numbers switch
        {
            [int last] when upTo => Exact(0, last),
            [int end] when under => Exact(0, end - 1),
            [int first] when over => first == 0 ? new(Total) : new(Open, first) { MayExcludeFirst = SaysMoreThan(text) },
            [int first] when text[^1] is '-' or '–' or '~' => new(Open, first) { RunsOn = true },
            [int age] => text[0] is '-' or '−' or '.' or ',' ? new(Unreadable) : Exact(age, age),
            [int first, int end] when under || (bracketed && text[0] == '[' && text[^1] != ']') => Exact(first, end - 1),
            [int first, int last] when bracketed && text[0] != '[' => text[^1] == ']' ? Exact(first + 1, last) : new(Unreadable),
            [int first, int last] when !over && last >= first && (bracketed || !IsDecimal(text)) => new(Closed, first, last),
            [_, _, _] when words.Length == 0 => DatedAges.Restore(numbers, words) ?? new(Unreadable),
            _ => new(Unreadable),
        };
    }

    private static bool SaysMoreThan(string text) => text is ['>', not '=', ..]
        || (Tokens(text) is [.., string last] tokens && tokens.TakeWhile(token => WholeNumber(token) is null).Any(word => word != "ge" && MeansOver(word))
            && !MeansOver(last));

    private static AgeLabel Exact(int first, int last) => last >= first ? new(Closed, first, last) { IsExact = true } : new(Unreadable);

    private static bool IsDecimal(string text) =>
        Enumerable.Range(1, Math.Max(0, text.Length - 2)).Any(i => text[i] is '.' or ',' && char.IsDigit(text[i - 1]) && char.IsDigit(text[i + 1]));

    /// <summary>Digits, perhaps with the ".0" that statistical programs add.</summary>
    private static int? WholeNumber(string text)
    {
        ReadOnlySpan<char> digits = text.AsSpan().TrimEnd('0') is [_, .., '.' or ','] trimmed ? trimmed[..^1] : text;
        return int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : null;
    }

    /// <summary>Runs of letters and runs of digits, in any script's digits.</summary>
    private static string[] Tokens(string text)
    {
        string folded = Words.Fold(text);
        return string.Concat(folded.Select((letter, i) =>
                (i > 0 && char.IsDigit(letter) != char.IsDigit(folded[i - 1]) ? " " : "") + (char.IsDigit(letter) ? (char)('0' + char.GetNumericValue(letter)) : letter)))
            .Split(' ', StringSplitOptions.RemoveEmptyEntries);
    }

    private static AgeLabelKind KindOfWords(string words, string text) => words switch
    {
        "total" or "totals" or "totale" or "totales" or "totais" or "totalt" or "grand total" or "total general" or "total geral" or "all" or "allages" or "sum" or "overall"
            or "total all" or "tous" or "ensemble" or "todas" or "todos" or "todas las" or "todas as" or "insgesamt" => Total,
        "unknown" or "unk" or "not stated" or "ns" or "n s" or "not known" or "not reported" or "not specified" or "unspecified" or "undetermined" or "missing" or "dk" or "don t know"
            or "inconnu" or "inconnus" or "indetermine" or "non declare" or "non precise" or "nd" or "ignorada" or "ignorado" or "ign" or "desconocida" or "desconocido"
            or "no especificado" or "no especificada" or "sin especificar" or "no consta" or "no declarada" or "nao informada" or "nao informado" or "nao declarada" or "desconhecida"
            or "unstated" or "not given" or "not recorded" or "non renseigne" or "non specifie" or "se ignora" or "sin informacion" or "sem declaracao"
            or "sem informacao" => Unknown,
        "open" or "open ended class" or "open ended" => Remainder,
        "" when text == "?" => Unknown,
        _ => Unreadable,
    };

    private static bool IsFiller(string word) => word is "y" or "yr" or "yrs" or "year" or "years" or "old" or "age" or "ages" or "aged" or "group" or "at" or "time" or "of" or "death"
        or "from" or "to" or "through" or "and" or "or" or "than" or "x" or "an" or "ans" or "a" or "de" or "d" or "et" or "ou" or "ano" or "anos" or "edad" or "edades" or "idade" or "idades"
        or "e" or "o" or "al" or "ate" or "que" or "ar" or "jahr" or "jahre" or "bis" or "und" or "歳" or "岁" or "歲" or "세";

    private static bool MeansUnder(string word) => word is "under" or "less" or "below" or "younger" or "lt" or "moins" or "menor" or "menores" or "menos" or "unter";

    private static bool MeansOver(string word) =>
        word is "over" or "older" or "above" or "more" or "up" or "plus" or "p" or "ge" or "inf" or "max" or "mas" or "mayores" or "mais" or "mehr"
            or "upward" or "upwards" or "greater" or "歳以上" or "岁以上" or "岁及以上" or "歲以上" or "세이상" or "이상";

    [GeneratedRegex(
        "^(?:(?:under|less than|below|moins d|menos de|menor(?:es)?(?: de)?) (?:one(?: year)?|un an|u[nm] ano)(?: old| of age)?"
        + "|(?:0 (?:to |a )?11|under 12|less than 12) (?:months|mois|meses))$")]
    private static partial Regex Infants();

    [GeneratedRegex(@"(?<=[\p{L}\d+])\s*[(\[][1-9a-e][)\]]$")]
    private static partial Regex Footnote();

    [GeneratedRegex(@"(?<=^\d{2,3})\s*(?:[-–]\s*(?:999|[ωw]|\d{2,3}\s*\+)|\.\.+|…)$")]
    private static partial Regex NoEnd();
}
