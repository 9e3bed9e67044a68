namespace Graunt.Data;

/// <summary>What a column seems to hold, judged by its first distinct cells.</summary>
internal static class ColumnContents
{
    private const int Looked = 200;

    public static string[] FirstTexts(this Column column) =>
        [.. Enumerable.Range(0, Math.Min(Looked, column.Cells.Count)).Select(column.TextOfCode).Where(text => text.Length > 0)];

    /// <summary>Rough values, good enough for their size: the file's decimal mark is not yet settled.</summary>
    public static double[] FirstFigures(this Column column) => [.. column.FirstTexts().Select(CellText.RoughValue).Where(double.IsFinite)];

    public static bool IsEmpty(this Column column) => column.Cells.Count == 0 || (column.Cells.Count == 1 && column.Cells[0].IsEmpty);

    public static bool IsConstant(this Column column) => column.RowCount == 0 || !column.Codes.AsSpan().ContainsAnyExcept(column.Codes[0]);

    /// <summary>Whether most cells are figures or marks of missing ones.</summary>
    public static bool HoldsFigures(this Column column) =>
        column.FirstTexts() is var texts && texts.Count(text => CellText.IsFigure(text) || CellText.IsMissingMark(text)) * 2 > texts.Length;

    public static bool HoldsOnlyWords(this Column column) =>
        column.FirstTexts() is var texts && !texts.Any(CellText.IsFigure) && !texts.All(CellText.IsMissingMark);

    public static bool HoldsFractions(this Column column) =>
        column.HoldsFigures() && column.FirstTexts().Any(text => text.AsSpan().ContainsAny(".,%") && !text.EndsWith(".0", StringComparison.Ordinal));

    /// <summary>Whether each cell of this column always has the same cell of the other beside it.</summary>
    public static bool Determines(this Column column, Column other)
    {
        int[] partner = new int[column.Cells.Count];
        for (int row = 0; row < column.RowCount; row++)
        {
            ref int known = ref partner[column.Codes[row]];
            if (known != 0 && known != other.Codes[row] + 1)
            {
                return false;
            }

            known = other.Codes[row] + 1;
        }

        return true;
    }

    /// <summary>Whether the columns match one to one, as a name and its code do.</summary>
    public static bool IsTwinOf(this Column column, Column other) => column.Determines(other) && other.Determines(column);

    public static bool Repeats(this Column column, Column other) =>
        Enumerable.Range(0, column.RowCount).All(row => column.Cells[column.Codes[row]].SequenceEqual(other.Cells[other.Codes[row]]));
}
