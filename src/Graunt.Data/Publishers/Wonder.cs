namespace Graunt.Data;

/// <summary>CDC WONDER's exports mark each subtotal with "Total" under "Notes", and leave blank the labels that it sums over.</summary>
internal static class Wonder
{
    /// <summary>Keeps only the totals of all causes, which hold the deaths of causes too rare to be shown.</summary>
    public static void DropSubtotals(Draft draft)
    {
        if (!draft.Columns.Any(column => draft.Columns.Any(code => code.Header == $"{column.Header} Code")) || draft[Roles.Deaths] is null)
        {
            return;
        }

        Column? marks = draft.Columns.Find(column => column.Header == "Notes")?.Column;
        Column[] labels = [.. draft.Columns.Where(column => column.IsLabel
            && draft.Columns.Any(other => other.Header == $"{column.Header} Code" || column.Header == $"{other.Header} Code")).Select(column => column.Column)];
        Column[] named = [.. draft.Columns.Where(column => column.Role == Roles.Cause).Select(column => column.Column)];
        Column[] causes = Array.FindAll(labels, label => named.Any(cause => cause == label || cause.IsTwinOf(label))), others = [.. labels.Except(causes)];
        bool IsSubtotal(int row) => (marks is null || marks.Text(row) == "Total")
            && (others.Any(label => label.IsBlank(row)) || causes.Select(cause => cause.IsBlank(row)).Distinct().Count() > 1);
        int before = draft.RowCount;
        draft.KeepRows(row => !IsSubtotal(row));
        if (draft.RowCount < before)
        {
            draft.Say("skipped-subtotals", $"skipped {Words.Count(before - draft.RowCount, "row")} of totals over ages or groups.");
        }
    }
}
