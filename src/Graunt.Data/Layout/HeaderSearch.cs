namespace Graunt.Data;

/// <summary>Finds the header rows among a sheet's first rows: they are the words that stand over the first run of figures.</summary>
internal sealed class HeaderSearch
{
    private const int MostHeaderRows = 4;

    private readonly IReadOnlyList<TextRow> rows;
    private readonly HeadingReader reader;
    private readonly bool[] isData;

    /// <summary>The columns that most rows of figures fill.</summary>
    private readonly int[] body;

    public HeaderSearch(IReadOnlyList<TextRow> rows, HeadingReader reader)
    {
        (this.rows, this.reader) = (rows, reader);
        isData = [.. rows.Select((row, i) => HoldsFigures(row) && !IsAxis(row) && !OnlyNamesAnAge(row, isFirst: i == 0))];
        if (!isData.Contains(true))
        {
            isData = [.. rows.Select((row, i) => HoldsFigures(row) && rows.Take(i).Any(above => above.Filled.Length >= row.Filled.Length && Recognised(above) > 0))];
        }

        TextRow[] data = [.. rows.Where((_, i) => isData[i])];
        data = data.Count(row => row.Filled.Length > 1) * 4 > data.Length ? [.. data.Where(row => row.Filled.Length > 1)] : data;
        body = [.. data.SelectMany(row => row.Filled).CountBy(column => column).Where(count => count.Value * 2 >= data.Length).Select(count => count.Key).Order()];
    }

    /// <summary>Whether any row holds figures.</summary>
    public bool HasFigures => body.Length > 0;

    public TextRow FirstFigures => rows[Array.IndexOf(isData, true)];

    public static bool HoldsFigures(TextRow row) =>
        !CellText.IsRemark(row.First) && row.Cells.Any(cell => CellText.IsFigure(cell) || (row.Filled.Length > 1 && CellText.IsAge(cell)));

    /// <summary>The positions of the header's first and last rows; null where no words stand over the figures.</summary>
    public (int First, int Last)? Find()
    {
        if (!HasFigures)
        {
            int widest = rows.Max(row => row.Filled.Length), at = rows.Index().First(row => row.Item.Filled.Length == widest).Index;
            return (at, at);
        }

        var found = Enumerable.Range(1, rows.Count - 1).Where(i => isData[i] && !isData[i - 1])
            .Select(i => (Rows: Above(i), Run: isData.Skip(i).TakeWhile(data => data).Count()))
            .Where(each => each.Rows is not null).Select(each => (Rows: each.Rows!.Value, each.Run, Known: Recognised(rows[each.Rows!.Value.Last]))).ToArray();

        // Lines such as "Radix, 100000" above a table look like a small one.
        return found.Where((each, i) => !found.Skip(i + 1).Any(later => later.Known > each.Known && later.Run > each.Run))
            .Select(each => ((int, int)?)each.Rows).FirstOrDefault() ?? Widest();
    }

    /// <summary>Whether the figures of a row are years or ages that head columns.</summary>
    private static bool IsAxis(TextRow row)
    {
        string[] cells = [.. row.Cells.Where(cell => CellText.IsFigure(cell) || CellText.IsAge(cell))];
        if (cells.All(YearLabels.IsYear))
        {
            return true;
        }

        AgeLabel[] ages = [.. cells.Select(AgeLabel.Parse).Distinct()];
        if (ages.Length < 2 || ages.Any(age => age.Span is null))
        {
            return false;
        }

        // Small counts look like ages too, but do not follow on from one another.
        var pairs = ages.Zip(ages.Skip(1)).ToArray();
        return ages.Where(age => age.Kind != AgeLabelKind.Bare && !age.WasDate).DistinctBy(age => age.First).Count() > 2
            || (ages[^1].Kind != AgeLabelKind.Bare && pairs.All(pair => pair.Second.First == pair.First.Span?.End))
            || (ages.Length > 4 && cells.Length % ages.Length == 0
            && pairs.All(pair => pair.Second.First - pair.First.First is 1 or 5 or 10 || pair is ({ First: 1 }, { First: 5 })));
    }

    /// <summary>Whether a row of words seems to be data only through a header such as "Under 5".</summary>
    private bool OnlyNamesAnAge(TextRow row, bool isFirst) => !row.Cells.Any(cell => CellText.IsFigure(cell) || CellText.IsMissingMark(cell)) && !CellText.IsAge(row.First)
        && (isFirst || row.Filled.Take(50).Count(column => reader.Read(row[column]).Role is not null) > 1);

    private int Recognised(TextRow row) => row.Filled.Take(50).Count(column => !reader.Read(row[column]).SaysNothing);

