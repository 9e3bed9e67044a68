namespace Graunt.Analyses;

/// <summary>Sums records into one tally a group as they pass, and remembers what a reader should be told.</summary>
internal sealed class Tabulator(AgeGroups grid, Field? weight, Field[] sums)
{
    private readonly long[] recordsByAge = new long[RecordAges.Oldest + 1];
    private readonly bool[] countsChildren = Array.ConvertAll(sums, sum => sum.Role == Roles.Born || sum.Role == Roles.Surviving || sum.Role == Roles.Dead
        || Words.Fold(sum.Header) is "v201" or "v218");
    private long unknownAges, unknownChildren;

    public List<AgeTally> Tallies { get; } = [];

    public long RecordCount { get; private set; }

    public int Youngest => Array.FindIndex(recordsByAge, count => count > 0);

    public int Oldest => Array.FindLastIndex(recordsByAge, count => count > 0);

    public void Add(RecordBatch batch, int[] ages)
    {
        Column? weights = weight is null ? null : batch[weight];
        Column[] columns = Array.ConvertAll(sums, sum => batch[sum]);
        Span<double> values = stackalloc double[sums.Length];
        int[] groups = batch.Groups;
        RecordCount += groups.Length;
        for (int row = 0; row < groups.Length; row++)
        {
            while (groups[row] >= Tallies.Count)
            {
                Tallies.Add(new(grid, sums.Length));
            }

            double share = weights?.Number(row) ?? 1;
            if (!(share >= 0))
            {
                throw NotANumber(weights!, row, "a weight of 0 or more");
            }

            if (!TryReadValues(columns, row, values))
            {
                unknownChildren++;
            }
            else if (ages[row] == RecordAges.Unknown)
            {
                unknownAges++;
                Tallies[groups[row]].Add(null, share, values);
            }
            else
            {
                recordsByAge[ages[row]]++;
                Tallies[groups[row]].Add(ages[row], share, values);
            }
        }
    }

    public IEnumerable<Note> Notes(bool spread)
    {
        string Share(long count) => $"{Words.Count(count, "record")} ({(double)count / RecordCount:0.0#%})";
        if (unknownAges > 0)
        {
            yield return new("unknown-age", $"The age is unknown, empty or coded 998 or 999 in {Share(unknownAges)}; they were {(spread ? "spread over their group's known ages pro rata" : "left out")}.");
        }

        if (unknownChildren > 0)
        {
            yield return new("unknown-children", $"A count of children is unknown (98, 99 or empty) in {Share(unknownChildren)}; they were left out of the count and of every sum.");
        }

        long heap = recordsByAge[98] + recordsByAge[99];
        if (heap >= 5 && heap > 2 * (recordsByAge[96] + recordsByAge[97]))
        {
            yield return Note.Warning("ages-98-99",
                $"The age is 98 or 99 in {Share(heap)}, far more than 96 or 97. They were counted as ages; if they are codes for unknown, empty those cells.");
        }
    }

    private static InputException NotANumber(Column column, int row, string wanted) =>
        new($"{(column.IsBlank(row) ? "an empty cell" : Words.Quote(column.Text(row)))} is not {wanted}, and missing is not zero. Correct the cell, or leave such rows out with --where.", column.PlaceOf(row));

    /// <summary>False where a count of children is unknown.</summary>
    private bool TryReadValues(Column[] columns, int row, Span<double> values)
    {
        for (int i = 0; i < columns.Length; i++)
        {
            double value = values[i] = columns[i].Number(row);
            if (value is >= 0 and < 98)
            {
                continue;
            }

            if (countsChildren[i] && (value is 98 or 99 || !columns[i].Text(row).Any(char.IsAsciiDigit)))
            {
                return false;
            }

            if (double.IsNaN(value) || (countsChildren[i] && value < 0))
            {
                throw NotANumber(columns[i], row, countsChildren[i] ? "a number of children" : "a number");
            }
        }

        return true;
    }
}
