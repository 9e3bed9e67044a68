namespace Graunt.Data;

/// <summary>Where something stands in a user's file. Rows count from 1, as an editor or spreadsheet shows them.</summary>
internal sealed record Place(string File, string? Sheet = null, long? Row = null, string? Column = null)
{
    public override string ToString() =>
        File + (Sheet is null ? "" : $", sheet {Words.Quote(Sheet)}") + (Row is null ? "" : $", row {Row}") + (string.IsNullOrEmpty(Column) ? "" : $", column {Words.Quote(Column)}");
}
