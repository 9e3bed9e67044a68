namespace Graunt.Data;

/// <summary>A grid of cells in any format: a text file, or one worksheet.</summary>
/// <param name="Place">The file, and the sheet's name where it has one.</param>
/// <param name="OpenRows">Starts at the first row, each time that it is called.</param>
internal sealed record Sheet(Place Place, Func<RowReader> OpenRows)
{
    /// <summary>Whether the format itself says that the first row holds the headers, as Stata, Parquet and JSON do.</summary>
    public bool StartsWithHeaders { get; init; }

    /// <summary>What parts the cells of a text file; null in other formats.</summary>
    public char? Separator { get; init; }

    /// <summary>Whether it is read only when --sheet names it: a hidden sheet, or any but the first of a workbook that Graunt wrote.</summary>
    public bool OnlyOnRequest { get; init; }

    /// <summary>
    /// Every table built from the rows passes through this. A large text file is taken for UTF-8 on the strength of its start,
    /// and checking its distinct cells afterwards costs far less than checking every byte beforehand.
    /// </summary>
    public Func<Table, Table> Mend { get; init; } = table => table;
}
