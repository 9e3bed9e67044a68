namespace Graunt.Data;

/// <summary>Chooses the sheet, and finds the table in it.</summary>
internal static class TableFinder
{
    private const int MostRowsSearched = 1000;
    private const int EnoughRowsOfFigures = 40;
    private const int MostTitlesQuoted = 2;

    public static FoundTable Find(InputFile file, ReadOptions options, List<Note> notes)
    {
        HeadingReader reader = new(options);
        FoundTable found = Choose(SheetFormats.Open(file, notes), options, reader, notes) with { Notes = notes };
        if (found.Titles.Count > 0)
        {
            string titles = Words.List(found.Titles.Select(Words.Quote), most: MostTitlesQuoted);
            notes.Add(new("skipped-titles", $"{found.Sheet.Place}: the headers are in row {found.HeaderRows[0].Number}, under {titles}."));
        }

        return found;
    }

    /// <summary>The names of a workbook's sheets that hold tables.</summary>
    public static string[] SheetsWithTables(InputFile file, ReadOptions options) =>
        SheetFormats.Open(file, []) is [_, _, ..] sheets ? [.. TablesIn(sheets, new(options)).Select(table => table.Sheet.Place.Sheet!)] : [];

    private static FoundTable[] TablesIn(IReadOnlyList<Sheet> sheets, HeadingReader reader)
    {
        // A sheet of contents or notes may hold a few figures, but not under headers that name anything.
        FoundTable[] tables = [.. sheets.Where(sheet => !sheet.OnlyOnRequest).Select(sheet => Search(sheet, reader, out _)).OfType<FoundTable>()
            .Where(table => table.Sample.Any(HeaderSearch.HoldsFigures))];
        return Array.FindAll(tables, table => table.Headers.Count(header => reader.Read(header) is { SaysNothing: false, IsAside: false }) > 1) is [_, ..] named
            ? named : tables;
    }

    private static FoundTable Choose(IReadOnlyList<Sheet> sheets, ReadOptions options, HeadingReader reader, List<Note> notes)
    {
        if (options.Sheet is string name && sheets[0].Place.Sheet is not null)
        {
            string[] names = [.. sheets.Select(sheet => sheet.Place.Sheet!)];
            return ColumnChoices.Matching(names, name) is [int index, ..] ? Require(sheets[index], reader)
                : throw new InputException($"--sheet names {Words.Quote(name)}, but there is no such sheet.{Words.Suggest(name, names)}",
                sheets[0].Place with { Sheet = null });
        }

        notes.AddRange(options.Sheet is null ? [] : [new("sheet-unused", $"{sheets[0].Place} has no sheets, so --sheet does not apply to it.")]);
        if (sheets.Count == 1)
        {
            return Require(sheets[0], reader);
        }

        FoundTable[] tables = TablesIn(sheets, reader);
        Place place = sheets[0].Place with { Sheet = null };
        if (tables.Length == 0)
        {
            throw new InputException($"no sheet holds a table of figures. If one does, name it with --sheet: {Words.List(sheets.Select(sheet => Words.Quote(sheet.Place.Sheet ?? "")), "or")}.", place);
        }

        if (tables.Length > 1)
        {
            throw new InputException($"{tables.Length} sheets hold tables. Choose one with --sheet: {Words.List(tables.Select(table => Words.Quote(table.Sheet.Place.Sheet ?? "")), "or", most: 100)}.", place);
        }

        string others = Words.List(sheets.Where(sheet => sheet != tables[0].Sheet).Select(sheet => Words.Quote(sheet.Place.Sheet ?? "")));
        notes.Add(new("skipped-sheets", $"{place}: read the sheet {Words.Quote(tables[0].Sheet.Place.Sheet ?? "")}, and not {others}. Choose another with --sheet."));
        return tables[0];
    }

    private static FoundTable Require(Sheet sheet, HeadingReader reader) => Search(sheet, reader, out TextRow? figures) ?? throw (figures is null
        ? new InputException("there is no table in it. Give a file with a row of headers and rows of figures.", sheet.Place)
        : new InputException("the figures have no headers above them. Add a first row that names the columns, such as age,deaths,population.",
        sheet.Place with { Row = figures.Number }));

    private static FoundTable? Search(Sheet sheet, HeadingReader reader, out TextRow? unheadedFigures)
    {
        unheadedFigures = null;
        List<TextRow> rows = Head(sheet);
        if (rows.All(row => row.IsBlank))
        {
            return null;
        }

        if (sheet.StartsWithHeaders)
        {
            return new(sheet, rows[0].Cells, 1, []) { HeaderRows = [rows[0]], Sample = rows[1..] };
        }

        HeaderSearch search = new(rows, reader);
        if (search.Find() is not var (first, last))
        {
            unheadedFigures = search.FirstFigures;
            return null;
        }

        List<TextRow> header = rows[first..(last + 1)], sample = rows[(last + 1)..];
        string[] headers = Widened(HeaderRows.Join(header, reader), header.Max(row => row.Width), [.. sample.Where(HeaderSearch.HoldsFigures)], sheet);
        return new(sheet, headers, last + 1, [.. rows[..first].Where(row => !row.IsBlank && !row.IsRule).Select(row => row.Line)])
        {
            HeaderRows = header,
            Sample = sample,
        };
    }

    /// <summary>Adds the columns that have no header. In text, a row that is longer than the others more likely has a comma that lacks its quotation marks.</summary>
    private static string[] Widened(string[] headers, int typedWidth, TextRow[] data, Sheet sheet)
    {
        int filled = data.Select(row => row.Cells.Length).DefaultIfEmpty().Max();
        if (sheet.Separator is not null && data.Length > 1 && data.Index().All(each => each.Item.Width == typedWidth + 1 && each.Item[0] == $"{each.Index + 1}"))
        {
            // R writes no header over its row numbers.
            return ["", .. headers];
        }

        int width = sheet.Separator is null ? Math.Max(filled, typedWidth)
            : filled > headers.Length && data.All(row => row.Width <= typedWidth) ? typedWidth
            : data.All(row => row.Cells.Length == filled && !CellText.IsFigure(row.Cells[^1])) ? filled
            : 0;
        return [.. headers, .. Enumerable.Repeat("", Math.Max(0, width - headers.Length))];
    }

    private static List<TextRow> Head(Sheet sheet)
    {
        List<TextRow> rows = [];
        using RowReader reader = sheet.OpenRows();
        for (int figures = 0; rows.Count < (sheet.StartsWithHeaders ? 2 : MostRowsSearched) && figures < EnoughRowsOfFigures && reader.Next();)
        {
            rows.Add(TextRow.Of(reader));
            figures += HeaderSearch.HoldsFigures(rows[^1]) ? 1 : 0;
        }

        return rows;
    }
}
