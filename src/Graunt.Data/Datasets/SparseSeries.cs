namespace Graunt.Data;

/// <summary>Series that --by sums need cover the ages only between them: deaths of unknown sex, say, have rows for just a few.</summary>
internal static class SparseSeries
{
    /// <summary>The series, with those that lack some ages put on the age groups of all together.</summary>
    public static Series[] Fit(Series[] series, List<Note> notes)
    {
        Frame frame = series[0].Frame;
        AgeLayout?[] own = Array.ConvertAll(series, each => TryLayout(frame, each.Rows));
        if (Array.TrueForAll(own, layout => layout is not null && layout.Ages.Equals(own[0]?.Ages))
            || TryLayout(frame, [.. series.SelectMany(each => each.Rows)]) is not AgeLayout all)
        {
            return series;
        }

        var fitted = (Series[])series.Clone();
        for (int i = 0, from = 0; i < series.Length; from += series[i++].Rows.Count)
        {
            Range rows = from..(from + series[i].Rows.Count);
            AgeLayout shared = new(all.Ages, all.Slots[rows], all.Spans[rows], all.Notes) { IsBorrowed = true };
            if (Lacks(own[i], shared))
            {
                fitted[i] = new(frame, series[i].Rows, notes, shared);
                notes.AddRange(shared.Slots.Any(slot => slot >= 0) ? [Note.Warning("sparse-rows",
                    $"{fitted[i].PlaceOf(null, all.Ages[shared.Slots.First(slot => slot >= 0)])}: the rows from here on lack some of the ages that those summed with them have. "
                        + "Nothing was added for those ages; if rows were suppressed or lost, the sum is too low.")] : []);
            }
        }

        return fitted;
    }

    /// <summary>Whether a series has only some of the shared groups, as opposed to all of them, or coarser ones, or only a total.</summary>
    private static bool Lacks(AgeLayout? own, AgeLayout shared) => shared.Slots.All(slot => slot == AgeLayout.UnknownAge) || (own is null
        ? !shared.Slots.Where((slot, i) => slot == AgeLayout.Total && shared.Spans[i] != AgeGroup.Open(0)).Any()
        : own.Ages.Count < shared.Ages.Count && (own.Ages.All(shared.Ages.Contains) || (own.Ages.Count == 1 && shared.Slots.Any(slot => slot >= 0))));

    private static AgeLayout? TryLayout(Frame frame, ReadOnlySpan<int> rows)
    {
        try
        {
            return frame.LayoutOf(rows);
        }
        catch (InputException)
        {
            // The fault comes again when the series is read, unless the others' ages mend it.
            return null;
        }
    }
}
