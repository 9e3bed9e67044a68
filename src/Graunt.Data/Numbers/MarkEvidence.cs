namespace Graunt.Data;

/// <summary>One cell, for a message.</summary>
internal sealed record Witness(Column Column, int Code)
{
    public Place Place => Column.PlaceOf(Array.IndexOf(Column.Codes, Code));

    public string Quoted => Words.Quote(Column.TextOfCode(Code));

    public override string ToString() => $"{Quoted} (row {Place.Row}, column {Words.Quote(Place.Column ?? Column.Header)})";
}

/// <summary>What one column's cells say about the decimal mark.</summary>
internal sealed class MarkEvidence
{
    private const int EnoughProofs = 25;

    public MarkEvidence(Column column)
    {
        Column = column;
        bool[]? occurs = null;
        for (int code = 0; code < column.Cells.Count && Proofs.Count < EnoughProofs; code++)
        {
            ReadOnlySpan<byte> cell = column.Cells[code];
            if (!cell.ContainsAny((byte)'.', (byte)',') || CellBytes.IsNumber(cell) || !(occurs ??= Occurring(column))[code])
            {
                continue;
            }

            if (Proof(cell) is not char mark)
            {
                Doubts.Add((cell.Contains((byte)',') ? ',' : '.', code));
            }
            else if (mark != default)
            {
                Proofs.Add((mark, code));
            }
        }
    }

    public Column Column { get; }

    /// <summary>Cells that are numbers under only one decimal mark, with that mark.</summary>
    public List<(char Mark, int Code)> Proofs { get; } = [];

    /// <summary>Cells such as 1,234 that are two different numbers, with the mark that they hold.</summary>
    public List<(char Mark, int Code)> Doubts { get; } = [];

    /// <summary>Whether its figures are people, as counts and the survivors, deaths and years of a life table are.</summary>
    public bool CountsPeople => Column.Role is { Kind: RoleKind.Count, Name: not "weight" } or { Name: "lx" or "ndx" or "nLx" or "Tx" };

    /// <summary>Whether the header gives them in thousands or millions, so that three decimals are natural.</summary>
    public bool IsInThousands => Unit.Take(Column.Header).Unit is { IsPer: false };

    /// <summary>Cells of dropped rows, such as footnotes, stay in the pool but have no say.</summary>
    public static bool[] Occurring(Column column)
    {
        bool[] occurs = new bool[column.Cells.Count];
        foreach (int code in column.Codes)
        {
            occurs[code] = true;
        }

        return occurs;
    }

    /// <summary>The only decimal mark under which the cell is a number; null where both give one, and 0 where it says nothing.</summary>
    private static char? Proof(ReadOnlySpan<byte> cell)
    {
        int at = cell.IndexOfAny((byte)'.', (byte)',');
        if (at < cell.Length - 1 && char.IsAsciiDigit((char)cell[0]) && !cell[..at].ContainsAnyExceptInRange((byte)'0', (byte)'9')
            && !cell[(at + 1)..].ContainsAnyExceptInRange((byte)'0', (byte)'9'))
        {
            return at <= 3 && cell[0] != '0' && cell.Length - at == 4 ? null : (char)cell[at];
        }

        return WrittenNumber.Of(cell) is not WrittenNumber number ? default(char) : (number.Value('.'), number.Value(',')) switch
        {
            (double.NaN, double.NaN) => default(char),
            (double.NaN, _) => ',',
            (_, double.NaN) => '.',
            var (point, comma) => point == comma ? default(char) : null,
        };
    }
}
