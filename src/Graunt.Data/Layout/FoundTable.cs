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

    /// <summary>These columns, about <paramref name="size"/> rows at a time. There is always one batch, though it may be empty.</summary>
    public IEnumerable<Table> Batches(int[] columns, int size, Action<double>? progress = null)
    {
        RowSieve sieve = new(this);
        foreach (Table batch in Batches(columns, size, sieve, progress))
        {
            yield return batch;
        }

        Notes.AddRange(SkippedRowNotes.For(sieve.Skipped, Sheet.Place));
    }

    private IEnumerable<Table> Batches(int[] columns, int size, RowSieve sieve, Action<double>? progress) =>
        new RowBatches(this, columns, sieve, progress).Read(size).Select(batch => Sheet.Mend(batch) with { Titles = Titles });
}
