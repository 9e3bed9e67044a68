using System.Drawing;
using System.Text.RegularExpressions;
using SpreadCheetah;
using SpreadCheetah.Styling;

namespace Graunt.Reports;

/// <summary>The few looks that a workbook's cells have.</summary>
internal sealed partial class WorkbookStyles(Spreadsheet book)
{
    private const int LongestText = 32_767;

    // Under this format, a label stays text even when its cell is edited.
    private const string TextPattern = "@";

    private readonly Dictionary<(string Pattern, bool Marked), StyleId> styles = [];

    public StyleId LeftHeader { get; } = book.AddStyle(Header(HorizontalAlignment.Left));

    public StyleId RightHeader { get; } = book.AddStyle(Header(HorizontalAlignment.Right));

    public StyleId Heading { get; } = book.AddStyle(new() { Font = { Bold = true }, Alignment = { Vertical = VerticalAlignment.Top } });

    public StyleId Prose { get; } = book.AddStyle(new() { Alignment = { WrapText = true, Vertical = VerticalAlignment.Top } });

    /// <summary>Always a text cell, never a formula, and no longer than Excel allows.</summary>
    public static StyledCell Text(string? text, StyleId style)
    {
        text = text is null ? null : CharacterCode().Replace(text, "_x005F_");
        return new(text is not { Length: > LongestText } ? text : text[..(char.IsLowSurrogate(text[LongestText - 1]) ? LongestText - 2 : LongestText - 1)] + "…", style);
    }

    public StyleId Label(bool marked = false) => Of(TextPattern, marked);

    /// <summary>Excel would show a whole number under "0.##" as "12.", so optional decimals need a pattern for each case.</summary>
    public (StyleId Whole, StyleId Fractional) Figures(Display display, bool marked) => display.IsText ? (Of("General", marked), Of("General", marked))
        : (Of(display.Padded ? display.Pattern : (display with { Decimals = 0 }).Pattern, marked), Of(display.Pattern.Replace(".#", ".0"), marked));

    // Excel reads _x0041_ as A unless the first underscore is itself spelt so.
    [GeneratedRegex("_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex CharacterCode();

    private static Style Header(HorizontalAlignment side) =>
        new() { Font = { Bold = true }, Fill = { Color = Color.FromArgb(0xE8, 0xEC, 0xF0) }, Alignment = { Horizontal = side }, Format = NumberFormat.Custom(TextPattern) };

    private StyleId Of(string pattern, bool marked) => styles.TryGetValue((pattern, marked), out StyleId? style) ? style
        : styles[(pattern, marked)] = book.AddStyle(new() { Format = NumberFormat.Custom(pattern), Fill = { Color = marked ? Color.FromArgb(0xFF, 0xE0, 0x99) : null } });
}
