using System.Globalization;
using System.Text;

namespace Graunt.Reports;

/// <summary>A style of text. No font is at hand to measure, so widths are estimated, and err on the wide side.</summary>
internal sealed record Font(double Size, string Colour = Palette.Ink, bool IsBold = false)
{
    public const string Family = "Helvetica, Arial, 'Liberation Sans', sans-serif";

    public static Font Title { get; } = new(16, IsBold: true);

    public static Font PanelTitle { get; } = new(12, IsBold: true);

    public static Font Label { get; } = new(12);

    public static Font Small { get; } = new(11, Palette.Muted);

    public double LineHeight => Math.Round(Size * 1.25);

    /// <summary>How far the baseline lies below the middle of a line.</summary>
    public double Drop => Size * 0.35;

    public double Width(string text) => text.EnumerateRunes().Sum(Ems) * Size * (IsBold ? 1.09 : 1);

    public double Widest(IEnumerable<string> texts) => texts.Select(Width).DefaultIfEmpty().Max();

    /// <summary>
    /// Breaks text into lines, at spaces where it can. What does not fit is cut from the middle of the last line, as labels often differ at their
    /// ends.
    /// </summary>
    public IReadOnlyList<string> Wrap(string text, double width, int mostLines)
    {
        List<string> lines = [];
        string rest = string.Join(' ', text.Split([' ', '\t', '\n', '\r'], StringSplitOptions.RemoveEmptyEntries));
        while (lines.Count < mostLines - 1 && rest.Length > 0 && Width(rest) > width)
        {
            int fits = Math.Max(Letters(rest).First().Length, LengthWithin(Letters(rest), width));
            int space = rest.LastIndexOf(' ', Math.Min(fits, rest.Length - 1)), hyphen = rest.LastIndexOfAny(['-', '/', '_'], fits - 1);
            int end = space > fits / 3 ? space : hyphen > fits / 3 ? hyphen + 1 : fits;
            lines.Add(rest[..end]);
            rest = rest[end..].TrimStart(' ');
        }

        return rest.Length == 0 ? lines : [.. lines, Shorten(rest, width)];
    }

    private static IEnumerable<string> Letters(string text)
    {
        for (TextElementEnumerator letters = StringInfo.GetTextElementEnumerator(text); letters.MoveNext();)
        {
            yield return letters.GetTextElement();
        }
    }

    private static double Ems(Rune rune) => rune.Value switch
    {
        'i' or 'j' or 'l' or '\'' or '|' => 0.23,
        ' ' or '.' or ',' or ':' or ';' or '!' or '/' or 'f' or 't' or 'I' or '[' or ']' => 0.28,
        'r' or '(' or ')' or '-' => 0.34,
        'c' or 'k' or 's' or 'v' or 'x' or 'y' or 'z' or 'J' => 0.51,
        'm' or 'M' or 'w' or '%' or '&' => 0.86,
        'W' or '@' or '…' or '—' or '‰' or 'Æ' or 'Œ' or 'æ' or 'œ' or 'Ж' or 'Ш' or 'Щ' or 'Ю' or 'Ы' or 'Ф' or 'М' => 1.02,
        'ж' or 'ш' or 'щ' or 'ю' or 'ы' or 'ф' or 'м' => 0.84,
        'C' or 'D' or 'G' or 'H' or 'N' or 'O' or 'Q' or 'R' or 'U' => 0.76,
        >= 'A' and <= 'Z' => 0.67,
        (>= 'a' and <= 'z') or (>= '0' and <= '9') or '–' => 0.56,
        < 0x80 or '−' => 0.6,
        _ when Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.Format => 0,
        < 0x590 or (>= 0x1E00 and < 0x2000) => Rune.IsUpper(rune) ? 0.78 : 0.59,
        < 0x900 => 0.64,
        (>= 0xB80 and < 0xE00) or (>= 0x1000 and < 0x1200) => 1.05,
        < 0x2E80 => 0.82,
        < 0x1F000 => 1.03,
        _ => 1.3,
    };

    private string Shorten(string text, double width)
    {
        if (Width(text) <= width)
        {
            return text;
        }

        // Whole words are kept where little room is lost by it.
        double room = width - Width("…");
        string tail = text[^LengthWithin(Letters(text).Reverse(), room * 0.45)..];
        tail = tail.Contains(' ') && text[^(tail.Length + 1)] != ' ' ? tail[tail.IndexOf(' ')..] : tail;
        string head = text[..LengthWithin(Letters(text), room - Width(tail))];
        return $"{(head.LastIndexOf(' ') > head.Length * 0.6 && text[head.Length] != ' ' ? head[..head.LastIndexOf(' ')] : head.TrimEnd())}…{tail}";
    }

    private int LengthWithin(IEnumerable<string> letters, double width) => letters.TakeWhile(letter => (width -= Width(letter)) >= 0).Sum(letter => letter.Length);
}
