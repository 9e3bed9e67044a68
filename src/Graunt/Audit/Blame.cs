namespace Graunt;

/// <summary>Turns broken identities into the cells that explain them, so that one misprint is one finding.</summary>
internal sealed class Blame
{
    private readonly PrintedLifeTable table;
    private readonly List<Witness> broken = [];
    private readonly Dictionary<PrintedCell, List<Witness>> witnesses = [];
    private readonly Dictionary<PrintedCell, Suspect> suspects = [];

    /// <summary>Cells that have lost an identity to an earlier finding, so that less is known of them.</summary>
    private readonly HashSet<PrintedCell> besideFindings = [];

    public Blame(PrintedLifeTable table, IEnumerable<(RowIdentity Identity, bool Holds)> tested)
    {
        this.table = table;
        foreach (var (identity, holds) in tested)
        {
            Witness witness = new(identity, identity.Cells, IsBroken: !holds);
            broken.AddRange(holds ? [] : [witness]);
            foreach (PrintedCell cell in witness.Cells)
            {
                witnesses.TryAdd(cell, []);
                witnesses[cell].Add(witness);
            }
        }
    }

    public IEnumerable<AuditFinding> Assign()
    {
        while (broken.Count > 0)
        {
            Suspect culprit = broken.SelectMany(witness => witness.Cells).Where(cell => cell.Column > PrintedColumn.Population).Select(Examine)
                .MaxBy(suspect => (suspect.Score, suspect.Cell.Column, suspect.Cell.Row))!;
            yield return Describe(culprit);
            foreach (Witness witness in witnesses[culprit.Cell].ToArray())
            {
                SetAside(witness);
            }
        }
    }

    private void SetAside(Witness witness)
    {
        broken.Remove(witness);
        foreach (PrintedCell cell in witness.Cells)
        {
            witnesses[cell].Remove(witness);
            suspects.Remove(cell);
            besideFindings.Add(cell);
        }
    }

    /// <summary>Scores a cell by its best replacement: the broken identities that it mends, less the sound ones that it breaks.</summary>
    private Suspect Examine(PrintedCell cell)
    {
        if (suspects.TryGetValue(cell, out Suspect? known))
        {
            return known;
        }

        Testimony[] all = [.. witnesses[cell].Select(witness => new Testimony(witness, Allowed(witness, cell)))];
        int Score(double value) => all.Sum(each => each.Allowed.Contains(value) ? (each.Witness.IsBroken ? 1 : 0) : (each.Witness.IsBroken ? 0 : -1));
        bool Mends(double value) => all.Any(each => each.Witness.IsBroken && each.Allowed.Contains(value));

        // The score changes only where a range begins or ends.
        int best = all.SelectMany(each => (double[])[each.Allowed.Low, each.Allowed.High]).Where(value => double.IsFinite(value) && Mends(value)).Select(Score)
            .DefaultIfEmpty(int.MinValue).Max();
        return suspects[cell] = new(cell, best, all);
    }

    private Bounds Allowed(Witness witness, PrintedCell cell)
    {
        // A broken identity can seem to allow the printed figure where it allows values on both sides of it. It then points to none.
        Bounds allowed = witness.Identity.Allows(cell);
        return witness.IsBroken && allowed.Contains(table.ValueAt(cell.Column, cell.Row)) ? Bounds.Empty : allowed;
    }

    private AuditFinding Describe(Suspect culprit)
    {
        Testimony[] against = [.. culprit.Testimonies.Where(each => each.Witness.IsBroken)];
        Bounds agreed = culprit.Testimonies.Aggregate(Bounds.NonNegative, (range, each) => range.Within(each.Allowed));
        Bounds range = agreed.IsEmpty
            ? against.Select(each => each.Allowed).Where(each => !each.IsEmpty).DefaultIfEmpty(Bounds.Empty).MinBy(each => each.Width) : agreed;
        bool hasRival = against.SelectMany(each => each.Witness.Cells).Any(cell => cell != culprit.Cell && Examine(cell).Score >= culprit.Score);
        var (column, row) = culprit.Cell;
        bool isAmbiguous = hasRival || agreed.IsEmpty || besideFindings.Contains(culprit.Cell);
        return new(table.Ages[row], column, table.ValueAt(column, row), range, [.. against.Select(each => each.Witness.Identity.Identity.Rule).Distinct()],
            isAmbiguous);
    }

    private sealed record Witness(RowIdentity Identity, PrintedCell[] Cells, bool IsBroken);

    private sealed record Testimony(Witness Witness, Bounds Allowed);

    private sealed record Suspect(PrintedCell Cell, int Score, Testimony[] Testimonies);
}
