using static Graunt.Analyses.Display;

namespace Graunt.Analyses;

internal static class AuditTables
{
    public static TableSpec Findings { get; } = new("findings", "Cells that cannot be right",
    [
        ResultColumn.Age,
        new("column", Text, "the cell's column, by its role"),
        new("printed", General, "the figure as printed, per person"),
        new("expected", General, "the middle of the range that the other cells allow"),
        new("rule", Text, "the identities that the cell breaks"),
        new("lowest", General, "the lower end of that range"),
        new("highest", General, "the upper end of that range"),
        new("ambiguous", Display.Boolean, "whether the error may lie in another cell, or in more than one"),
    ]);

    public static TableSpec Printed { get; } = new("printed", "The table as printed",
        [ResultColumn.Age, ResultColumn.Width, .. PrintedGroup.ColumnRoles.Select(role => new ResultColumn(role.Name, General, $"{role.Description}, where printed"))]);

    public static TableSpec Checks { get; } = new("checks", "Identities checked",
        [new("rule", Text, "the identity"), new("tested", Count, "rows that have the cells for it"), new("broken", Count, "rows in which it fails")]);

    public static TableSpec Rebuilt { get; } = new("rebuilt", "Rebuilt life table", [.. LifeTableViews.Full.Columns.TakeWhile(column => column.Name != "ex_se")]);

    public static void AddFindings(AuditedTable table, RowBlock rows)
    {
        foreach (AuditFinding finding in table.Audit.Findings)
        {
            Cell Figure(double? value) => new(value ?? double.NaN, table.Show(value, finding));
            rows.Add(
                finding.Age.Start, AuditedTable.NameOf(finding.Column), Figure(finding.Printed), Figure(finding.Expected), string.Join("; ", finding.Identities),
                Figure(finding.Lowest), Figure(finding.Highest), finding.IsAmbiguous);
        }
    }

    public static void AddPrinted(AuditedTable table, RowBlock rows)
    {
        Cell CellAt(PrintedColumn column, int row) => table.Printed.At(column, row) is double value && double.IsNaN(value) ? Cell.Empty : new(
            value,
            table.Printed.Show(value, column, row),
            table.FindingAt(column, row) is AuditFinding finding ? $"Should be {table.ShouldBe(finding)}: it breaks {Words.List(finding.Identities)}." : null);
        foreach (var (row, age) in table.Printed.Ages.Index())
        {
            rows.Add([age.Start, age.Width, .. Enum.GetValues<PrintedColumn>().Select(column => CellAt(column, row))]);
        }
    }

    public static void AddRebuilt(LifeTable table, RowBlock rows)
    {
        foreach (var (i, age) in table.Ages.Index())
        {
            rows.Add(
                age.Start, age.Width, table.Rates[i], table.SeparationFactors[i], table.Probabilities[i], table.Survivors[i],
                table.Deaths[i], table.PersonYears[i], table.PersonYearsAbove[i], table.Expectancies[i]);
        }
    }

    public static void AddChecks(AuditedTable table, RowBlock rows)
    {
        foreach (IdentityCheck check in table.Audit.Checks)
        {
            rows.Add(check.Identity, check.Tested, check.Broken);
        }
    }
}
