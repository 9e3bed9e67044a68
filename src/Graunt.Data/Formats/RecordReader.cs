namespace Graunt.Data;

/// <summary>Rows of a format that names its columns: the headers as row 0, and then the records. A cell is spelt only when it is asked for.</summary>
internal abstract class RecordReader : RowReader
{
    private readonly IReadOnlyList<string> headers;
    private readonly Place place;

    protected RecordReader(IReadOnlyList<string> headers, Place place) => (this.headers, this.place, Width) = (headers, place, headers.Count);

    /// <summary>The position of the current record, from 0; negative at the headers.</summary>
    protected long Record { get; private set; } = -2;

    protected CellBuffer Cells { get; } = new();

    public sealed override ReadOnlySpan<byte> this[int column]
    {
        get
        {
            ReadOnlySpan<byte> cell = column >= Width ? default : Record < 0 ? Cells.Text(headers[column]) : Cell(column);
            return cell.Length <= Limits.CellBytes ? cell : throw Limits.CellTooLong(place with { Row = Row, Column = headers[column] });
        }
    }

    public sealed override bool Next()
    {
        Cells.Clear();
        Row = ++Record + 1;
        return Record < 0 || Load();
    }

    /// <summary>Moves to <see cref="Record"/>; false where there is none.</summary>
    protected abstract bool Load();

    protected abstract ReadOnlySpan<byte> Cell(int column);
}
