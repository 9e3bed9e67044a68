using System.IO.Compression;
using System.Text;

namespace Graunt.Tests;

public class PackedFileTests
{
    private const string Csv = "age,deaths\n0,12\n1,3\n";

    [Fact]
    public void Gzip_of_several_members_is_read_to_the_end() => Assert.Equal(["age|deaths", "0|12", "1|3", "2|4"], Grids.Rows([.. Gzip(Csv), .. Gzip("2,4\n")]));

    [Fact]
    public void Half_a_download_is_refused_rather_than_read_as_fewer_rows()
    {
        byte[] whole = Gzip(Csv);
        Assert.All(Enumerable.Range(2, whole.Length - 2), length => Assert.Contains("cut short", Grids.Refusal(whole[..length])));
    }

    [Fact]
    public void The_one_table_in_a_zip_file_is_read() =>
        Assert.Equal("1|3", Grids.Rows(Zip(("13100114_MetaData.csv", "x"), ("__MACOSX/._a.csv", "x"), ("13100114.csv", Csv), ("guide.pdf", "x")))[^1]);

    [Fact]
    public void Several_tables_in_a_zip_file_are_listed() => Assert.Contains("\"a.csv\" and \"b.csv\"", Grids.Refusal(Zip(("a.csv", Csv), ("b.csv", Csv))));

    [Fact]
    public void An_OpenDocument_spreadsheet_is_named() => Assert.Contains(".ods", Grids.Refusal(Zip(("content.xml", "x"), ("META-INF/manifest.xml", "x"))));

    [Fact]
    public void A_workbook_that_would_unpack_past_the_limit_is_refused_unread()
    {
        byte[] zip = Zip(("xl/workbook.xml", "x"));

        // The top byte of the unpacked size, in the zip file's directory.
        zip[zip.AsSpan().IndexOf("PK\u0001\u0002"u8) + 27] = 0x7F;
        Assert.Contains("1 GB", Grids.Refusal(zip));
    }

    [Fact]
    public void Damaged_packing_is_read_or_refused()
    {
        Grids.Damaged(Gzip(Csv)).Check(Grids.AssertReadOrRefused, cases: 100);
        Grids.Damaged(Zip(("a.csv", Csv))).Check(Grids.AssertReadOrRefused, cases: 100);
    }

    internal static byte[] Zip(params (string Name, string Text)[] entries)
    {
        MemoryStream packed = new();
        using (ZipArchive zip = new(packed, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in entries)
            {
                ZipArchiveEntry entry = zip.CreateEntry(name);
                entry.LastWriteTime = new DateTime(2020, 1, 1);
                using Stream stream = entry.Open();
                stream.Write(Encoding.UTF8.GetBytes(text));
            }
        }

        return packed.ToArray();
    }

    private static byte[] Gzip(string text)
    {
        MemoryStream packed = new();
        using (GZipStream gzip = new(packed, CompressionMode.Compress))
        {
            gzip.Write(Encoding.UTF8.GetBytes(text));
        }

        return packed.ToArray();
    }
}
