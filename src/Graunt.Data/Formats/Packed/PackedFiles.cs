using System.IO.Compression;

namespace Graunt.Data;

/// <summary>Opens the file inside a gzip or zip file, as a stream.</summary>
internal static class PackedFiles
{
    private const string Zip = "zip file or workbook";

    public static InputFile Gunzip(InputFile file) => new(file.Name, () =>
    {
        Stream packed = file.Open();
        return new UnpackingStream(new GZipStream(packed, CompressionMode.Decompress), packed, "gzip file", file.Place);
    });

    /// <summary>The one table in a zip file; null where the zip file is an Excel workbook.</summary>
    public static InputFile? TableInZip(InputFile packed, List<Note> notes)
    {
        InputFile file = packed.Seekable();
        using Stream stream = file.Open();
        var entries = Damage.Guard(Zip, file.Place, () => new ZipArchive(stream).Entries.Select(entry => (Name: entry.FullName, entry.Length, entry.IsEncrypted)).ToArray());
        bool Has(string name) => entries.Any(entry => entry.Name.Replace('\\', '/').StartsWith(name, StringComparison.OrdinalIgnoreCase));
        if (Has("xl/"))
        {
            return entries.Sum(entry => (double)entry.Length) <= Limits.UnpackedBytes ? null : throw Limits.TooLarge(file.Place);
        }

        string? problem = Has("META-INF/manifest.xml") ? ForeignFormats.OpenDocument
            : Has("[Content_Types].xml") ? "this is an Office document, but not a workbook. Copy the table into a spreadsheet, and save it as .xlsx or CSV."
            : Has("Index/Document.iwa") ? "this is an Apple Numbers file, which Graunt does not read. Export it as .xlsx or CSV."
            : entries.Any(entry => entry.IsEncrypted) ? "this zip file has a password. Unpack it, and give the table inside."
            : null;
        string chosen = problem is null ? Choose([.. entries.Where(entry => entry.Length > 0).Select(entry => entry.Name)], file.Place) : throw new InputException(problem, file.Place);
        notes.Add(new("zip", $"{file.Name}: read {Words.Quote(chosen)} from inside it."));
        return new(file.Name, () =>
        {
            Stream source = file.Open();
            return new UnpackingStream(Damage.Guard(Zip, file.Place, () => new ZipArchive(source).GetEntry(chosen)!.Open()), source, Zip, file.Place);
        });
    }

    private static string Choose(string[] names, Place place)
    {
        string[] files = [.. names.Where(name => !name.StartsWith("__MACOSX", StringComparison.Ordinal) && !Path.GetFileName(name).StartsWith('.'))];
        string[] tables = files.Length == 1 ? files : [.. files.Where(MayBeTable)];
        return tables is [string only] ? only
            : throw new InputException(
                tables.Length == 0 ? "this zip file holds no table. Give a CSV, Excel, Stata, Parquet or JSON file."
                : $"this zip file holds {Words.List(tables.Select(Words.Quote))}. Unpack it, and give the files that you want.",
                place);
    }

    /// <summary>Publishers pack a description, or syntax for other programs, beside the data.</summary>
    private static bool MayBeTable(string name) =>
        Path.GetExtension(name).ToUpperInvariant() is "" or ".CSV" or ".TSV" or ".TAB" or ".TXT" or ".DAT" or ".XLS" or ".XLSX" or ".DTA" or ".PARQUET" or ".JSON" or ".JSONL" or ".GZ"
        && !((string[])["readme", "metadata", "licen", "codebook"]).Any(word => Path.GetFileName(name).Contains(word, StringComparison.OrdinalIgnoreCase));
}
