namespace Graunt.Data;

/// <summary>Drops the rows such as "Total" and "North total" that sum over groups and over ages at once. As groups they would have no ages.</summary>
internal static class GrandTotals
{
    public static void Drop(Draft draft)
    {
        if (draft[Roles.Age]?.Column is not Column ages
            || ages.ParseDistinct(label => AgeLabel.Parse(label).Kind is AgeLabelKind.Blank or AgeLabelKind.Total) is var ageless && !ageless.Contains(true))
        {
            return;
        }

        int[] rows = [.. Enumerable.Range(0, draft.RowCount).Where(row => ageless[ages.Codes[row]])];
        HashSet<int> dropped = [];
        foreach (Column labels in draft.Keys.Where(column => column.Role != Roles.Age).Select(column => column.Column))
        {
            HashSet<int> withAges = [.. labels.Codes.Where((_, row) => !ageless[ages.Codes[row]])];
            dropped.UnionWith(rows.Where(row => withAges.Count > 0 && !withAges.Contains(labels.Codes[row])
                && Words.Fold(labels.Text(row)).Split(' ').Any(Vocabulary.IsTotal)));
        }

        if (dropped.Count > 0)
        {
            draft.Say("skipped-subtotals", $"skipped the totals over ages and groups in {(dropped.Count == 1 ? "row" : "rows")} {Words.List(dropped.Order().Select(row => $"{ages.PlaceOf(row).Row}"), most: 8)}.");
            draft.KeepRows(row => !dropped.Contains(row));
        }
    }
}
