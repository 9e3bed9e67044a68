namespace Graunt.Data;

/// <summary>A row under the headers that is not data.</summary>
/// <param name="Position">The number of rows of data before it.</param>
/// <param name="Row">The row's number.</param>
/// <param name="Text">What it says; for a repeated header, only what differs from the first.</param>
/// <param name="IsHeader">Whether it repeats a row of the header.</param>
/// <param name="HasFigures">Whether it is a row of another table.</param>
internal sealed record SkippedRow(long Position, long Row, string Text, bool IsHeader = false, bool HasFigures = false);

/// <summary>Tells the rows of data from footnotes, repeated headers, the labels of blocks and other tables. An ordinary row costs one byte's test.</summary>
internal sealed class RowSieve
{
    private readonly FoundTable table;
    private readonly TextRow[] sample;
    private readonly int[] figureColumns;

    /// <summary>The last column that always holds a figure, or -1.</summary>
    private readonly int probe;

    /// <summary>Whether a figure in the probe proves a row to be data. It does not under headers that are years or ages.</summary>
    private readonly bool probeSuffices;

    private long kept;
    private bool afterBreak = true, inOtherTable;

    public RowSieve(FoundTable table)
    {
        this.table = table;
        sample = [.. table.Sample.Where(row => HeaderSearch.HoldsFigures(row) && (row.Filled.Length > 1 || table.Headers.Count == 1))];
        int[] counts = [.. Enumerable.Range(0, table.Headers.Count).Select(column => sample.Count(row => CellText.IsFigure(row[column])))];
        figureColumns = [.. Enumerable.Range(0, counts.Length).Where(column => counts[column] * 2 > sample.Length)];
        probe = figureColumns.Length == 0 ? -1 : Array.FindLastIndex(counts, count => count * 10 >= counts.Max() * 9);
        probeSuffices = probe >= 0 && !table.HeaderRows.Any(row => row[probe] is [>= '0' and <= '9', ..]);
    }

    public List<SkippedRow> Skipped { get; } = [];

    public bool Keeps(RowReader row)
    {
        bool keeps = table.Sheet.StartsWithHeaders || (!afterBreak && probeSuffices && row[probe] is [(>= (byte)'0' and <= (byte)'9') or CellBytes.NumberMark, ..]) || Examine(row);
        kept += keeps ? 1 : 0;
        return keeps;
    }

    private bool Examine(RowReader reader)
    {
        if (!afterBreak && probe < 0 && reader.Width > 1 && !reader[0].IsEmpty && !reader[reader.Width - 1].IsEmpty && !reader[0].SequenceEqual(System.Text.Encoding.UTF8.GetBytes(table.Headers[0])))
        {
            return true;
        }

        TextRow row = TextRow.Of(reader);
        if (row.IsBlank || row.IsRule)
        {
            afterBreak = true;
            return false;
        }

        if (DifferenceFromHeader(row) is string difference)
        {
            inOtherTable = false;
            return Skip(new(kept, row.Number, difference, IsHeader: true));
        }

        bool hasFigure = probe >= 0 && CellText.IsFigure(row[probe]);
        inOtherTable |= afterBreak && kept > 0 && IsOtherHeader(row);
        if (inOtherTable || IsText(row, hasFigure))
        {
            return Skip(new(kept, row.Number, row.Line, HasFigures: inOtherTable && hasFigure));
        }

        afterBreak = false;
        return true;
    }

    private bool Skip(SkippedRow row)
    {
        Skipped.Add(row);
        afterBreak = true;
        return false;
    }

    /// <summary>Null unless the row repeats one of the header's. Its corner may differ, to name the block.</summary>
    private string? DifferenceFromHeader(TextRow row)
    {
        foreach (TextRow header in table.HeaderRows.Where(header => header.Filled.Length > 0))
        {
            int[] differing = [.. header.Filled.Union(row.Filled).Where(column => !string.Equals(header[column], row[column], StringComparison.OrdinalIgnoreCase))];
            if (differing is [] || (differing is [int corner] && corner == row.Filled[0] && corner <= header.Filled[0] && header.Filled.Length > 2 && !CellText.IsAge(row[corner])))
            {
                return differing is [] ? "" : row.First;
            }
        }

        return null;
    }

    private static bool IsWords(string cell) => cell.Length > 0 && !CellText.IsFigure(cell) && !CellText.IsMissingMark(cell);

    /// <summary>Words in every column of figures begin another table.</summary>
    private bool IsOtherHeader(TextRow row) => figureColumns.Length > 0 && row.Filled.Length > 1 && !CellText.IsRemark(row.First) && !IsKnown(row) && !CellText.IsAge(row.First)
        && (probeSuffices ? figureColumns.All(column => IsWords(row[column])) && !row.Cells.Any(CellText.IsAge) && new TitleFacts([row.Line]).Sex is null
            : table.HeaderRows[^1].Filled[0] == row.Filled[0] && row.First == table.HeaderRows[^1].First && IsWords(row.First));

    private bool IsText(TextRow row, bool hasFigure)
    {
        if (CellText.IsRemark(row.First) && (!hasFigure || row.First.Contains(':')) && !IsKnown(row))
        {
            return true;
        }

        if (table.Headers.Count == 1 || (hasFigure && row.Filled.Length > 1 && (!afterBreak || !figureColumns.Any(column => IsWords(row[column]) && !CellText.IsAge(row[column])) || row.Cells.Any(CellText.IsAge))))
        {
            return false;
        }

        if (row.Filled.Length == 1)
        {
            // A row that has lost all its figures is still a row of data, for which the missing values will be reported.
            bool lostFigures = figureColumns.Contains(row.Filled[0]) && CellText.IsFigure(row.First) && !(YearLabels.IsYear(row.First) && afterBreak);
            return !(lostFigures || CellText.IsAge(row.First) || AgeLabel.Parse(row.First).Kind == AgeLabelKind.Unknown || (IsKnown(row) && !afterBreak && !Vocabulary.IsTotal(Words.Fold(row.First))));
        }

        bool hasSentence = figureColumns.Any(column => IsWords(row[column]) && !CellText.IsAge(row[column])) || (row.Filled.Length == 2 && row[row.Filled[1]].Split(' ').Length > 3 && !IsKnown(row));
        return afterBreak && (hasSentence ? !IsKnown(row) || row.Filled.Length <= 2 && table.Headers.Count > 3
            : !IsKnown(row) && !row.Cells.Any(CellText.IsAge) && figureColumns.Length > 0 && !figureColumns.Any(column => CellText.IsMissingMark(row[column]) || (CellText.IsFigure(row[column]) && !YearLabels.IsYear(row[column]))));
    }

    /// <summary>Whether the row begins with a label that the first rows of data have in the same column.</summary>
    private bool IsKnown(TextRow row) => sample.Any(data => data.Number != row.Number && data[row.Filled[0]] == row.First);
}
