using System.Globalization;
using System.Text;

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
        double.TryParse(cell.IndexOf(LabelMark) is int label and > 0 ? cell[1..label] : cell[1..], NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
        && double.IsFinite(value) ? value : double.NaN;

    /// <summary>The cell as its owner sees it: the label of a labelled number.</summary>
    public static string Text(ReadOnlySpan<byte> cell) => Encoding.UTF8.GetString(Shown(cell));

    public static ReadOnlySpan<byte> Shown(ReadOnlySpan<byte> cell) => IsNumber(cell) ? cell[Math.Max(1, cell.IndexOf(LabelMark) + 1)..] : cell;
}