    /// <summary>The header of the figures that begin at this row.</summary>
    private (int First, int Last)? Above(int data)
    {
        int last = data - 1;
        for (; last >= 0 && !isData[last]; last--)
        {
            // A lone cell under a whole header labels the first block, and a rule or a blank row is only spacing.
            if (!rows[last].IsBlank && !rows[last].IsRule
                && !(rows[last].Filled.Length == 1 && body.Length > 1 && (rows[last].Filled[0] <= body[0] || Covers(Top(last - 1), last - 1))))
            {
                break;
            }
        }

        if (last < 0 || isData[last])
        {
            return null;
        }

        last = WholeHeaderAbove(last) ?? last;
        int first = Top(last);
        while (last > first && !Continues(first, last))
        {
            last--;
        }

        // Text that is cut into cells, or that stands to one side, is still a title.
        while (first < last && IsTitle(rows[first], rows[last]))
        {
            first++;
        }

        return Covers(first, last) ? (first, last) : null;
    }

    /// <summary>The first records may have no figures. They are told from a header's lower rows by the complete header that stands over them.</summary>
    private int? WholeHeaderAbove(int last)
    {
        int top = last;
        while (top > 0 && !isData[top - 1] && rows[top - 1].Filled.Length > 1)
        {
            top--;
        }

        bool IsWhole(int at) => Covers(at, at) && rows[at].Filled.Select(column => rows[at][column]).Distinct().Count() == rows[at].Filled.Length
            && rows[at].Filled.Take(50).Count(column => reader.Read(rows[at][column]).Role is not null) > 1;
        bool Adds(TextRow upper, TextRow lower, int column) => HeaderRows.IsUnit(lower[column]) || reader.Read(lower[column]) is var own && (own.Role is not null
            || (CellText.IsFigure(FirstFigures[column]) && (own.Sex is not null || own.Year is not null || own.IsTotal || CellText.IsAge(lower[column])))
            || reader.Read($"{upper[column]} {lower[column]}") is { Role: not null, HasFacet: false, IsTotal: false });
        return Enumerable.Range(top, last - top).Where(IsWhole).Select(at => (int?)at).FirstOrDefault() is int whole
            && rows[whole + 1].Filled.Count(column => Adds(rows[whole], rows[whole + 1], column)) * 2 <= rows[whole + 1].Filled.Length ? whole : null;
    }

    private int Top(int last)
    {
        int first = last;
        while (first > 0 && last - first + 1 < MostHeaderRows && body.Length > 1 && !isData[first - 1] && !rows[first - 1].IsRule
            && rows[first - 1].Filled is [.., int end] && end > body[0]
            && !CellText.IsRemark(rows[first - 1].First))
        {
            first--;
        }

        return first;
    }

    /// <summary>Whether the last row belongs to the header, rather than being a first record with no figures.</summary>
    private bool Continues(int first, int last) => Recognised(rows[last]) * 2 > rows[last].Filled.Length || !Covers(first, last - 1)
        || Recognised(rows[last - 1]) < Math.Max(2, Recognised(rows[last]))
        || rows[last - 1].Filled.DistinctBy(column => rows[last - 1][column]).Count() < rows[last - 1].Filled.Length
        || body.All(column => rows[last][column].Length == 0 || HeaderRows.IsUnit(rows[last][column]));

    private bool IsTitle(TextRow row, TextRow header)
    {
        if (row.Filled[0] > body[0] || reader.Read(row.First).Role?.IsNumber == false
            || header.Filled.DistinctBy(column => header[column]).Count() < header.Filled.Length)
        {
            return false;
        }

        bool hasCorner = header[row.Filled[0]].Length > 0, isShorter = row.Filled.Length < header.Filled.Length;
        return row.First.Split(' ').Length > 3 || row.First.EndsWith(':') || (hasCorner
            ? Recognised(header) * 2 > header.Filled.Length && (isShorter || Recognised(row) < Recognised(header)) : row.Width < header.Width && isShorter);
    }

    /// <summary>Whether these rows name every column of figures. The corner may be empty.</summary>
    private bool Covers(int first, int last) => last >= 0 && !isData[last] && !rows[last].IsBlank && body.Skip(body.Length > 1 ? 1 : 0)
        .All(column => Enumerable.Range(first, last - first + 1).Any(row => rows[row][column].Length > 0)
        || !rows.Where((_, i) => isData[i]).Take(5).Any(row => CellText.IsFigure(row[column])));

    /// <summary>The fullest row above the first figures, for a header that leaves some columns unnamed.</summary>
    private (int, int)? Widest() => Enumerable.Range(0, Array.IndexOf(isData, true)).Reverse()
        .Where(i => rows[i].Filled.Length * 2 >= body.Length && rows[i].Filled.Length > 1)
        .OrderByDescending(i => Recognised(rows[i])).Select(i => ((int, int)?)(i, i)).FirstOrDefault();
}
