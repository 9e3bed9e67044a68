namespace Graunt.Analyses;

internal sealed class InspectAnalysis : Analysis
{
    private static readonly ResultColumn File = new("file", Display.Text, "the file; empty for what holds of the files together");

    private static readonly TableSpec Overview = new("overview", "What was found",
        [File, new("item", Display.Text, "format, table, column, ages, groups, causes, skipped, problem or commands"),
            new("found", Display.Text, "what was found")]);

    private static readonly TableSpec Columns = new("columns", "Columns, as the commands see them",
        [File, new("column", Display.Text, "its header"), new("role", Display.Text, "its role; label for a plain label, unused for other figures"),
            new("cells", Display.Text, "its first distinct cells")]);

    private static readonly TableSpec Commands = new("commands", "Commands",
        [new("command", Display.Text, "its name"), new("can_run", Display.Boolean, "whether the columns that it needs are there"),
            new("lacks", Display.Text, "the fewest roles that would let it run")]);

    public override string Name => "inspect";

    public override string Title => "Inspect a file";

    public override string Summary => "How a file is read: its table, roles, ages and groups, what was skipped, and which commands can run on it.";

    public override IReadOnlyList<Role[]> Needs => [[]];

    public override IReadOnlyList<Option> Options => [];

    public override IReadOnlyList<TableSpec> Tables => [Overview, Columns, Commands];

    public override Demonstration Demonstration => new("pakistan-1999");

    protected override Result Run(Request request)
    {
        Inspection inspection = new(request, [.. Catalog.Analyses.Where(analysis => analysis != this)]);
        bool several = request.Files.Count > 1;
        return new(request)
        {
            Tables =
            [
                ResultTable.Of(Overview.Showing(several, File.Name), rows =>
                    InspectionFacts.Of(inspection).ToList().ForEach(fact => rows.Add(fact.File, fact.Item, fact.Text))),
                ResultTable.Of(Columns.Showing(several, File.Name), rows => AddColumns(rows, inspection)),
                ResultTable.Of(Commands, rows => inspection.Commands.ToList()
                    .ForEach(command => rows.Add(command.Analysis.Name, command.CanRun, string.Join(" + ", command.Lacks)))),
            ],
            Findings = _ => InspectionFacts.Headline(inspection),
            Methods = [],
        };
    }

    private static void AddColumns(RowBlock rows, Inspection inspection)
    {
        foreach (InspectedFile file in inspection.Files)
        {
            foreach (Column column in file.Table?.Columns ?? [])
            {
                rows.Add(file.Name, column.Header, column.Role?.Name ?? "label", InspectionFacts.FirstCells(column));
            }
        }
    }
}
