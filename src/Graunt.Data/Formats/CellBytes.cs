using System.Text;
using System.Text.Unicode;

namespace Graunt.Data;

/// <summary>
/// How a cell is held. Text is plain UTF-8, and a date is ISO text. A number from a typed format (Excel, Stata, Parquet, JSON) is led by
/// <see cref="NumberMark"/>, so that no guess about decimal commas touches it; its value label, if any, follows <see cref="LabelMark"/>.
/// </summary>
internal static class CellBytes
{
    // Neither byte occurs in UTF-8.
    public const byte NumberMark = 0xFF;
    public const byte LabelMark = 0xFE;

    public static bool IsNumber(ReadOnlySpan<byte> cell) => cell is [NumberMark, ..];

    /// <summary>The value of a cell for which <see cref="IsNumber"/> holds.</summary>
    public static double Number(ReadOnlySpan<byte> cell) =>
        PlainNumber.Parse(cell.IndexOf(LabelMark) is int label and > 0 ? cell[1..label] : cell[1..], (byte)'.');

    /// <summary>The cell as its owner sees it: the label of a labelled number.</summary>
    public static string Text(ReadOnlySpan<byte> cell)
    {
        ReadOnlySpan<byte> shown = Shown(cell);
        return (Utf8.IsValid(shown) ? Encoding.UTF8 : CodePages.Western).GetString(shown);
    }

    /// <summary>As <see cref="Text"/>. The apostrophe that keeps a spreadsheet from running text as a formula is no part of the text.</summary>
    public static ReadOnlySpan<byte> Shown(ReadOnlySpan<byte> cell) => cell switch
    {
        [NumberMark, ..] => cell[Math.Max(1, cell.IndexOf(LabelMark) + 1)..],
        [(byte)'\'', (byte)'=' or (byte)'+' or (byte)'-' or (byte)'@' or (byte)'\t' or (byte)'\r', ..] => cell[1..],
        _ => cell,
    };
}
