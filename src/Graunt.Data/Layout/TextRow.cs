namespace Graunt.Data;

/// <summary>A row decoded as text, for the few rows whose part in the sheet has to be worked out.</summary>
/// <param name="Number">As the user's editor shows it.</param>
/// <param name="Cells">Without the empty ones at the end.</param>
/// <param name="Width">With them.</param>
internal sealed record TextRow(long Number, string[] Cells, int Width)
{
    /// <summary>The positions of the cells that hold anything.</summary>
    public int[] Filled { get; } = [.. Enumerable.Range(0, Cells.Length).Where(column => Cells[column].Length > 0)];

    public bool IsBlank => Filled.Length == 0;

    public bool IsRule => !IsBlank && Filled.All(column => CellText.IsRule(Cells[column]));

    public string First => IsBlank ? "" : Cells[Filled[0]];

    /// <summary>The row as one line, as it was before commas cut a title, and the "1,000" in it, into cells.</summary>
    public string Line => string.Concat(Filled.Select((column, i) =>
        (i == 0 ? "" : Cells[column].StartsWith("000", StringComparison.Ordinal) ? "," : ", ") + Cells[column]));

    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    public static TextRow Of(RowReader row)
    {
        int width = row.Width;
        while (width > 0 && row[width - 1].IsEmpty)
        {
            width--;
        }

        string[] cells = new string[width];
        for (int column = 0; column < width; column++)
        {
            cells[column] = OnOneLine(CellBytes.Text(row[column]));
        }

        return new(row.Row, cells, row.Width);
    }

    private static string OnOneLine(string text) =>
        text.AsSpan().ContainsAny('\n', '\r')
            ? string.Join(' ', text.Split(['\n', '\r'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)) : text;
}
