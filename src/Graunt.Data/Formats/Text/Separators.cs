namespace Graunt.Data;

/// <summary>Works out what parts the cells of a text file, whatever titles, footers and decimal commas it has.</summary>
internal static class Separators
{
    private const int SampleLines = 120;

    public static string Name(byte separator) => (char)separator switch
    {
        ';' => "semicolons",
        '\t' => "tabs",
        '|' => "vertical bars",
        ' ' => "spaces",
        char other => Words.Quote($"{other}"),
    };

    /// <summary>The first lines that are not blank.</summary>
    public static ReadOnlyMemory<byte>[] Sample(ReadOnlyMemory<byte> text)
    {
        text = text.Span is [0xEF, 0xBB, 0xBF, ..] ? text[3..] : text;
        List<ReadOnlyMemory<byte>> lines = [];
        foreach (Range range in text.Span.SplitAny("\r\n"u8))
        {
            if (!DelimitedReader.Trim(text.Span[range]).IsEmpty)
            {
                lines.Add(text[range]);
            }

            if (lines.Count == SampleLines)
            {
                break;
            }
        }

        return [.. lines];
    }

    /// <summary>The separator that a first line such as "sep=;" names.</summary>
    public static byte? Declared(ReadOnlyMemory<byte>[] lines) =>
        lines.Length > 0 && lines[0].Span.TrimStart((byte)'"') is [(byte)'s' or (byte)'S', (byte)'e' or (byte)'E', (byte)'p' or (byte)'P', (byte)'=', byte mark, ..] line
        && mark is < 127 and not (byte)'"' && !line[5..].ContainsAnyExcept((byte)'"', (byte)' ', mark) ? mark : null;

    public static byte Detect(ReadOnlyMemory<byte>[] lines)
    {
        // A comma is the likeliest of these to stand inside a cell, so it loses ties.
        Split? best = null;
        foreach (byte separator in "\t;|,"u8)
        {
            Split? split = Array.Exists(lines, line => line.Span.Contains(separator)) ? new(lines, separator) : null;
            best = split?.Score > (best?.Score ?? 0) ? split : best;
        }

        return best?.IsPlain != true && (PrefersSpaces(lines, best) || (best?.Separator == '\t' && IsLinedUpWithTabs(lines))) ? (byte)' ' : best?.Separator ?? (byte)',';
    }

    /// <summary>Someone typing a table presses Tab as often as it takes, so the lines match only when runs of tabs count as one.</summary>
    private static bool IsLinedUpWithTabs(ReadOnlyMemory<byte>[] lines) =>
        lines.Length > 2 && lines.Any(line => line.Span.Trim("\t "u8).IndexOf("\t\t"u8) >= 0) && lines.DistinctBy(line => SpacedLayout.Split(line.Span, gap: 2).Count).Count() == 1;

    private static bool PrefersSpaces(ReadOnlyMemory<byte>[] lines, Split? rival)
    {
        int[] rows = [.. Enumerable.Range(0, lines.Length).Where(line => SpacedLayout.IsRowOfFigures(lines[line].Span))];
        return rows.Length > 0 && (rival is null
            || (new Split(lines, (byte)' ').Score > rival.Score && !(rival.HasHeaders && rows.Count(line => rival.Lines[line].Width > 1) * 2 >= rows.Length)));
    }

    private sealed class Split
    {
        public Split(ReadOnlyMemory<byte>[] lines, byte separator)
        {
            (Separator, Lines) = (separator, Array.ConvertAll(lines, line => new LineEvidence(line.Span, separator)));
            Dictionary<int, int> linesByWidth = [];
            int usual = 0, usualLines = 0;
            foreach (LineEvidence line in Lines)
            {
                int count = linesByWidth[line.Width] = linesByWidth.GetValueOrDefault(line.Width) + 1;
                (usual, usualLines) = line.Width > 1 && count > usualLines ? (line.Width, count) : (usual, usualLines);
                Score += line.Digits;
            }

            Score += 2 * usualLines;
            for (int line = 0; line + 1 < Lines.Length; line++)
            {
                HasHeaders |= Lines[line].IsSure && Lines[line].Width >= usual && Lines[line + 1].Width > 1;
            }

            IsPlain = usualLines == Lines.Length && Lines[0].IsSure;
        }

        public byte Separator { get; }

        public LineEvidence[] Lines { get; }

        public long Score { get; }

        /// <summary>Whether some row is surely split by it, which decimal commas alone never show.</summary>
        public bool HasHeaders { get; }

        /// <summary>Whether every line has the same number of cells.</summary>
        public bool IsPlain { get; }
    }
}
