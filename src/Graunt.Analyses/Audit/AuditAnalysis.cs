namespace Graunt.Analyses;

internal sealed class AuditAnalysis : Analysis
{
    private static readonly Method Intervals = new(
        "Each printed figure was taken to stand for any value within half a unit of its last digit, and the identities of a life table were tested over those ranges. "
        + "A broken identity was blamed on the cell whose replacement mends the most identities, less those that it would break.",
        Textbooks.Preston);

    public override string Name => "audit";

    public override string Title => "Audit of a printed life table";

    public override string Summary => "The cells of a printed life table that cannot be right, and what they should be.";

    public override IReadOnlyList<Role[]> Needs =>
        [.. new[] { Roles.Survivors, Roles.Probability, Roles.Rate, Roles.Expectancy, Roles.PersonYears, Roles.PersonYearsAbove }
            .Select(role => (Role[])[Roles.Age, role])];

    public override IReadOnlyList<Role> OptionalRoles => [Roles.TableDeaths, Roles.Separation, Roles.Deaths, Roles.Population, Roles.Sex];

    public override IReadOnlyList<Option> Options =>
        [.. LifeTableRecipe.Options.Select(option => option with { Help = $"For the rebuilt table. {option.Help}", IsRare = option != LifeTableRecipe.Rule })];

    public override IReadOnlyList<TableSpec> Tables => [AuditTables.Findings, AuditTables.Printed, AuditTables.Rebuilt, AuditTables.Checks];

    public override Demonstration Demonstration => new("pakistan-1999-printed", ("method", "textbook"));

    protected override Result Run(Request request)
    {
        // A table for each cause, as of cause-deleted tables, is a table of its own.
        Dataset data = request.ReadDataset(request.ReadOptions with { AlsoBy = [Roles.Cause.Name] });
        WarnOfUnauditedColumns(data, request.Notes);
        bool rebuiltWanted = AuditTables.Rebuilt.IsNamed(request.Get(CommonOptions.Table) ?? "");
        Rebuilder? rebuilder = Rebuilder.For(request, data, rebuiltWanted);
        bool foundErrors = false;
        AuditedTable Audit(Group group)
        {
            AuditedTable table = new(group);
            if (!table.Audit.Findings.IsEmpty)
            {
                foundErrors = true;
            }

            return table;
        }

        Batch<AuditedTable> audits = Batch.Of(request, data, Audit);
        Batch<LifeTable>? rebuilt = rebuilder is null ? null : Batch.Of(request, data, group => rebuilder.Build(Audit(group)));
        AuditViews views = new(audits, rebuilder);
        return new(request, rebuiltWanted && rebuilt is not null ? rebuilt : audits)
        {
            Tables =
            [
                audits.Table(AuditTables.Findings, AuditTables.AddFindings),
                audits.Table(PrintedGroup.ColumnRoles.Aggregate(AuditTables.Printed, (spec, role) => spec.Showing(data.Has(role), role.Name)), AuditTables.AddPrinted),
                .. rebuilt is null ? [] : new[] { RebuiltTable(rebuilt, request, data) },
                audits.Table(AuditTables.Checks, AuditTables.AddChecks),
            ],
            Findings = views.Findings,
            Charts = views.Charts,
            Methods = [Intervals, .. rebuilder?.Methods ?? []],
            FoundErrors = () => foundErrors,
        };
    }

    /// <summary>A pass must not seem to cover a column that was not read.</summary>
    private static void WarnOfUnauditedColumns(Dataset data, List<Note> notes)
    {
        bool IsUnread(Column column) => (column.Role is null || column.Role == Roles.Unused) && data.Keys.IndexOf(column.Header) < 0 && HoldsFigures(column);

        // A second column of ages is no loss.
        static bool HoldsFigures(Column column) =>
            column.Codes.Take(20).Distinct().Select(column.TextOfCode).Count(text => CellText.IsFigure(text) && !CellText.IsAge(text)) > 1;
        string[] headers = [.. data.Tables.SelectMany(table => table.Columns).Where(IsUnread).Select(column => Words.Quote(column.Header)).Distinct()];
        if (headers.Length > 0)
        {
            notes.Add(Note.Warning("not-audited",
                $"The figures under {Words.List(headers)} were not audited. If they are a life-table column, say which, as in --column nqx=HEADER."));
        }
    }

    private static ResultTable RebuiltTable(Batch<LifeTable> batch, Request request, Dataset data)
    {
        Column? survivors = request.Has(LifeTableRecipe.Radix) ? null : data.Tables[0][Roles.Survivors];
        double radix = survivors?.Number(0) is double first and > 0 ? first : request.Get(LifeTableRecipe.Radix).GetValueOrDefault();
        return batch.Table(LifeTableViews.ForRadix(AuditTables.Rebuilt, radix), AuditTables.AddRebuilt);
    }
}
