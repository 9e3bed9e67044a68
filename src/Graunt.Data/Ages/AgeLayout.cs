namespace Graunt.Data;

/// <summary>The age groups of a run of rows, and the group in which each row falls. Most series in a file share one.</summary>
/// <param name="Ages">The finest groups, within --ages.</param>
/// <param name="Slots">For each row, its position in <paramref name="Ages"/>, or one of the negative constants.</param>
/// <param name="Notes">What was assumed.</param>
internal sealed record AgeLayout(AgeGroups Ages, int[] Slots, IReadOnlyList<Note> Notes)
{
    public const int UnknownAge = -1;
    public const int Total = -2;
    public const int LeftOut = -3;

    /// <summary>The layout of a table with no age column: every row is for all ages.</summary>
    public static AgeLayout AllAges(int rows) => new(new([AgeGroup.Open(0)]), new int[rows], []);

    public static AgeLayout Read(Column column, AgeLabel[] labels, int[] rows, ReadOptions options)
    {
        int[] firstRows = [.. rows.DistinctBy(row => column.Codes[row])];
        AgeLabel LabelOf(int row) => labels[column.Codes[row]];
        foreach (int row in firstRows.Where(row => LabelOf(row).Kind == AgeLabelKind.Unreadable))
        {
            throw new InputException($"{Words.Quote(column.Text(row))} is not an age. Write ages as 0, 1-4, 5-9 and so on, up to an open group such as 85+.", column.PlaceOf(row));
        }

        List<Note> notes = [];
        int[] aged = [.. firstRows.Where(row => LabelOf(row).Span is not null).OrderBy(row => LabelOf(row).First)];
        Dictionary<int, AgeGroup> spans = [];
        for (int i = 0; i < aged.Length; i++)
        {
            AgeLabel label = LabelOf(aged[i]);
            int? next = i + 1 < aged.Length ? LabelOf(aged[i + 1]).First : null;
            AgeGroup span = label.Span!.Value;
            if (next > label.First && (label.Kind == AgeLabelKind.Bare || (label.Kind == AgeLabelKind.Closed && label.Last == next)))
            {
                span = AgeGroup.Closed(label.First, next.Value - label.First);
            }
            else if (label.Kind == AgeLabelKind.Bare && next is null)
            {
                bool closed = options.BareLastAgeIsClosed && i > 0;
                span = closed ? AgeGroup.Closed(label.First, Math.Max(1, label.First - LabelOf(aged[i - 1]).First)) : AgeGroup.Open(label.First);
                notes.Add(new("bare-last-age", $"The last age, {Words.Quote(column.Text(aged[i]))}, was read as {span}."));
            }

            if (options.Ages?.Contains(span) != false)
            {
                spans[column.Codes[aged[i]]] = span;
            }
        }

        AgeGroups ages = Consecutive(column, [.. aged.Where(row => spans.ContainsKey(column.Codes[row])).Select(row => (row, spans[column.Codes[row]]))], rows[0]);
        int SlotOf(int row) => spans.TryGetValue(column.Codes[row], out AgeGroup span) ? ages.IndexOf(span.Start)
            : LabelOf(row).Kind switch { AgeLabelKind.Unknown => UnknownAge, AgeLabelKind.Total => Total, _ => LeftOut };
        return new(ages, Array.ConvertAll(rows, SlotOf), notes);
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

        return groups.Length > 0 ? new(groups.Select(group => group.Span)) : throw new InputException("no row has an age to use. Check the age column, and --ages.", column.PlaceOf(anyRow));
    }
}
