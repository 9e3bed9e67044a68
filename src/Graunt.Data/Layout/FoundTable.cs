namespace Graunt.Data;

/// <summary>Where a table lies in a sheet. It is worked out from the first rows, and the rest is then streamed.</summary>
/// <param name="Sheet">The sheet that holds it.</param>
/// <param name="Headers">One for each column, as typed.</param>
/// <param name="RowsBefore">The rows to pass over before the first row of data.</param>
/// <param name="Titles">The text above the headers.</param>
internal sealed record FoundTable(Sheet Sheet, IReadOnlyList<string> Headers, int RowsBefore, IReadOnlyList<string> Titles)
{
    public Table ReadAll(Action<double>? progress = null) => Batches([.. Enumerable.Range(0, Headers.Count)], int.MaxValue, progress).First();

    /// <summary>These columns, <paramref name="size"/> rows at a time. There is always one batch, though it may be empty.</summary>
    public IEnumerable<Table> Batches(int[] columns, int size, Action<double>? progress = null)
    {
        using RowReader rows = Sheet.OpenRows();
        for (int skipped = 0; skipped < RowsBefore; skipped++)
        {
            rows.Next();
        }

        rows.Restrict(columns);
        for (bool first = true, more = true; more; first = false)
        {
            TableBuilder builder = new(Sheet.Place, Headers, columns);
            more = Fill(builder, rows, size, progress);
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

    private bool Fill(TableBuilder builder, RowReader rows, int size, Action<double>? progress)
    {
        while (builder.RowCount < size)
        {
            if (!rows.Next())
            {
                return false;
            }

            if (rows.Width > Headers.Count && !IsBlankFrom(rows, Headers.Count))
            {
                throw new InputException(
                    $"the row has {rows.Width} cells, but there are {Headers.Count} headers. Put quotation marks round any cell that holds a comma.", Sheet.Place with { Row = rows.Row });
            }

            if (Sheet.StartsWithHeaders || !IsBlankFrom(rows, 0))
            {
                builder.Add(rows);
            }

            if ((rows.Row & 0xFFFF) == 0)
            {
                progress?.Invoke(rows.Progress);
            }
        }

        return true;
    }
}
