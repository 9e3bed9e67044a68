namespace Graunt.Analyses;

/// <summary>One group's printed table and its audit.</summary>
internal sealed class AuditedTable
{
    private const int FewestForPattern = 5;

    public AuditedTable(Group group)
    {
        Printed = new(group);
        Audit = Printed.Audit();
        string[] systematic = [.. Audit.Checks.Where(check => check.Tested >= FewestForPattern && 2 * check.Broken > check.Tested)
            .Select(check => $"{check.Identity} ({check.Broken} of {check.Tested})")];
        if (systematic.Length > 0)
        {
            group.Notes.Add(Note.Warning("systematic", $"Most rows break {Words.List(systematic)}. That points to how the table was worked or read "
                + "(figures cut short, rounded figures reused, smoothed rates, a column with another meaning) more than to single misprints."));
        }
    }

    public PrintedGroup Printed { get; }

    public LifeTableAudit Audit { get; }

    public static string NameOf(PrintedColumn column) => PrintedGroup.ColumnRoles[(int)column].Name;

    public AuditFinding? FindingAt(PrintedColumn column, int row) =>
        Audit.Findings.FirstOrDefault(finding => finding.Column == column && finding.Age == Printed.Ages[row]);

    /// <summary>A column as printed, with the expected value in place of each wrong cell.</summary>
    public double[] Mended(PrintedColumn column) =>
        [.. Enumerable.Range(0, Printed.Ages.Count).Select(row => FindingAt(column, row)?.Expected ?? Printed.At(column, row))];

    /// <summary>A value to the precision of a finding's cell.</summary>
    public string? Show(double? value, AuditFinding finding) =>
        value is double known ? Printed.Show(known, finding.Column, Printed.Ages.IndexOf(finding.Age.Start)) : null;

    /// <summary>"0.0221", or "between 89,800 and 100,000" where the range is too wide for its middle to mean much.</summary>
    public string ShouldBe(AuditFinding finding) => finding.Expected is not double expected ? "something else"
        : finding.Highest is not double highest ? $"at least {Show(expected, finding)}"
        : highest - expected > 0.02 * expected && Show(finding.Lowest, finding) != Show(highest, finding)
            ? $"between {Show(finding.Lowest, finding)} and {Show(highest, finding)}"
        : $"about {Show(expected, finding)}";
}
