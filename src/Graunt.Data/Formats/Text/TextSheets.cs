using System.Text;

namespace Graunt.Data;

/// <summary>Opens a file of text: its encoding first, and then its kind.</summary>
internal static class TextSheets
{
    public static IReadOnlyList<Sheet> Open(InputFile file, FileStart start, List<Note> notes)
    {
        StrayBytes stray = new(file.Place, notes);
        if (TextEncodings.Detect(start, file.Place, stray) is Encoding encoding)
        {
            Func<Stream> original = file.Open;
            file = file with { Open = () => Encoding.CreateTranscodingStream(original(), encoding, Encoding.UTF8) };
            start = FileStart.Of(file.Open);
        }

        ReadOnlySpan<byte> text = DelimitedReader.Trim(start.WholeLines.Span);
        string? problem = ForeignFormats.IsBinary(start.Bytes) ? ForeignFormats.Unknown
            : text.IsEmpty && start.IsWhole ? "the file is empty. Check that it was saved or downloaded whole."
            : ForeignFormats.Markup(text);
        return problem is not null ? throw new InputException(problem, file.Place)
            : JsonSheets.Starts(text) ? JsonSheets.Open(file)
            : [Delimited(file, start, notes) with { Mend = stray.Mend }];
    }

    private static Sheet Delimited(InputFile file, FileStart start, List<Note> notes)
    {
        ReadOnlyMemory<byte>[] lines = Separators.Sample(start.WholeLines);
        byte? declared = Separators.Declared(lines);
        byte separator = declared ?? Separators.Detect(lines);
        Limits.CheckColumns(lines.Select(line => new LineEvidence(line.Span, separator).Width).DefaultIfEmpty().Max(), file.Place);
        if (separator != ',')
        {
            notes.Add(new("separator", $"{file.Name}: cells are parted by {Separators.Name(separator)}."));
        }

        SpacedLayout? spaced = separator == ' ' ? SpacedLayout.Of(lines) : null;
        RowReader OpenRows()
        {
            RowReader rows = spaced is null ? new DelimitedReader(file.Open(), separator, file.Place) : new SpacedReader(file.Open(), spaced, file.Place);
            if (declared is not null)
            {
                rows.Next();
            }

            return rows;
        }

        return new(file.Place, OpenRows) { Separator = (char)separator };
    }
}
