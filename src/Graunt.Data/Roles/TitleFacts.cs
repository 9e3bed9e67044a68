using System.Text.RegularExpressions;

namespace Graunt.Data;

/// <summary>What the lines above a table, or above one of its blocks, say of all its figures.</summary>
internal sealed partial class TitleFacts(IEnumerable<string> titles)
{
    /// <summary>More lines than this are prose, which mentions anything.</summary>
    private const int MostLinesOfTitle = 20;

    private readonly string[] lines = [.. titles.Select(title => Provenance().Replace(title, "").Trim()).Where(line => line.Length is > 0 and < 400)];

    /// <summary>The one sex that they name. "Men and women" is left open, since a table under such a title may part them.</summary>
    public Sex? Sex => lines.Select(SexOf).OfType<Sex>().Distinct().ToArray() is [Sex only] ? only : null;

    /// <summary>The one year or period that they name.</summary>
    public string? Year => lines.Select(line => YearLabels.Take(Unit.Take(line).Remainder).Year).OfType<string>().Distinct().ToArray() is [string only]
        ? only : null;

    /// <summary>The year of a line that says nothing else: "2017-2019", "Year: 2019".</summary>
    public string? StatedYear => Year is string year && lines.Any(line => YearLabels.Take(line) is (not null, string rest)
        && Words.Fold(rest) is "" or "year" or "years" or "period" or "time" or "annee" or "periode" or "ano" or "periodo") ? year : null;

    /// <summary>The one unit of rates, or of counts, that they name, with its line.</summary>
    public (Unit Unit, string Line)? UnitOf(bool rates) => lines.Select(line => (Unit.Take(line).Unit, Line: line))
        .Where(each => each.Unit?.IsPer == rates && !each.Unit.IsPercent).DistinctBy(each => each.Unit!.Factor).ToArray() is [var (unit, line)]
        ? (unit!, line) : null;

    /// <summary>The one kind of figure that the first line to name any names: "Deaths by age and sex".</summary>
    public Role? RoleOfFigures(Vocabulary vocabulary)
    {
        foreach (string line in lines.Length > MostLinesOfTitle ? lines[..1] : lines)
        {
            var (unit, rest) = Unit.Take(line);
            if (RolesIn(rest, vocabulary) is [_, ..] roles)
            {
                return roles is [Role only] ? HeadingReader.WithUnit(new() { Role = only }, unit).Role : null;
            }
        }

        return null;
    }

    /// <summary>The kinds of figure that a line names, each by its longest phrase.</summary>
    public static Role[] RolesIn(string line, Vocabulary vocabulary)
    {
        // After "by" come the table's dimensions, as in "by cause of death".
        string[] words = [.. Words.Fold(Region().Replace(line, " ")).Split(' ')
            .TakeWhile(word => word is not ("by" or "par" or "por" or "selon" or "segun" or "segundo"))
            .Where(word => word is not ("of" or "de" or "d"))];
        List<Role> roles = [];
        for (int at = 0, length; at < words.Length; at += Math.Max(1, length))
        {
            for (length = Math.Min(5, words.Length - at); length > 0; length--)
            {
                string phrase = string.Join(' ', words[at..(at + length)]);
                if ((vocabulary.Find(phrase) is (Role named, not Fit.Loose) ? named : phrase is "mx" or "nmx" or "qx" or "nqx" ? Symbols.Read(phrase)!.Role
                    : null) is Role role)
                {
                    roles.AddRange(role.IsNumber && role != Roles.Women && role != Roles.Width && role != Roles.Weight ? [role] : []);
                    break;
                }
            }
        }

        // A word such as "rate" or "share" that no phrase took in shows that the figures are not plain counts.
        bool derived = words.Any(word => word is "rate" or "rates" or "ratio" or "share" or "percentage" or "proportion" or "distribution" or "taux" or "tasa"
            or "tasas" or "taxa" or "taxas");
        return [.. roles.Distinct().Where(role => !derived || role.Kind != RoleKind.Count)];
    }

    private static Sex? SexOf(string line)
    {
        string words = Words.Fold(line.Replace("Isle of Man", "", StringComparison.OrdinalIgnoreCase));
        Sex? sex = SexLabels.Mentioned(words);
        return sex is null ? (Vocabulary.IsTotal(Words.Fold(line.Split(',', ':')[^1]))
            && (line.Contains("Life tables", StringComparison.Ordinal) || words.StartsWith("sex", StringComparison.Ordinal)) ? Graunt.Sex.Both : null)
            : sex != Graunt.Sex.Both || words.Contains("both sexes", StringComparison.Ordinal) || SexLabels.Parse(line) is not null
            || words.Contains("ambos", StringComparison.Ordinal) ? sex
            : null;
    }

    /// <summary>What says where and when the file was made, and not what it holds.</summary>
    [GeneratedRegex(
        @"\b(last (modified|updated?)|exported|extracted|downloaded|published|updated|released?|(source|fonte|fuente|notes?|notas?)\s*:).*",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.Singleline)]
    private static partial Regex Provenance();

    /// <summary>The Human Mortality Database names some countries "France, Total Population".</summary>
    [GeneratedRegex(@",\s*(Total|Civilian|Total National|Civilian National|National) Population\s*,", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Region();
}
