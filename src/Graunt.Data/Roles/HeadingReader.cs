using System.Text.RegularExpressions;

namespace Graunt.Data;

/// <summary>Reads one header by itself: its role, its unit, and the sex, year or age that it stands for.</summary>
internal sealed partial class HeadingReader(Vocabulary vocabulary)
{
    /// <summary>Stands between the rows of a header that has several.</summary>
    public const string Joint = " / ";

    private const int LongestHeader = 300;

    public HeadingReader(ReadOptions options)
        : this(new Vocabulary(options.Wanted))
    {
    }

    public Vocabulary Vocabulary => vocabulary;

    public Heading Read(string header)
    {
        if (header.Length is 0 or > LongestHeader)
        {
            return Heading.Nothing;
        }

        string[] parts = header.Split(Joint);
        return parts.Length == 1 ? ReadPart(header)
            : vocabulary.FindCore(Words.Fold(header)) is var (role, fit)
            && !parts.Select(ReadPart).Any(part => part.IsTotal || part.HasFacet || part.Unit is not null) ? new() { Role = role, Fit = fit }
            : Combine(parts);
    }

    /// <summary>Whether a header is a false friend by its unit: "Age (months)", "Weight (kg)".</summary>
    public static bool NamesOtherUnit(string header) => OtherUnits().IsMatch(header.Replace('_', ' '));

    /// <summary>The words and numbers of a name, however they are run together: "DeathMale", "pop2010".</summary>
    public static List<string> Tokens(string text) => [.. Token().Matches(text).Select(match => match.Value)];

    /// <summary>A unit turns a count into a rate, or into a figure that no analysis uses.</summary>
    public static Heading WithUnit(Heading heading, Unit? unit) => unit is null ? heading
        : !unit.IsPer || heading.Role?.Kind != RoleKind.Count ? heading with { Unit = unit, IsAside = heading.IsAside || (heading.Role is null && unit.IsPercent) }
        : unit.IsPercent && heading.Role == Roles.Dead ? heading with { Unit = unit, Role = Roles.ProportionDead }
        : !unit.IsPercent && heading.Role == Roles.Deaths ? heading with { Unit = unit, Role = Roles.Rate }
        : !unit.IsPercent && heading.Role == Roles.Births ? heading with { Unit = unit, Role = Roles.Fertility }
        : new() { IsAside = true };

    /// <summary>The lowest row that names a role gives it; any row may give a sex, a year, an age or a unit.</summary>
    private Heading Combine(string[] parts)
    {
        Heading[] read = [.. parts.Select((part, i) => ReadPart(part) is { SaysNothing: false } heading ? heading
            : i < parts.Length - 1 && new TitleFacts([part]) is { } facts && (facts.Sex ?? (object?)facts.Year) is not null
            ? new() { Sex = facts.Sex, Year = facts.Year }
            : new() { Other = part })];
        Heading? named = read[^1].Role?.IsNumber == false && read[^1].Fit == Fit.Words ? read[^1]
            : read.LastOrDefault(part => part.Role?.IsNumber == true && part.Role != Roles.Width && part.Role != Roles.Women)
            ?? read.LastOrDefault(part => part.Role is not null);
        if (named?.Role?.IsNumber == false && !ReferenceEquals(named, read[^1]) && (read[^1].HasFacet || read[^1].IsTotal || read[^1].Other is not null)
            && !IsUnitOfAge(parts[^1]))
        {
            // "Sex" over "Male" and "Female" only says what runs across.
            named = null;
        }

        Heading? sexed = read.LastOrDefault(part => part.Sex is not null);
        return WithUnit(
            (named ?? Heading.Nothing) with
            {
                Fit = read[^1].Other is not null && named is not null ? Fit.Loose : named?.Fit ?? Fit.None,
                Sex = sexed?.Sex,
                SexLetter = sexed?.SexLetter,
                Year = read.LastOrDefault(part => part.Year is not null)?.Year,
                Age = read.LastOrDefault(part => part.Age is not null)?.Age,
                Other = read.Any(part => part.Other is not null) ? string.Join(", ", read.Select(part => part.Other).OfType<string>()) : null,
                IsTotal = read.Any(part => part.IsTotal),
                IsValue = named is null && read[^1].IsValue,
                IsAside = read.Any(part => part.IsAside) || (read[^1].Other is not null && Vocabulary.IsAside(Words.Fold(string.Join(' ', parts)))),
            },
            read.LastOrDefault(part => part.Unit is not null)?.Unit);
    }

