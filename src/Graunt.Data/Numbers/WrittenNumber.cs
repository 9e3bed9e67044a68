using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Graunt.Data;

/// <summary>A number as a person wrote it, before it is known whether a point or a comma is the decimal mark.</summary>
/// <param name="Sign">Empty or "-".</param>
/// <param name="Body">ASCII digits and marks: '.' and ',' as typed, ' ' for a mark that can only part thousands, and '·' for one that can only be decimal.</param>
/// <param name="Exponent">The power of ten, which a percent sign lowers.</param>
/// <param name="IsScientific">Whether an exponent was typed.</param>
/// <param name="Share">The percent or per-mille sign; empty where there is none.</param>
/// <param name="Flag">The flag or footnote mark after it; empty where there is none.</param>
internal readonly partial record struct WrittenNumber(string Sign, string Body, int Exponent, bool IsScientific, string Share, string Flag)
{
    private const int Longest = 400;

    /// <summary>Null where the cell is no number under either decimal mark.</summary>
    public static WrittenNumber? Of(ReadOnlySpan<byte> cell)
    {
        if (cell.Length > Longest || !(cell.ContainsAnyInRange((byte)'0', (byte)'9') || !Ascii.IsValid(cell)) || Shape().Match(Simplify(CellBytes.Text(cell))) is not { Success: true } match)
        {
            return null;
        }

        var (exponent, share) = (match.Groups["exponent"], match.Groups["share"].Value);
        int power = (exponent.Success ? int.Parse(exponent.ValueSpan, CultureInfo.InvariantCulture) : 0) - share switch { "%" => 2, "‰" => 3, _ => 0 };
        return new(match.Groups["minus"].Value, match.Groups["body"].Value.Replace('\'', ' '), power, exponent.Success, share, match.Groups["flag"].Value.Trim());
    }

    /// <summary>NaN where the marks do not fit this decimal mark.</summary>
    public double Value(char decimalMark)
    {
        int split = Body.AsSpan().IndexOfAny(decimalMark, '·');
        (string whole, string fraction) = split < 0 ? (Body, "") : (Body[..split], Body[(split + 1)..]);
        bool fits = (whole.All(char.IsAsciiDigit) || (!IsScientific && Grouped().IsMatch(whole))) && Fraction().IsMatch(fraction);
        return fits ? PlainNumber.Parse(Encoding.ASCII.GetBytes($"{Sign}0{string.Concat(whole.Where(char.IsAsciiDigit))}.{fraction.Replace(" ", "")}e{Exponent}"), (byte)'.') : double.NaN;
    }

    private static string Simplify(string text) => string.Concat(text.Select(letter => letter switch
    {
        '\u00A0' or '\u202F' or '\u2009' or '\u2007' or '\u066C' => " ",
        '’' or 'ʼ' or '´' => "'",
        '−' or '–' or '‐' or '‑' or '－' => "-",
        '\u066B' => "·",
        '．' => ".",
        '，' => ",",
        '％' or '٪' => "%",
        '\u200E' or '\u200F' or '\u061C' => "",
        _ => char.IsDigit(letter) ? $"{(int)char.GetNumericValue(letter)}" : $"{letter}",
    }));

    // Flags are Eurostat's and Statistics Canada's letters. Others, such as the k of "12k" or the bn of "1 bn", could change the value.
    [GeneratedRegex("""
        ^'?(\+|(?<minus>-)[ ]?)?
        (?<body>[.,·]?[0-9]+([.,·'\ ][0-9]+)*)\.?
        ([eE](?<exponent>[-+]?[0-9]{1,3}))?
        [ ]?(?<share>[%‰])?
        (?<flag>[ ]?(?!bn)((?<=[ ])[bcdefinprsuz]{1,3}|[Eprs]|[*†‡§\#¹²³⁰⁴-⁹ᵃᵇᶜᵈᵉᵖʳ⁽⁾]{1,4}|\(([A-Za-z]{1,3}|[0-9]{1,2}|\*+)\)|\[[A-Za-z0-9 ]{1,8}\]))?\z
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Shape();

    // Groups of three, or the Indian groups of two before the last three.
    [GeneratedRegex(@"^([1-9][0-9]{0,2}(?<mark>[., ])[0-9]{3}(\k<mark>[0-9]{3})*|[1-9][0-9]?(?<mark>[, ])([0-9]{2}\k<mark>)+[0-9]{3})\z", RegexOptions.ExplicitCapture)]
    private static partial Regex Grouped();

    [GeneratedRegex(@"^([0-9]*|([0-9]{3} )+[0-9]{1,3})\z", RegexOptions.ExplicitCapture)]
    private static partial Regex Fraction();
}
