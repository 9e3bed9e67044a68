using System.Globalization;
using System.Text;

namespace Graunt.Data;

/// <summary>Guesses a legacy code page: the one under which the words look most like those of a language that uses it.</summary>
internal static class CodePages
{
    private const string Punctuation = "\u00A0–—‘’“”«»°ºª…•·±×§©®‰€£†‡¹²³½≥≤，、。（）：～・－　";
    private const string French = "éèàâçêîôûùëïœ", Spanish = "áéíóúñü", Portuguese = "ãçáéíóúõâêôà", German = "äöüß", Nordic = "åäöæøé", Russian = "оеаинтсрвлкмдпуяыі";

    public static Encoding Western => Get(1252);

    /// <summary>The likeliest come first, and win ties. Frequent letters tell apart the scripts that share the same bytes.</summary>
    private static Script[] Scripts =>
    [
        .. Latin(1252, "Windows-1252 (Western European)", French, Spanish, Portuguese, German, Nordic, "àèéìòù", "áðéíóúýþæö", "õäöüšž"),
        .. Latin(1250, "Windows-1250 (Central European)", "ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíľňóôšťúýž", "áéíóöőúüű", "čćđšž", "ăâîşţ"),
        .. Latin(1254, "Windows-1254 (Turkish)", "çğıİöşüâ"),
        .. Latin(10000, "Mac Roman", French, Spanish, Portuguese, German, Nordic),
        .. Latin(850, "DOS code page 850", French, Spanish, Portuguese, German, Nordic),
        .. Latin(1257, "Windows-1257 (Baltic)", "ąčęėįšųūž", "āčēģīķļņšūž"),
        .. Latin(28592, "ISO 8859-2 (Central European)", "ąćęłńóśźż", "áčďéěíňóřšťúůýž"),
        new(1251, "Windows-1251 (Cyrillic)", Russian, 'Ё', 'ґ'),
        new(1253, "Windows-1253 (Greek)", "αοιετσνηυρπκμλςάέίόή", 'Ά', 'ώ'),
        new(1256, "Windows-1256 (Arabic)", "اليمونرتبةعدسفك", '،', 'ے'),
        new(1255, "Windows-1255 (Hebrew)", "יוהלארתבמשנם", 'א', 'ת'),
        new(866, "DOS code page 866 (Cyrillic)", Russian, 'Ё', 'ё'),
        new(20866, "KOI8-R (Cyrillic)", Russian, 'Ё', 'ё'),
        new(932, "Shift-JIS (Japanese)", "年齢歳死亡者数人口男女性別総計県都府道市区町村以上未満不詳東京大阪北海山川島田率のー", '\u3041', '\u9FFF'),
        new(936, "GBK (Chinese)", "年龄岁死亡人口数男女性别合总计省市区县及以上地北京海东南西山江河广州中国率组", '\u4E00', '\u9FFF'),
        new(949, "code page 949 (Korean)", "연령나이세사망자수인구남여녀성별계전국서울부산대광주경기강원충청북라상제도시군특역률", '\uAC00', '\uD7A3'),
        new(950, "Big5 (Chinese)", "年齡歲死亡人口數男女性別合總計縣市區及以上臺台北中南東新高雄率組", '\u4E00', '\u9FFF'),
        new(874, "Windows-874 (Thai)", "านรอกเงมยลวดทสตะปีัิุ่้ช", 'ก', '์'),
    ];

    public static (Encoding Encoding, string Name) Guess(ReadOnlySpan<byte> bytes)
    {
        // Distinct cells, so that one label on every row does not outvote the rest. No code page uses these bytes inside a character.
        byte[] sample = Encoding.Latin1.GetBytes(string.Join('\n', Encoding.Latin1.GetString(bytes[..Math.Min(bytes.Length, 1 << 16)])
            .Split(['\n', '\t', ',', ';', '"']).Where(cell => !Ascii.IsValid(cell)).Distinct().Take(200)));
        double perfect = sample.Count(each => each > 127);
        (Script Script, double Score) best = (Scripts[0], double.MinValue);
        foreach (Script script in Scripts.TakeWhile(_ => best.Score < perfect))
        {
            double score = script.Score($" {Get(script.CodePage).GetString(sample)} ");
            best = score > best.Score ? (script, score) : best;
        }

        return (Get(best.Script.CodePage), best.Script.Name);
    }

    private static Encoding Get(int codePage) =>
        CodePagesEncodingProvider.Instance.GetEncoding(codePage, EncoderFallback.ReplacementFallback, new DecoderReplacementFallback("\uFFFD"))!;

    private static IEnumerable<Script> Latin(int codePage, string name, params string[] alphabets) => alphabets.Select(letters => new Script(codePage, name, letters, 'À', 'ž'));

    private sealed record Script(int CodePage, string Name, string Frequent, char First, char Last)
    {
        private bool IsLatin => First == 'À';

        /// <summary>At most 1 for each byte beyond ASCII. The text has a space at each end.</summary>
        public double Score(string text) =>
            Enumerable.Range(1, text.Length - 2).Where(at => text[at] > 127).Sum(at => Fit(text[at - 1], text[at], text[at + 1]) * (First > '\u3000' && text[at] < '\uFF61' ? 2 : 1));

        private double Fit(char before, char letter, char after)
        {
            bool touchesAscii = char.IsAsciiLetter(before) || char.IsAsciiLetter(after);
            if (Punctuation.Contains(letter))
            {
                bool betweenDigits = char.IsAsciiDigit(before) && char.IsAsciiDigit(after);
                return letter != '’' && char.IsLetter(after) && (char.IsLetter(before) || letter is not ('\u00A0' or '«' or '“' or '‘')) ? 0 : betweenDigits ? 1 : 0.9;
            }

            // Accented letters stand among plain ones, and other scripts keep to themselves.
            return letter < First || letter > Last || (char.IsUpper(letter) && char.IsLower(before)) || (!IsLatin && touchesAscii)
                || (char.GetUnicodeCategory(letter) == UnicodeCategory.NonSpacingMark && before < First) ? -1
                : IsLatin && !touchesAscii && (before > 127 || after > 127) ? 0
                : char.IsAsciiDigit(before) && char.IsAsciiDigit(after) ? 0
                : Frequent.Contains(letter) ? 1
                : Frequent.Contains(char.ToLowerInvariant(letter)) ? (char.IsUpper(before) && char.IsLower(after) ? 0.3 : IsLatin ? 1 : 0.7)
                : IsLatin ? 0.3 : 0.5;
        }
    }
}
