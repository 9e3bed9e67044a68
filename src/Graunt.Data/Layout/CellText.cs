using System.Globalization;
using System.Text.RegularExpressions;

namespace Graunt.Data;

/// <summary>Tells figures from words, before anything is known of the table or its decimal mark.</summary>
internal static partial class CellText
{
    /// <summary>Whether the cell is a number in any country's style, perhaps with a flag, or a date.</summary>
    public static bool IsFigure(string text) => text.Length is > 0 and < 48 && Figure().IsMatch(text);

    public static bool IsMissingMark(string text) => text.Length is > 0 and < 20 && (text.All("-–—.…:*?".Contains) || text.StartsWith(": ", StringComparison.Ordinal)
        || Words.Fold(text) is "na" or "n a" or "nan" or "null" or "nd" or "n d" or "suppressed" or "not applicable" or "unreliable" or "missing"
        or "not available");

    /// <summary>Whether the cell names an age, as opposed to all ages or none.</summary>
    public static bool IsAge(string text) =>
        text.Length is > 0 and < 60 && AgeLabel.Parse(text).Kind is AgeLabelKind.Bare or AgeLabelKind.Closed or AgeLabelKind.Open or AgeLabelKind.Remainder;

    /// <summary>Whether the text begins as footnotes and source lines do.</summary>
    public static bool IsRemark(string text) => Remark().IsMatch(text);

    /// <summary>Whether the cell is a ruled line.</summary>
    public static bool IsRule(string text) => text.Length > 2 && text.All("-=_+|: ".Contains);

    /// <summary>A mark before exactly three digits is taken for thousands, unless a lone 0 leads. NaN where there is no number.</summary>
    public static double RoughValue(string text)
    {
        string plain = Thousands().Replace(text, "").Replace(',', '.');
        return double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value : double.NaN;
    }

    [GeneratedRegex(@"^[-+−(]?(?:[0-9][0-9.,'’ \u00A0\u202F\u2009]*|[.,][0-9]+)(?:[eE][-+]?[0-9]+)?\)?(?: ?[%*†]+| [bcdefnprsuzEF]{1,3})?$|^[0-9]{1,4}[-/][0-9]{1,2}[-/][0-9]{1,4}(?:[T ][0-9:.]+Z?)?$")]
    private static partial Regex Figure();

    [GeneratedRegex(@"(?<=^[1-9][0-9]{0,2}(?:[.,][0-9]{3})*)[.,](?=[0-9]{3}(?![0-9]))|[ '’\u00A0\u202F\u2009]")]
    private static partial Regex Thousands();

    [GeneratedRegex(
        @"^(?:(?:data )?sources?|fontes?|fuentes?|notes?|notas?|footnotes?|n\.?b\.?|champ|lecture|remarques?|elabora\w+|last updated?)\s*(?:\(s\))?\s*:|^(?:[*†‡]+|#|©|\([0-9a-z]\)|\[[0-9a-z]\])\s",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Remark();
}
