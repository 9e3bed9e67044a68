using System.Globalization;
using System.Text;

namespace Graunt.Reports;

/// <summary>A table as rounded text in aligned columns.</summary>
internal sealed class TextGrid
{
    private readonly ResultTable table;
    private readonly Func<string, string> escape;

    public TextGrid(ResultTable table, Func<string, string> escape, int narrowest = 0)
    {
        (this.table, this.escape) = (table, escape);
        Headers = [.. table.GroupHeaders.Concat(table.Columns.Select(column => column.Name)).Select(escape)];
        IsNumber = [.. table.GroupHeaders.Select(_ => false), .. table.Columns.Select(column => !column.Display.IsText)];
        Widths = Array.ConvertAll(Headers, header => Math.Max(narrowest, WidthOf(header)));
        foreach (string[] cells in table.Rows.Select(Cells))
        {
            Widths = [.. Widths.Zip(cells, (width, cell) => Math.Max(width, WidthOf(cell)))];
        }
    }

    public string[] Headers { get; }

    public bool[] IsNumber { get; }

    public int[] Widths { get; }

    /// <summary>Users' text must not move the cursor or break a row.</summary>
    public static string OnOneLine(string text) => text.Any(char.IsControl) ? string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter)) : text;

    public string[] Cells(ResultRow row) =>
    [
        .. Enumerable.Range(0, table.GroupHeaders.Count).Select(column => escape(row.GroupLabel(column))),
        .. Enumerable.Range(0, table.Columns.Count).Select(column => row.Text(column) is string text ? escape(text) : row.Shown(column)),
    ];

    public IEnumerable<string> Pad(string[] cells) => cells.Select((cell, i) =>
    {
        int length = cell.Length + Widths[i] - WidthOf(cell);
        return IsNumber[i] ? cell.PadLeft(length) : cell.PadRight(length);
    });

    /// <summary>The cells of a terminal that the text fills: none for a combining mark, two for an East Asian character.</summary>
    private static int WidthOf(string text) => Ascii.IsValid(text) ? text.Length : text.EnumerateRunes().Sum(rune =>
        Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.Format ? 0
        : rune.Value is (>= 0x1100 and <= 0x115F) or (>= 0x2E80 and <= 0xA4CF) or (
            >= 0xAC00 and <= 0xD7A3) or (>= 0xF900 and <= 0xFAFF) or (>= 0xFF00 and <= 0xFF60) or >= 0x1F300 ? 2 : 1);
}