    private static bool IsUnitOfAge(string part) => Words.Fold(part) is "years" or "in years" or "ans" or "anos";

    private Heading ReadPart(string text)
    {
        text = text.Contains(' ') || text.Contains('*') ? Trimmings().Replace(text, " ") : text;
        string words = Words.Fold(text);
        if (!text.AsSpan().ContainsAny('%', '‰') && ReadWhole(text, words) is Heading whole)
        {
            return whole;
        }

        var (unit, rest) = Unit.Take(text);
        if (Vocabulary.IsAside(words) || text.Contains("m.e.", StringComparison.Ordinal))
        {
            return new() { IsAside = true };
        }

        Heading heading = (unit is null ? null : ReadWhole(rest, Words.Fold(rest))) ?? ReadFacets(rest);
        if (heading.Role is null && !heading.HasFacet && Brackets().Replace(rest, " ") is string bare && bare != rest && !NamesOtherUnit(rest)
            && ReadFacets(bare) is { SaysNothing: false } qualified)
        {
            heading = qualified.Role?.IsNumber == true ? qualified with { Fit = Fit.Loose } : qualified;
        }

        if (Symbols.Within(rest) is Heading symbol
            && (heading.Role is null || heading.Fit == Fit.Loose || symbol.Role == Roles.PersonYears || symbol.Role == Roles.TableDeaths))
        {
            heading = heading with
            {
                Role = symbol.Role,
                Fit = heading.Role == symbol.Role ? Fit.Words
                : Fit.Symbol,
                Symbol = symbol.Symbol,
                IsAside = symbol.IsAside
            };
        }

        return WithUnit(heading, unit);
    }

    private Heading? ReadWhole(string text, string words) =>
        vocabulary.Find(words) is var (role, fit) ? new() { Role = role, Fit = fit, Sex = role == Roles.Women ? Sex.Female : null }
        : IsUnitOfAge(text) ? null
        : Symbols.Read(text.Trim()) is Heading symbol ? symbol
        : Vocabulary.IsTotal(words) ? new() { IsTotal = true }
        : Vocabulary.IsValueWord(words) ? new() { IsValue = true }
        : AgeIn(text) is string age ? new() { Age = age }
        : SexLabels.Parse(text) is Sex sex ? new() { Sex = sex, SexLetter = words.Length == 1 ? words : null }
        : null;

    private static string? AgeIn(string text) => AgeLabel.Parse(text).Kind is not (AgeLabelKind.Unreadable or AgeLabelKind.Blank) ? text.Trim() : null;

    /// <summary>Takes out a year and a sex, as in "DeathMale" and "pop_2010", and reads what is left.</summary>
    private Heading ReadFacets(string text)
    {
        var (year, rest) = YearLabels.Take(text);
        List<string> tokens = Tokens(rest);
        if (year is null && Core(tokens) is Heading plain && !tokens.Any(token => Vocabulary.IsTotal(Words.Fold(token))))
        {
            return plain;
        }

        Heading facets = new()
        {
            Year = year,
            Sex = SexLabels.Mentioned(string.Join(' ', tokens.Select(Words.Fold))),
            IsTotal = tokens.Any(token => Vocabulary.IsTotal(Words.Fold(token)))
        };
        tokens.RemoveAll(token => Words.Fold(token) is string word && (Vocabulary.IsTotal(word) || SexLabels.OfWord(word) is not null
            || (facets.Sex is not null && !char.IsDigit(word[0]) && SexLabels.IsJoiner(word))
            || (year is not null && tokens.Count == 1 && YearLabels.IsMark(word))));
        if (tokens.Count == 0)
        {
            return facets;
        }

        Heading? core = Core(tokens) ?? WithSexLetter(tokens) ?? WithAge(tokens, rest);
        return core is null ? Heading.Nothing
            : core.Role?.IsNumber == false && (facets.HasFacet || facets.IsTotal || core.HasFacet) ? facets with { Age = core.Age }
            : core with { Year = year, Sex = facets.Sex ?? core.Sex, IsTotal = facets.IsTotal || core.IsTotal };
    }

