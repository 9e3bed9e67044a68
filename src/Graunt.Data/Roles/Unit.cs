using System.Text.RegularExpressions;

namespace Graunt.Data;

/// <summary>A unit in a header or title.</summary>
/// <param name="Factor">What turns the typed figure into one per person, or into persons.</param>
/// <param name="Text">As typed.</param>
internal sealed partial record Unit(double Factor, string Text)
{
    private const string Power = @"1(?:[ ,.'\u00A0\u202F]?0){2,6}(?!\d)";

    /// <summary>Whether it is "per 1,000" or the like, rather than "in thousands".</summary>
    public bool IsPer => Factor < 1;

    public bool IsPercent => Factor == 0.01;

    /// <summary>The unit that the text names, and the text without it.</summary>
    public static (Unit? Unit, string Remainder) Take(string text)
    {
        string spaced = text.Replace('_', ' ');
        Match match = Per().Match(spaced);
        bool per = match.Success;
        match = per ? match : Multiple().Match(spaced);
        if (!match.Success)
        {
            return (null, text);
        }

        double size = SizeOf(match.Groups["size"].Value);
        return (new(per ? 1 / size : size, match.Value.Trim()), spaced.Remove(match.Index, match.Length).Insert(match.Index, " "));
    }

    private static double SizeOf(string size) => Words.Fold(size) switch
    {
        "" => size == "‰" ? 1e3 : 100,
        "cent" or "ciento" or "cento" or "percent" or "percentage" or "pct" => 100,
        "100k" or "hundred thousand" or "cent mille" or "cien mil" or "cem mil" or "100 mil" => 1e5,
        "10 mil" => 1e4,
        string digits when char.IsAsciiDigit(digits[0]) => Math.Pow(10, digits.Count(digit => digit == '0')),
        string words => words.StartsWith("millio", StringComparison.Ordinal) || words is "millones" or "milhoes" ? 1e6 : 1e3,
    };

    // What the rate is of ("live births", "habitants") goes with the unit, or it would be read as the column's role.
    [GeneratedRegex(
        $@"(?:(?:(?:\b|(?<=[a-z])(?=(?-i:P)))(?:per|pour|por|p\.)(?: cada)?\s*|(?<!\s)/\s*|\s/(?=\d))(?<size>100 ?k\b|100? mil\b|{Power}|(?:hundred thousand|cent mille|cien mil|cem mil|thousand|million|mille|mil|cent|ciento|cento)\b)"
        + @"(?:\s+(?:of |de |d')?(?:the )?(?:live|births?|born|alive|mid-year|population|pop|people|persons?|person-years|years|py|inhabitants|residents|habitant\w*|hab|personn?[ae]s|pessoas|naissances|vivantes|nacid\w+|nacimientos|nascid\w+|vivos)\b)*"
        + $@"|(?<size>%|‰|\bpercent(?:age)?\b|\bpct\b)|^(?<size>{Power})\s*[*×·.]?\s*(?=n?[qm]\(?x)|(?<=[qm]\(?x\)?\s*\(?)\s*[*×x]\s*(?<size>{Power}))",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Per();

    [GeneratedRegex(
        $@"(?:\b(?:in|en|em)\s+)?\b(?<size>thousands?|milliers|millares|milhares|millions?|millones|milh[oõ]es)\b|(?:\b(?:en|em)\s+|\()(?<size>miles|mil)\b(?: de personas| pessoas)?"
        + $@"|(?:\bin\s+|[(\[]\s*[x×]?\s*|\s[x×]\s*)(?<size>{Power})'?s?(?=\s*[)\]]|\s*$)|(?<![\d,.])['’]?(?<size>\b000)'?s?\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Multiple();
}
