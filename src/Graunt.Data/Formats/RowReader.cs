namespace Graunt.Data;

/// <summary>Moves through a sheet's rows. Cells are UTF-8, in the form that <see cref="CellBytes"/> describes, and last until the next move.</summary>
internal abstract class RowReader : IDisposable
{
    /// <summary>The number of the current row, as the user's editor or spreadsheet shows it.</summary>
    public long Row { get; protected set; }

    /// <summary>The number of cells in the current row.</summary>
    public int Width { get; protected set; }

    /// <summary>The share of the sheet read so far, where that is known.</summary>
    public virtual double Progress => 0;

    /// <summary>A cell of the current row, without surrounding space; empty beyond <see cref="Width"/>.</summary>
    public abstract ReadOnlySpan<byte> this[int column] { get; }

    public abstract bool Next();

    /// <summary>Promises that only these columns are needed from now on, so that a columnar format may leave the rest empty.</summary>
    public virtual void Restrict(IReadOnlyList<int> columns)
    {
    }

    public abstract void Dispose();
}
