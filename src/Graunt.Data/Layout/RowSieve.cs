using System.Text;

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

    /// <summary>The last column that nearly always holds a figure, or -1.</summary>
    private readonly int probe;

    /// <summary>The probe's headers, where they are years or ages and so begin as a figure does.</summary>
    private readonly byte[][] numberedHeaders;

    private readonly byte[][] firstHeaders;
    private long kept;
    private bool afterBreak = true, inOtherTable;

    public RowSieve(FoundTable table)
    {
        this.table = table;
        sample = [.. table.Sample.Where(row => HeaderSearch.HoldsFigures(row) && (row.Filled.Length > 1 || table.Headers.Count == 1))];
        int[] counts = [.. Enumerable.Range(0, table.Headers.Count).Select(column => sample.Count(row => CellText.IsFigure(row[column])))];
        int most = counts.DefaultIfEmpty().Max();
        figureColumns = [.. Enumerable.Range(0, counts.Length).Where(column => counts[column] * 2 > sample.Length)];
        probe = figureColumns.Length == 0 ? -1 : Array.LastIndexOf(counts, most) is int last and > 0 ? last
            : Array.FindLastIndex(counts, count => count * 10 >= most * 9);
        numberedHeaders = [.. table.HeaderRows.Where(row => probe >= 0 && row[probe] is [>= '0' and <= '9', ..]).Select(row => Encoding.UTF8.GetBytes(row[probe]))];
        firstHeaders = [.. table.HeaderRows.Select(row => Encoding.UTF8.GetBytes(row[0]))];
    }

    public List<SkippedRow> Skipped { get; } = [];

    private HeadingReader Reader => field ??= new(new ReadOptions());

    /// <summary>The column in which a digit would now prove a row to be data, if there is one.</summary>
    public int? Proof => !afterBreak && probe >= 0 && numberedHeaders.Length == 0 ? probe : null;

    /// <summary>Counts rows that were kept on that proof without being shown to the sieve.</summary>
    public void CountProven(int rows) => kept += rows;

    public bool Keeps(RowReader row)
    {
        bool keeps = table.Sheet.StartsWithHeaders || (!afterBreak && IsPlainlyData(row)) || Examine(TextRow.Of(row));
        kept += keeps ? 1 : 0;
        return keeps;
    }

    private static bool IsAny(ReadOnlySpan<byte> cell, byte[][] texts)
    {
        foreach (byte[] text in texts)
        {
            if (CellBytes.Shown(cell).SequenceEqual(text))
            {
                return true;
            }
        }

        return false;
    }

    private static bool BeginsAsFigure(ReadOnlySpan<byte> cell) =>
        cell is [(>= (byte)'0' and <= (byte)'9') or CellBytes.NumberMark, ..] or [(byte)'-' or (byte)'.', >= (byte)'0' and <= (byte)'9', ..];

    private static bool IsWords(string cell) => cell.Length > 0 && !CellText.IsFigure(cell) && !CellText.IsMissingMark(cell) && !CellText.IsAge(cell);

    private static bool IsSentence(string cell) => cell.AsSpan().Count(' ') > 2 && IsWords(cell);

    private bool IsPlainlyData(RowReader row)
    {
        if (probe < 0)
        {
            return row.Width == table.Headers.Count && row.Width > 1 && !row[0].IsEmpty && !row[row.Width - 1].IsEmpty && !IsAny(row[0], firstHeaders);
        }

        ReadOnlySpan<byte> cell = row[probe];
        return BeginsAsFigure(cell) ? numberedHeaders.Length == 0 || !IsAny(cell, numberedHeaders) : cell.Length <= 2 && HasOtherFigure(row);
    }

    /// <summary>Empty cells are common enough in some files to deserve a quick way too.</summary>
    private bool HasOtherFigure(RowReader row)
    {
        foreach (int column in figureColumns)
        {
            if (column > 0 && !row[0].IsEmpty && BeginsAsFigure(row[column]) && row.Width == table.Headers.Count && !row[0].Contains((byte)':')
                && !IsAny(row[0], firstHeaders))
            {
                return true;
            }
        }

        return false;
    }

    private bool Examine(TextRow row)
    {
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

        bool hasFigure = probe >= 0 && CellText.IsFigure(row[probe]), opensTable = afterBreak && kept > 0 && !inOtherTable && IsOtherHeader(row);
        inOtherTable |= opensTable;
        if (inOtherTable || IsText(row, hasFigure))
        {
            return Skip(new(kept, row.Number, row.Line, HasFigures: inOtherTable && !opensTable && hasFigure));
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
        foreach (TextRow header in table.HeaderRows.Where(header => !header.IsBlank))
        {
            int[] differing = [.. header.Filled.Union(row.Filled)
                .Where(column => !string.Equals(header[column], row[column], StringComparison.OrdinalIgnoreCase)).Take(2)];
            if (differing is [] || (differing is [int corner] && corner == row.Filled[0] && corner <= header.Filled[0] && row.Filled.Length > 1
                && figureColumns.Any(column => column > corner) && IsWords(row[corner])))
            {
                return differing is [] ? "" : row.First;
            }
        }

        return null;
    }

    /// <summary>Another table begins with the same corner over other headers, or with words in every column of figures.</summary>
    private bool IsOtherHeader(TextRow row) =>
        figureColumns.Length > 0 && row.Filled.Length > 1 && !CellText.IsRemark(row.First) && !IsKnown(row) && IsWords(row.First)
        && (table.HeaderRows[^1][row.Filled[0]] == row.First
            || (figureColumns.Skip(figureColumns[0] == 0 ? 1 : 0).All(column => IsWords(row[column])) && IsWords(row[probe]) && !row.Cells.Any(CellText.IsAge)
                && AgeLabel.Parse(row.First).Kind == AgeLabelKind.Unreadable && new TitleFacts([row.Line]).Sex is null));

    private bool IsText(TextRow row, bool hasFigure)
    {
        if (CellText.IsRemark(row.First) && (!hasFigure || row.First.Contains(':')) && !IsKnown(row))
        {
            return true;
        }

        if (row.Filled.Length == 1)
        {
            return table.Headers.Count > 1 && !IsLoneData(row);
        }

        // Amid the data a row is data whatever it holds, so that its faults are reported. After a break it must look like data.
        bool hasAge = row.Filled.Any(column =>
            CellText.IsAge(row[column]) && IsOfAges(column) && !(CellText.IsFigure(row[column]) && kept > 0 && row.Cells.Any(IsSentence)));
        if (!afterBreak || hasAge || (table.Sample is [TextRow top, ..] && row.Number == top.Number && !row.Cells.Any(YearLabels.IsYear)))
        {
            return false;
        }

        // A line such as "Life expectancy, 71.2" under the ages.
        if (kept > 0 && row.Filled.Length < figureColumns.Length + 1 && char.IsLetter(row.First[0]) && AgeLabel.Parse(row.First).Kind == AgeLabelKind.Unreadable
            && IsOfAges(row.Filled[0]))
        {
            return true;
        }

        bool isFootnote = figureColumns.Any(column => IsSentence(row[column]))
            || (row.Filled.Length == 2 && !hasFigure && IsSentence(row[row.Filled[1]]) && table.Headers.Count > 2);
        bool hasValue = figureColumns.Any(column => CellText.IsFigure(row[column])
            ? !YearLabels.IsYear(row[column]) || (hasFigure && row.Filled.Length >= figureColumns.Length + 1) : CellText.IsMissingMark(row[column]));
        return isFootnote || (figureColumns.Length > 0 && !IsKnown(row)
            && (!hasValue || (row.Filled.Length == 2 && !hasFigure && CellText.IsMissingMark(row.First))) && !(hasFigure && !row.Cells.Any(IsWords)));
    }

    /// <summary>A row that has lost all its figures is still a row of data, whose missing values will be reported.</summary>
    private bool IsLoneData(TextRow row) =>
        ((CellText.IsAge(row.First) || AgeLabel.Parse(row.First).Kind == AgeLabelKind.Unknown) && IsOfAges(row.Filled[0])
            && !(Skipped is [.., var third, _, _] && third.Position == kept && kept > 0))
        || (figureColumns.Contains(row.Filled[0]) && CellText.IsFigure(row.First)
        && (!YearLabels.IsYear(row.First) || sample.Any(data => YearLabels.IsYear(data[row.Filled[0]]))))
        || (!afterBreak && IsKnown(row) && !Vocabulary.IsTotal(Words.Fold(row.First)));

    /// <summary>Small counts look like ages, so bare numbers are taken for them only in the first column or under a header that says so.</summary>
    private bool IsOfAges(int column) => column < table.Headers.Count && sample.Count(data => CellText.IsAge(data[column])) * 2 > sample.Length
        && (column == 0 || sample.Any(data => CellText.IsAge(data[column]) && !CellText.IsFigure(data[column]))
        || Reader.Read(table.Headers[column]).Role == Roles.Age);

    /// <summary>Whether the row begins with a label that the first rows of data have in the same column.</summary>
    private bool IsKnown(TextRow row) => sample.Any(data => data.Number != row.Number && data[row.Filled[0]] == row.First);
}
