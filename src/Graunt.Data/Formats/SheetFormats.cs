namespace Graunt.Data;

/// <summary>Knows a file's format by its content.</summary>
internal static class SheetFormats
{
    public static IReadOnlyList<Sheet> Open(InputFile file, List<Note> notes) => Open(file, notes, wrappings: 0);

    private static IReadOnlyList<Sheet> Open(InputFile file, List<Note> notes, int wrappings)
    {
        FileStart start = FileStart.Of(file.Open);
        IReadOnlyList<Sheet> Unwrap(InputFile inner) => wrappings < 2 ? Open(inner, notes, wrappings + 1)
            : throw new InputException("it is packed many times over. Unpack it, and give the table inside.", file.Place);

        ReadOnlySpan<byte> bytes = start.Bytes;
        return bytes switch
        {
            [0x1F, 0x8B, ..] => Unwrap(PackedFiles.Gunzip(file)),
            [(byte)'P', (byte)'K', 3 or 5, 4 or 6, ..] => PackedFiles.TableInZip(file, notes) is InputFile inner ? Unwrap(inner) : ExcelSheets.Open(file),
            [0xD0, 0xCF, 0x11, 0xE0, ..] or [0x09, 0 or 2 or 4 or 8, 4 or 6 or 8 or 16, 0, _, _, 0x10 or 0x05, 0, ..] => ExcelSheets.Open(file),
            [(byte)'P', (byte)'A', (byte)'R', (byte)'1', < (byte)' ' and not (byte)'\t', ..] => [ParquetRows.Open(file.Seekable())],
            _ when StataHeader.Starts(bytes) => [StataRows.Open(file.Seekable(), notes)],
            _ when ForeignFormats.Binary(bytes) is string problem => throw new InputException(problem, file.Place),
            _ => TextSheets.Open(file, start, notes),
        };
    }
}
