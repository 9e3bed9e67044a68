namespace Graunt.Data;

/// <summary>Where a table lies in a sheet. It is worked out from the first rows, and the rest is then streamed.</summary>
/// <param name="Sheet">The sheet that holds it.</param>
/// <param name="Headers">One for each column, as typed.</param>
/// <param name="RowsBefore">The rows to pass over before the first row of data.</param>
/// <param name="Titles">The text above the headers.</param>
internal sealed record FoundTable(Sheet Sheet, IReadOnlyList<string> Headers, int RowsBefore, IReadOnlyList<string> Titles)
{
    /// <summary>The rows that hold the headers.</summary>
    public IReadOnlyList<TextRow> HeaderRows { get; init; } = [];

    /// <summary>The first rows under the headers.</summary>
    public IReadOnlyList<TextRow> Sample { get; init; } = [];

    /// <summary>Where <see cref="Batches(int[], int, Action{double})"/> reports the rows that it skipped, once it has read to the end.</summary>
    public List<Note> Notes { get; init; } = [];

    public Table ReadAll(Action<double>? progress = null) => Batches([.. Enumerable.Range(0, Headers.Count)], int.MaxValue, progress).ToArray()[0];

    /// <summary>The whole table, and the rows among and under its data that are not data. It is for the caller to report them.</summary>
    public (Table Table, IReadOnlyList<SkippedRow> Skipped) ReadWithSkipped(Action<double>? progress)
    {
        RowSieve sieve = new(this);
        return (Batches([.. Enumerable.Range(0, Headers.Count)], int.MaxValue, sieve, progress).First(), sieve.Skipped);
    }

    /// <summary>These columns, <paramref name="size"/> rows at a time. There is always one batch, though it may be empty.</summary>
    public IEnumerable<Table> Batches(int[] columns, int size, Action<double>? progress = null)
    {
        RowSieve sieve = new(this);
        foreach (Table batch in Batches(columns, size, sieve, progress))
        {
            yield return batch;
        }

        Notes.AddRange(SkippedRowNotes.For(sieve.Skipped, Sheet.Place));
    }

    private IEnumerable<Table> Batches(int[] columns, int size, RowSieve sieve, Action<double>? progress)
    {
        using RowReader rows = Sheet.OpenRows();
        for (int skipped = 0; skipped < RowsBefore; skipped++)
        {
            rows.Next();
        }

        // The sieve looks at every cell of a row that is not plainly data.
        if (Sheet.StartsWithHeaders)
        {
            rows.Restrict(columns);
        }

        for (bool first = true, more = true; more; first = false)
        {
            TableBuilder builder = new(Sheet.Place, Headers, columns);
            more = Fill(builder, rows, sieve, size, progress);
            if (first || builder.RowCount > 0)
            {
                yield return Sheet.Mend(builder.Build()) with { Titles = Titles };
            }
        }
    }

    private static bool IsBlankFrom(RowReader row, int first)
    {
        for (int column = first; column < row.Width; column++)
        {
            if (!row[column].IsEmpty)
            {
                return false;
            }
        }

        return true;
    }

    private bool Fill(TableBuilder builder, RowReader rows, RowSieve sieve, int size, Action<double>? progress)
    {
        while (builder.RowCount < size)
        {
            if (!rows.Next())
            {
                return false;
            }

            if (!sieve.Keeps(rows))
            {
                continue;
            }

            if (rows.Width > Headers.Count && !IsBlankFrom(rows, Headers.Count))
            {
                throw new InputException(
                    $"the row has {rows.Width} cells, but there are {Headers.Count} headers. Put quotation marks round any cell that holds a comma.", Sheet.Place with { Row = rows.Row });
            }

            builder.Add(rows);
            if ((rows.Row & 0xFFFF) == 0)
            {
                progress?.Invoke(rows.Progress);
            }
        }

        return true;
    }
}
