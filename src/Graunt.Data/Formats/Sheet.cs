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
}
