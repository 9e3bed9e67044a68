using System.Text;
using System.Text.Unicode;

namespace Graunt.Data;

/// <summary>Reads those cells of one file that are not UTF-8. The first of them settle the code page, and a note names it.</summary>
internal sealed class StrayBytes(Place place, List<Note> notes)
{
    private readonly Lock gate = new();
    private Encoding? codePage;
    private bool isSpoilt;

    /// <summary>Whether it is UTF-8 with a few bytes spoilt, rather than text in a code page.</summary>
    public static bool IsMostlyUtf8(ReadOnlySpan<byte> bytes) => Encoding.UTF8.GetString(bytes).Sum(letter => letter == '\uFFFD' ? -2 : letter > 127 ? 1 : 0) > 0;

    public Encoding Settle(ReadOnlySpan<byte> sample)
    {
        lock (gate)
        {
            if (codePage is null)
            {
                (codePage, string name) = CodePages.Guess(sample);
                string example = codePage.GetString(sample).Split(['\n', '\t', ',', ';', '"', '|'], StringSplitOptions.TrimEntries).FirstOrDefault(cell => !Ascii.IsValid(cell)) ?? "";
                notes.Add(new("encoding", $"{place.File}: the encoding is not UTF-8, and was taken to be {name}"
                    + $"{(example.Length > 0 ? $", which gives {Words.Quote(example)}" : "")}. If names look wrong, save the file as UTF-8."));
            }

            return codePage;
        }
    }

    public ReadOnlySpan<byte> Mend(ReadOnlySpan<byte> cell) => Utf8.IsValid(cell) ? cell : DelimitedReader.Trim(Encoding.UTF8.GetBytes(Decode(cell)));

    public Table Mend(Table table) => table with { Columns = [.. table.Columns.Select(Mend)] };

    private string Decode(ReadOnlySpan<byte> bytes)
    {
        lock (gate)
        {
            if (codePage is not null || !IsMostlyUtf8(bytes))
            {
                return Settle(bytes).GetString(bytes);
            }

            string text = Encoding.UTF8.GetString(bytes);
            if (!isSpoilt)
            {
                isSpoilt = true;
                notes.Add(Note.Warning("spoilt-text", $"{place.File}: some bytes are not valid in its encoding, UTF-8, and are shown as \uFFFD, as in {Words.Quote(text.Split('\n')[0])}. Type those cells again."));
            }

            return text;
        }
    }

    private Column Mend(Column column)
    {
        List<byte>? sample = null;
        for (int code = column.Cells.IsAscii ? column.Cells.Count : 0; code < column.Cells.Count; code++)
        {
            if (!Utf8.IsValid(column.Cells[code]))
            {
                (sample ??= []).AddRange([.. column.Cells[code], (byte)'\n']);
            }
        }

        if (sample is null)
        {
            return column;
        }

        // All the cells together tell the code page better than the first alone.
        Decode([.. sample]);
        TextPool cells = new();
        int[] recoded = [.. Enumerable.Range(0, column.Cells.Count).Select(code => cells.Intern(Mend(column.Cells[code])))];
        return column with { Cells = cells, Codes = Array.ConvertAll(column.Codes, code => recoded[code]) };
    }
}
