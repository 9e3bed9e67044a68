namespace Graunt;

/// <summary>What is wrong with a printed life table. A correct table that was rounded for print has no findings.</summary>
/// <remarks>A figure stands for every value that rounds to it, and an identity is broken only if no such values satisfy it.</remarks>
public sealed class LifeTableAudit
{
    internal LifeTableAudit(PrintedLifeTable table)
    {
        int[] present = [.. Enumerable.Range(0, table.Ages.Count).Select(row => PresentTerms(table, row))];
        List<(RowIdentity Identity, bool Holds)> tested = [];
        List<IdentityCheck> checks = [];
        Trial trial = new();
        foreach (Identity identity in Identities.List)
        {
            int before = tested.Count, broken = 0;
            for (int row = 0; row < present.Length; row++)
            {
                if (identity.AppliesTo(table.Ages[row], present[row]))
                {
                    RowIdentity instance = new(table, identity, row, trial);
                    tested.Add((instance, instance.Holds()));
                    broken += tested[^1].Holds ? 0 : 1;
                }
            }

            if (tested.Count > before)
            {
                checks.Add(new(identity.Rule, tested.Count - before, broken));
            }
        }

        Checks = checks.Count > 0 ? [.. checks]
            : throw new MortalityDataException("Nothing can be checked, because no identity links the figures given. Add more of the table's columns or rows.");
        Findings = checks.TrueForAll(check => check.Broken == 0) ? [] : [.. new Blame(table, tested).Assign().OrderBy(finding => (finding.Age.Start, finding.Column))];
    }

    /// <summary>The cells that cannot be right, by age and then by column.</summary>
    public ImmutableArray<AuditFinding> Findings { get; }

    /// <summary>The identities that the table's columns allowed to be tested.</summary>
    public ImmutableArray<IdentityCheck> Checks { get; }

    private static int PresentTerms(PrintedLifeTable table, int row)
    {
        int present = 0;
        for (int term = 0; term < Trial.TermCount; term++)
        {
            PrintedCell cell = PrintedCell.Of((Term)term, row);
            double value = table.ValueAt(cell.Column, cell.Row);

            // With no population there is no D/P, and the printed rate must have come from elsewhere.
            present |= double.IsNaN(value) || (cell.Column == PrintedColumn.Population && value == 0) ? 0 : 1 << term;
        }

        return present;
    }
}