    private Heading? Core(IEnumerable<string> tokens)
    {
        string text = string.Join(' ', tokens), words = Words.Fold(text);
        return vocabulary.FindCore(words) is var (role, fit) ? new() { Role = role, Fit = fit }
            : Symbols.Read(text) is { Symbol: not null } symbol ? symbol
            : Vocabulary.IsValueWord(words) ? new() { IsValue = true }
            : null;
    }

    /// <summary>"deaths_m", "F pop".</summary>
    private Heading? WithSexLetter(List<string> tokens)
    {
        foreach (int at in tokens.Count > 1 ? [tokens.Count - 1, 0] : Array.Empty<int>())
        {
            if (Words.Fold(tokens[at]) is ("m" or "f" or "h" or "t" or "both") and string letter
                && Core(tokens.Where((_, i) => i != at)) is { Role.IsNumber: true } core)
            {
                return core with { Sex = SexLabels.Parse(letter), SexLetter = letter };
            }
        }

        return null;
    }

    /// <summary>"deaths_5_9", "pop 85+", "age_0", and R's "X1.4".</summary>
    private Heading? WithAge(List<string> tokens, string text)
    {
        int first = tokens.FindIndex(token => char.IsAsciiDigit(token[0]) || Words.Fold(token) is "under" or "unknown");
        if (first < 0)
        {
            return null;
        }

        string[] lead = [.. tokens.Take(first).Where(token => Words.Fold(token) is not ("age" or "aged" or "ages" or "x"))];
        Heading? core = lead.Length == 0 ? Heading.Nothing : Core(lead) is { Role.IsNumber: true, Fit: not Fit.Loose } named ? named : null;
        string label = string.Join(' ', tokens.Skip(first));
        label = (text.Contains('<') ? "<" : "") + (tokens.Count - first == 2 && char.IsAsciiDigit(tokens[^1][0]) && char.IsAsciiDigit(label[0])
            ? label.Replace(' ', '-') : label) + (text.Contains('+') ? "+" : "");
        return core is not null && AgeIn(label) is string age ? core with { Age = age } : null;
    }

    [GeneratedRegex(@"\p{Lu}?[\p{Ll}\p{M}º]+|\p{Lu}[\p{Lu}\p{M}]*(?![\p{Ll}])|\p{L}+|[0-9]+")]
    private static partial Regex Token();

    /// <summary>The mark of a footnote, and the day to which a population refers.</summary>
    [GeneratedRegex(
        @"(?<=\S)\s*(?:[(\[][0-9a-e][)\]]|\*+)$|(?<=pop\w*\b.*|poblaci\w+\b.*)\b(?:(?:on|at|as of|as at|au|al|a|em) )?(?:(?:1|1st|1er|1º|30|30th|31|31st) (?:de )?(?:jan|ene|jun|jui|jul|d[eé]c|dic|dez)\w*|(?:jan|jun|jul|dec)\w* (?:1|1st|30|31)\b)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Trimmings();

    [GeneratedRegex(@"[(\[（][^()\[\]（）]*[)\]）]|[*†‡¹²³⁴]+")]
    private static partial Regex Brackets();

    [GeneratedRegex(@"\b(months?|mois|meses|weeks?|semaines|semanas|days?|jours|d[ií]as|hours|kg|g|grams?|grammes|gramos|gramas|lbs?)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex OtherUnits();
}
