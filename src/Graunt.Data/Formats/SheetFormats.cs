namespace Graunt.Data;

/// <summary>Knows a file's format by its content.</summary>
internal static class SheetFormats
{
    public static IReadOnlyList<Sheet> Open(InputFile file, List<Note> notes)
    {
        byte[] head = new byte[1 << 14];
        using (Stream stream = file.Open())
        {
            head = head[..stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false)];
        }

        if (head.Length == 0)
        {
            throw new InputException("the file is empty. Check that it was saved or downloaded whole.", file.Place);
        }

        char separator = ",;\t".MaxBy(mark => head.AsSpan().Count((byte)mark));
        if (separator != ',')
        {
            notes.Add(new("separator", $"{file.Name}: cells are parted by {(separator == ';' ? "semicolons" : "tabs")}."));
        }

        return [new(file.Place, () => new DelimitedReader(file.Open(), (byte)separator, file.Place)) { Separator = separator }];
    }
}
