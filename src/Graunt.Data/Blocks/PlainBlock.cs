namespace Graunt.Data;

/// <summary>Consecutive lines of delimited text, each an ordinary row of data.</summary>
/// <param name="Codes">For each chosen column, each row's position in <paramref name="Cells"/>.</param>
/// <param name="Cells">For each chosen column, its distinct cells. Later blocks may add to them.</param>
/// <param name="RowCount">The number of lines.</param>
internal sealed record PlainBlock(int[][] Codes, TextPool[] Cells, int RowCount)
{
    public long FirstRow { get; init; }
}
