namespace Graunt.Analyses;

/// <summary>One file, read as far as it can be.</summary>
internal sealed class InspectedFile(InputFile input)
{
    private const int HeadRows = 500;

    public InputFile Input => input;

    public string Name => input.Name;

    public FoundTable? Found { get; private set; }

    /// <summary>The first rows as they stand, with no roles.</summary>
    public Table? Head { get; private set; }

    /// <summary>The columns with their roles: the long table where there is one, and otherwise the first rows.</summary>
    public Table? Table { get; set; }

    public long RowCount { get; private set; }

    /// <summary>Finds the table and counts its rows, in little memory however long it is.</summary>
    public void Open(ReadOptions options, List<Note> notes)
    {
        Found = TableFinder.Find(input, options, notes);
        Table = Head = Found.Batches([.. Enumerable.Range(0, Found.Headers.Count)], HeadRows).First();

        // The reading proper reports the skipped rows, since it alone knows which of them label blocks.
        FoundTable counted = Found with { Notes = SkippedIfRecords };
        RowCount = counted.Batches([0], 1 << 16, options.Progress).Sum(batch => (long)batch.RowCount);
    }

    /// <summary>The notes on skipped rows that hold if the file has one row a person or event.</summary>
    public List<Note> SkippedIfRecords { get; } = [];

    /// <summary>The first rows with the roles that an analysis would give them; null where it would refuse them.</summary>
    public Table? HeadFor(ReadOptions options)
    {
        try
        {
            string[] headers = [.. Found?.Headers ?? []];
            return Head is null ? null : RoleFinder.Assign(Head,
                options with { Columns = [.. options.Columns.Where(choice => ColumnChoices.Matching(headers, choice.Header) is [_, ..])] }, []);
        }
        catch (InputException)
        {
            return null;
        }
    }

    public string Format()
    {
        Sheet sheet = Found!.Sheet;
        using RowReader rows = sheet.OpenRows();
        return rows is StataRows ? "Stata" : rows is ParquetRows ? "Parquet" : sheet.StartsWithHeaders ? "JSON" : sheet.Place.Sheet is not null
            ? "Excel workbook" : sheet.Separator switch
            {
                ',' => "text, with commas between the cells",
                ';' => "text, with semicolons between the cells",
                '\t' => "text, with tabs between the cells",
                '|' => "text, with bars between the cells",
                _ => "text, with spaces between the cells",
            };
    }
}
