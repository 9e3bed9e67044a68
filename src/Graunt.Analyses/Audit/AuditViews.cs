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
        List<string> findings = audited > 1 ? [faulty == 0 ? $"All {audited:N0} tables pass." : $"{faulty:N0} of {audited:N0} tables {(faulty == 1 ? "has" : "have")} errors."] : [];
        findings.AddRange(shown.Where(item => audited == 1 || faulty > 0).Select(item => item.Say(Verdict(item.Value) + Comparison(item.Value))));
        findings.AddRange(faulty > MostTables ? [$"Only the first {MostTables} are described here."] : []);
        findings.AddRange(shown.Length > 0 ? [$"Checked: {string.Join("; ", shown.SelectMany(item => item.Value.Audit.Checks).Select(check => check.Rule).Distinct())}."] : []);
        return findings;
    }

    public IReadOnlyList<Chart> Charts(Selection selection)
    {
        (Computed<AuditedTable> Item, LifeTable? Rebuilt)[] shown = [.. Leading(selection).Shown.Select(item => (item, TryRebuild(item.Value)))];
        string? caption = shown.Length < (selection.Groups?.Count ?? batch.Keys.Count) ? $"{Words.Count(shown.Length, "table")} of {selection.Groups?.Count ?? batch.Keys.Count:N0}." : null;
        IEnumerable<Chart> ChartOf(PrintedColumn column, string name, string title, Axis axis, Func<LifeTable, IReadOnlyList<double>> rebuiltOf)
        {
            Panel<Curve>[] panels = [.. shown.Select(each => new Panel<Curve>(each.Item.Name, [.. Curves(each.Item.Value, column, each.Rebuilt, rebuiltOf, axis.IsLogarithmic)]))];
            return panels.Any(panel => panel.Items.Count > 0) ? [new LineChart(name, title, LifeTableCharts.Age, axis, panels) { Caption = caption }] : [];
        }

        (PrintedColumn Column, IEnumerable<Chart> Charts)[] all = [.. new (PrintedColumn Column, string Name, string Title, Axis Axis, Func<LifeTable, IReadOnlyList<double>> Of)[]
        {
            (PrintedColumn.Expectancies, "expectancy", "Life expectancy as printed", new("Years left to live") { IncludesZero = true }, table => table.Expectancies),
            (PrintedColumn.Rates, "rates", "Death rates as printed", new("Deaths per person-year (log scale)") { IsLogarithmic = true }, table => table.Rates),
            (PrintedColumn.Probabilities, "probabilities", "Probabilities of dying as printed", new("nqx (log scale)") { IsLogarithmic = true }, table => table.Probabilities),
            (PrintedColumn.Survivors, "survivors", "Survivors as printed", new("Survivors (lx)") { IncludesZero = true }, table => table.Survivors),
            (PrintedColumn.PersonYears, "person-years", "Person-years as printed", new("Person-years in the age group (nLx)") { IncludesZero = true }, table => table.PersonYears),
        }.Select(each => (each.Column, ChartOf(each.Column, each.Name, each.Title, each.Axis, each.Of)))];

        // The column with the grossest error leads.
        double Worst(PrintedColumn column) => shown.SelectMany(each => each.Item.Value.Audit.Findings).Where(finding => finding.Column == column).Select(Size).DefaultIfEmpty().Max();
        return [.. all.OrderByDescending(each => Worst(each.Column)).SelectMany(each => each.Charts)];
    }

    private static IEnumerable<Curve> Curves(AuditedTable table, PrintedColumn column, LifeTable? rebuilt, Func<LifeTable, IReadOnlyList<double>> rebuiltOf, bool isLogarithmic)
    {
        double[] ages = LifeTableCharts.Starts(table.Printed.Ages);
        double[] Points(bool wrong) => [.. ages.Select((_, row) => table.Printed.At(column, row) is double value && table.FindingAt(column, row) is not null == wrong && (value > 0 || !isLogarithmic) ? value : double.NaN)];
        Curve[] printed = [new("Printed", ages, Points(wrong: false), Mark.Points), new("Printed, and wrong", ages, Points(wrong: true), Mark.Points)];
        printed = Array.FindAll(printed, curve => !curve.Y.All(double.IsNaN));
        return printed.Length == 0 || rebuilt is null ? printed
            : printed.Append(new("Rebuilt", ages, [.. table.Printed.Ages.Select(age => rebuilt.Ages.IndexOf(age.Start) is int row and >= 0 ? rebuiltOf(rebuilt)[row] : double.NaN)]));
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
