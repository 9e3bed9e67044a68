namespace Graunt.Data;

/// <summary>Sets aside the columns of figures that have no role, so that they never become groups. Codes such as 00007 stay labels.</summary>
internal static class StrayFigures
{
    private const int FewestRowsToJudge = 6;

    public static void SetAside(Draft draft)
    {
        HeadedColumn[] unknown = [.. draft.Columns.Where(column => column is { Role: null, Heading: { IsAside: false, Fit: not Fit.Given } })];
        foreach (HeadedColumn column in unknown.Where(column =>
            !ColumnChoices.IsAskedFor(column.Column, draft.Options) && (column.Column.IsEmpty() || IsFigures(column, draft))))
        {
            draft.Replace(column, column with { Heading = new() { IsAside = true } });
        }
    }

    private static bool IsFigures(HeadedColumn column, Draft draft)
    {
        if (column.Heading.IsValue || column.Heading.Unit is not null)
        {
            return true;
        }

        if (!column.Column.HoldsFigures() || Words.Fold(column.Header).Split(' ').Any(word => word is "code" or "id" or "codigo" or "cod" or "date" or "year"))
        {
            return false;
        }

        // A group has a row for each age, so it cannot have a new label on most rows.
        return draft[Roles.Age] is HeadedColumn ages && ages.Column.Cells.Count > 2
            ? draft.RowCount >= FewestRowsToJudge && column.Column.Cells.Count * 2 > draft.RowCount
            : !draft.Keys.Contains(column) && (column.Column.HoldsFractions() || draft.Repeats(draft.Keys) == 0);
    }
}
