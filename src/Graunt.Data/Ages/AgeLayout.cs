namespace Graunt.Data;

/// <summary>The age groups of a run of rows, and the group in which each row falls. Most series in a file share one.</summary>
/// <param name="Ages">The finest groups, within --ages.</param>
/// <param name="Slots">For each row, its position in <paramref name="Ages"/>, or one of the negative constants.</param>
/// <param name="Spans">For each row, the ages that it covers.</param>
/// <param name="Notes">What was assumed.</param>
internal sealed record AgeLayout(AgeGroups Ages, int[] Slots, AgeGroup[] Spans, Note[] Notes)
{
    public const int UnknownAge = -1;

    /// <summary>A total or subtotal of other rows.</summary>
    public const int Total = -2;

    /// <summary>A finest group outside --ages.</summary>
    public const int LeftOut = -3;

    /// <summary>Whether the rows are the age groups, once each and in order.</summary>
    public bool IsPlain { get; } = Slots.Length == Ages.Count && Slots.Index().All(slot => slot.Index == slot.Item);

    /// <summary>The layout of rows that are each for all ages.</summary>
    public static AgeLayout AllAges(int rows) => new(new([AgeGroup.Open(0)]), new int[rows], new AgeGroup[rows], []);

    /// <summary>Whether some ages have no row, because the groups are borrowed from the series with which this one is summed.</summary>
    public bool IsBorrowed { get; init; }

    public static AgeLayout Read(Column column, AgeLabel[] labels, Column? widths, int[] rows, ReadOptions options)
    {
        LabelledRow[] distinct = [.. rows.DistinctBy(row => column.Codes[row]).Select(row => new LabelledRow(row, labels[column.Codes[row]], widths?.Number(row)))];
        foreach (LabelledRow bad in distinct.Where(each => each.Label.Kind == AgeLabelKind.Unreadable))
        {
            throw new InputException(
                $"{Words.Quote(column.Text(bad.Row))} is not an age in years. Write ages as 0, 1-4, 5-9 and so on up to an open group such as 85+, or as Unknown or Total.",
                    column.PlaceOf(bad.Row));
        }

        List<Note> notes = [];
        (int Row, AgeGroup Span)[] all = new AgeSpans(column, distinct, options.BareLastAgeIsClosed, notes).Read();
        HashSet<AgeGroup> present = [.. all.Select(each => each.Span)];
        (int Row, AgeGroup Span)[] finest = [.. all.Where(each => !IsCovered(each.Span, present)).DistinctBy(each => each.Span).OrderBy(each => each.Span.Start)];
        Dictionary<int, AgeGroup> spanOfCode = all.ToDictionary(each => column.Codes[each.Row], each => each.Span);
        AgeGroups ages = all.Length == 0 && options.Ages is null ? new([AgeGroup.Open(0)]) : Consecutive(column, Within(options.Ages, finest, column), rows[0]);
        if (finest.Length < present.Count)
        {
            string subtotals = Words.List(all.Where(each => IsCovered(each.Span, present)).Select(each => Words.Quote(column.Text(each.Row))), most: 4);
            notes.Add(new("age-subtotals", $"Other rows cover the ages {subtotals}, so the finer rows were used."));
        }

        int SlotOf(int row) => !spanOfCode.TryGetValue(column.Codes[row], out AgeGroup span)
            ? labels[column.Codes[row]].Kind == AgeLabelKind.Unknown ? UnknownAge : all.Length == 0 ? 0 : Total
            : ages.IndexOf(span.Start) is int slot and >= 0 && ages[slot] == span ? slot
            : IsCovered(span, present) ? Total : LeftOut;
        return new(ages, Array.ConvertAll(rows, SlotOf), Array.ConvertAll(rows, row => spanOfCode.GetValueOrDefault(column.Codes[row])), [.. notes]);
    }

    /// <summary>Whether other groups, laid end to end, make exactly this one.</summary>
    private static bool IsCovered(AgeGroup whole, HashSet<AgeGroup> present)
    {
        if (whole.Width == 1)
        {
            return false;
        }

        HashSet<int?> reached = [whole.Start];
        foreach (AgeGroup part in present.Where(part => part != whole && whole.Contains(part)).OrderBy(part => part.Start).Where(part => reached.Contains(part.Start)))
        {
            reached.Add(part.End);
        }

        return reached.Contains(whole.End);
    }

    private static (int Row, AgeGroup Span)[] Within(AgeGroup? wanted, (int Row, AgeGroup Span)[] groups, Column column)
    {
        if (wanted is not AgeGroup range)
        {
            return groups;
        }

        foreach (var (row, _) in groups.Where(each => !range.Contains(each.Span) && (range.Contains(each.Span.Start) || each.Span.Contains(range.Start))))
        {
            throw new InputException($"--ages {range} cuts through the age group {Words.Quote(column.Text(row))}. Choose bounds that the data has.", column.PlaceOf(row));
        }

        return [.. groups.Where(each => range.Contains(each.Span))];
    }

    private static AgeGroups Consecutive(Column column, (int Row, AgeGroup Span)[] groups, int anyRow)
    {
        for (int i = 1; i < groups.Length; i++)
        {
            var (before, after) = (groups[i - 1], groups[i]);
            if (before.Span.End != after.Span.Start)
            {
                string pair = $"{Words.Quote(column.Text(before.Row))} and {Words.Quote(column.Text(after.Row))}";
                throw new InputException(
                    before.Span.End is int end && end < after.Span.Start
                        ? $"ages {AgeGroup.Closed(end, after.Span.Start - end)} are missing between {pair}. Add the missing row."
                        : $"the ages {pair} overlap. Correct the label, or remove one of the rows.",
                    column.PlaceOf(after.Row));
            }
        }

        return groups.Length > 0
            ? new(groups.Select(group => group.Span)) : throw new InputException("no row has an age within --ages. Widen it.", column.PlaceOf(anyRow) with { Row = null });
    }
}
