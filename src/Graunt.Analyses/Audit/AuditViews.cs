namespace Graunt.Analyses;

/// <summary>The findings and charts of <c>audit</c>.</summary>
internal sealed class AuditViews(Batch<AuditedTable> batch, Rebuilder? rebuilder)
{
    private const int MostTables = 4;
    private const int MostCellsNamed = 3;

    public IReadOnlyList<string> Findings(Selection selection)
    {
        int audited = selection.Groups?.Count ?? batch.Keys.Count - batch.Failures.Count;
        var (shown, faulty) = Leading(selection);
        List<string> findings = audited > 1
            ? [faulty == 0 ? $"All {audited:N0} tables pass." : $"{faulty:N0} of {audited:N0} tables {(faulty == 1 ? "has" : "have")} errors."] : [];
        findings.AddRange(shown.Where(item => audited == 1 || faulty > 0).Select(item => item.Say(Verdict(item.Value) + Comparison(item.Value))));
        findings.AddRange(faulty > MostTables ? [$"Only the first {MostTables} are described here."] : []);
        findings.AddRange(shown.Length > 0
            ? [$"Checked: {string.Join("; ", shown.SelectMany(item => item.Value.Audit.Checks).Select(check => check.Identity).Distinct())}."] : []);
        return findings;
    }

    /// <summary>The two columns with the grossest errors, and life expectancy.</summary>
    public IReadOnlyList<Chart> Charts(Selection selection)
    {
        (Computed<AuditedTable> Item, LifeTable? Rebuilt)[] shown = [.. Leading(selection).Shown.Select(item => (item, TryRebuild(item.Value)))];
        int total = selection.Groups?.Count ?? batch.Keys.Count;
        double Worst(ColumnPlot plot) =>
            shown.SelectMany(each => each.Item.Value.Audit.Findings).Where(finding => finding.Column == plot.Column).Select(Size).DefaultIfEmpty().Max();
        LineChart Draw(ColumnPlot plot) => new(
            plot.Name, plot.Title, LifeTableCharts.Age, plot.Axis,
                [.. shown.Select(each => new Panel<Curve>(each.Item.Name, plot.Curves(each.Item.Value, each.Rebuilt)))])
        {
            Caption = shown.Length < total ? $"{Words.Count(shown.Length, "table")} of {total:N0}." : null,
        };
        return [.. ColumnPlot.All.OrderByDescending(Worst).Select(Draw).Where(chart => chart.Panels.Any(panel => panel.Items.Count > 0))
            .Where((chart, rank) => rank < 2 || chart.Name == ColumnPlot.All[0].Name)];
    }

    /// <summary>How far a cell is from its expected value, as a ratio either way.</summary>
    private static double Size(AuditFinding finding) => Math.Abs(Math.Log(finding.Printed / finding.Expected ?? 1)) is double size && double.IsNaN(size) ? 0 : size;

    private static string Verdict(AuditedTable table)
    {
        int count = table.Audit.Findings.Length;
        IEnumerable<string> worst = table.Audit.Findings.OrderBy(finding => finding.IsAmbiguous).ThenByDescending(Size).Take(MostCellsNamed).Select(finding =>
            $"{AuditedTable.NameOf(finding.Column)} at age {finding.Age} is printed as {table.Show(finding.Printed, finding)} and should be {table.ShouldBe(finding)}");
        return count == 0 ? "The table passes: no cell contradicts the others by more than rounding explains."
            : $"{Words.Count(count, "cell")} cannot be right{(count > MostCellsNamed ? ". The plainest" : "")}: {string.Join("; ", worst)}.";
    }

    /// <summary>The first few tables with errors, or if there are none the first few of all; and how many have errors.</summary>
    private (Computed<AuditedTable>[] Shown, int Faulty) Leading(Selection selection)
    {
        List<Computed<AuditedTable>> shown = [];
        int faulty = 0;
        foreach (Computed<AuditedTable> item in batch.Each(selection).Where(item => !item.Value.Audit.Findings.IsEmpty))
        {
            shown.AddRange(++faulty <= MostTables ? [item] : []);
        }

        return (faulty > 0 ? [.. shown] : [.. batch.First(selection, MostTables).Items], faulty);
    }

    private string Comparison(AuditedTable table)
    {
        double printed = table.Printed.At(PrintedColumn.Expectancies, 0);
        int age = table.Printed.Ages.Start;
        return table.Audit.Findings.IsEmpty || double.IsNaN(printed) || TryRebuild(table) is not LifeTable rebuilt ? ""
            : $" It prints a life expectancy at {(age == 0 ? "birth" : $"age {age}")} of {table.Printed.Show(printed, PrintedColumn.Expectancies, 0)}; "
                + $"rebuilt from its {rebuilder!.Basis} by the method \"{rebuilt.Options.Rule}\", it is {rebuilt.Expectancies[0]:F2}.";
    }

    /// <summary>The audit stands without a rebuilt table; --table rebuilt says why there is none.</summary>
    private LifeTable? TryRebuild(AuditedTable table)
    {
        try
        {
            return rebuilder?.Build(table);
        }
        catch (Exception fault) when (fault is InputException or MortalityDataException)
        {
            return null;
        }
    }
}
