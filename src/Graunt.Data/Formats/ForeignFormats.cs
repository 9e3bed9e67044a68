using System.Text;

namespace Graunt.Data;

/// <summary>Says what a file is when it is not one that can be read, and how to get one that can.</summary>
internal static class ForeignFormats
{
    public const string Unknown = "this is not a table in a format that Graunt reads (text, Excel, Stata, Parquet or JSON). Save it as CSV.";
    public const string OpenDocument = "this is an OpenDocument file (.ods), which Graunt does not read. Save it as .xlsx or CSV.";

    private const string WebPage = "this is a web page, not a table of data. A download may have given a sign-in or error page: fetch the file again. "
        + "If the page shows the table, open it in a spreadsheet and save it as CSV.";

    public static string? Binary(ReadOnlySpan<byte> bytes) => Encoding.Latin1.GetString(bytes[..Math.Min(bytes.Length, 24)]) switch
    {
        ['%', 'P', 'D', 'F', '-', ..] => "this is a PDF document. Look for the same table as CSV or Excel, or copy it into a spreadsheet.",
        ['$', 'F', 'L', '2' or '3', ..] => "this is an SPSS file, which Graunt does not read. Save it as Stata (.dta) or CSV.",
        ['R', 'D', 'X' or 'A' or 'B', '2' or '3', '\n', ..] or ['X', '\n', '\0', '\0', ..] => "this is an R data file, which Graunt does not read. In R, save the table with write.csv.",
        [_, _, _, _, _, _, _, _, _, _, _, _, '\xC2', '\xEA', '\x81', '\x60', ..] or "HEADER RECORD*******LIBR" or "HEADER RECORD*******LIBV" =>
            "this is a SAS file, which Graunt does not read. Export it as Stata (.dta) or CSV.",
        ['A', 'R', 'R', 'O', 'W', '1', '\0', ..] => "this is an Arrow (Feather) file, which Graunt does not read. Save it as Parquet or CSV.",
        ['S', 'Q', 'L', 'i', 't', 'e', ' ', 'f', ..] or ['\0', '\x01', '\0', '\0', 'S', 't', ..] => "this is a database. Export the table as CSV.",
        ['\x89', 'P', 'N', 'G', ..] or ['\xFF', '\xD8', '\xFF', ..] or ['G', 'I', 'F', '8', _, 'a', ..] => "this is a picture. Give the figures as CSV or Excel.",
        ['B', 'Z', 'h', _, '1', 'A', ..] or ['\xFD', '7', 'z', 'X', ..] or ['7', 'z', '\xBC', '\xAF', ..] or ['R', 'a', 'r', '!', ..] or ['\x28', '\xB5', '\x2F', '\xFD', ..] =>
            "this is packed in a way that Graunt does not read (it reads gzip and zip). Unpack it first.",
        ['{', '\\', 'r', 't', 'f', ..] => "this is a word-processor document. Copy the table into a spreadsheet, and save it as CSV.",
        _ => bytes.Length > 262 && bytes[257..].StartsWith("ustar"u8) ? "this is a tar archive. Unpack it, and give the table inside." : null,
    };

    /// <summary>For UTF-8 that begins at its first visible character. A cell such as "&lt;1" or "&lt;b&gt;A" is not markup enough.</summary>
    public static string? Markup(ReadOnlySpan<byte> text)
    {
        if (text is not [(byte)'<', ..] && !text.StartsWith("MIME-Version:"u8))
        {
            return null;
        }

        string start = Encoding.Latin1.GetString(text[..Math.Min(text.Length, 4096)]);
        bool Has(params string[] tags) => tags.Any(tag => start.Contains(tag, StringComparison.OrdinalIgnoreCase));
        return Has("<!doctype html", "<html", "<head", "<body", "<script", "<meta ", "<div", "<title") && !Has("<Workbook", "<svg") ? WebPage
            : Has("<Workbook", "<office:document") ? "this is a spreadsheet saved as XML, which Graunt does not read. Save it as .xlsx or CSV."
            : Has("<table", "<!--", "<h1", "<p>") && !Has("<?xml") ? WebPage
            : Has("<?xml", "xmlns") ? "this is XML, which Graunt does not read. Ask the source for CSV, Excel or JSON."
            : null;
    }

    /// <summary>Text has hardly any control characters but tabs and line ends.</summary>
    public static bool IsBinary(ReadOnlySpan<byte> bytes)
    {
        ReadOnlySpan<byte> sample = bytes[..Math.Min(bytes.Length, 4096)].TrimEnd("\0\x1A"u8);
        int controls = 0;
        foreach (byte each in sample)
        {
            controls += each is < 9 or (> 13 and < 32) ? 1 : 0;
        }

        return controls * 50 > sample.Length || (sample.IsEmpty && bytes.Length > 1);
    }
}
