namespace Graunt.Data;

/// <summary>A frame's series sorted into the groups of the result.</summary>
/// <param name="Frame">The series.</param>
/// <param name="Keys">The groups' labels.</param>
/// <param name="Members">The positions of the series that are summed to make a group.</param>
internal sealed record Grouping(Frame Frame, GroupKeys Keys, Func<int, int[]> Members)
{
    /// <summary>Each series is a group.</summary>
    public static Grouping BySeries(Frame frame, List<Note> notes)
    {
        if (frame.Series.Count > 1)
        {
            notes.Add(new("groups", $"{Words.Count(frame.Series.Count, "group")} were told apart by {Words.List(frame.Keys.Columns.Select(column => Words.Quote(column.Header)))}."));
        }

        return new(frame, frame.Keys, index => [index]);
    }

    /// <summary>Series that agree in these columns are summed, but never a total with its parts.</summary>
    public static Grouping By(Frame frame, Column[] by, bool preferTotals, List<Note> notes)
    {
        IReadOnlyList<Column> labels = frame.Series.KeysOf(by).Columns;
        Partition groups = Partition.Of(labels, frame.Series.Count);
        Column[] summed = [.. frame.Keys.Columns.Where(column => !groups.Determines(column))];
        bool[] dropped = DoubleCounted(frame, summed, preferTotals, notes);
        if (summed.Length > 0)
        {
            notes.Add(new("summed", $"Counts were summed over {Words.List(summed.Select(column => Words.Quote(column.Header)))}."));
            WarnOfUnmarkedTotals(frame, summed, dropped, notes);
        }

        return new(frame, groups.KeysOf(labels), index => [.. groups.RowsOf(index).Where(series => !dropped[series])]);
    }

    /// <summary>For each series, whether a sum over these columns must leave it out, because its total or its parts are there too.</summary>
    public static bool[] DoubleCounted(Frame frame, IEnumerable<Column> summed, bool preferTotals, List<Note> notes)
    {
        bool[] dropped = new bool[frame.Series.Count];
        foreach (Column column in summed)
        {
            bool[] isTotal = column.ParseDistinct(label => TotalLabels.IsTotal(label, column.Role));
            if (!isTotal.Contains(true))
            {
                continue;
            }

            foreach (int[] siblings in frame.Keys.Without(frame.Keys.Columns.ToList().IndexOf(column)).Members)
            {
                int[] totals = [.. siblings.Where(series => isTotal[column.Codes[series]])];
                if (totals.Length > 0 && totals.Length < siblings.Length)
                {
                    Array.ForEach(preferTotals ? [.. siblings.Except(totals[..1])] : totals, series => dropped[series] = true);
                    string label = $"{column.Header}={column.Text(totals[0])}";
                    Note note = new("total-rows", preferTotals ? $"The rows for {label} are totals, so they were used in place of their parts." : $"The rows for {label} are totals, so only their parts were summed.");
                    notes.AddRange(notes.Contains(note) ? [] : [note]);
                }
            }
        }

        return dropped;
    }

    /// <summary>A country among its provinces has no mark, but its figures give it away.</summary>
    private static void WarnOfUnmarkedTotals(Frame frame, Column[] summed, bool[] dropped, List<Note> notes)
    {
        if (frame.Table.Columns.FirstOrDefault(column => column.Role?.Kind == RoleKind.Count) is not Column counts)
        {
            return;
        }

        foreach (Column column in summed)
        {
            double[] sums = new double[column.Cells.Count];
            foreach (int series in Enumerable.Range(0, dropped.Length).Where(series => !dropped[series]))
            {
                sums[column.Codes[series]] += frame.Series.RowsOf(series).Select(counts.Number).Where(count => count > 0).Sum();
            }

            if (sums.Count(sum => sum > 0) > 2 && Math.Abs(2 * sums.Max() / sums.Sum() - 1) < 1e-4)
            {
                notes.Add(Note.Warning("unmarked-total",
                    $"The {counts.Role} of {column.Header}={column.TextOfCode(Array.IndexOf(sums, sums.Max()))} equal those of all the others together. "
                    + "If it is their total, the sum counts everyone twice: leave it out with --where."));
            }
        }
    }
}
