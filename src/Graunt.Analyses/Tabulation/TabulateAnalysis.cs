namespace Graunt.Analyses;

internal sealed class TabulateAnalysis : Analysis
{
    /// <summary>Data that reaches this age covers whole lives, so its last group is written as open and a life table can use it.</summary>
    private const int OldAge = 70;

    private static readonly Option<Func<int, AgeGroups>> Grid = Option.Choice<Func<int, AgeGroups>>(
        "age-groups", "0, 1-4, 5-9 and so on; five-year groups; or single years.",
            ("abridged", AgeGroups.Abridged), ("five", AgeGroups.FiveYears), ("single", AgeGroups.SingleYears)) with
    { Default = "abridged" };

    private static readonly Option<string?> Weight = Option.Text("weight", "COL", "The column of sample weights.", OptionKind.Column);
    private static readonly Option<string[]?> Sums = Option.List("sum", "A,B", "Columns to sum as well, with the same weights.");
    private static readonly Option<string?> CountName = Option.Text("count", "NAME", "The header for the count, such as population, deaths or women.") with { Default = "count" };

    private static readonly TableSpec Counts = new("counts", "Counts by age",
        [ResultColumn.Age, ResultColumn.Width, new("count", Display.Count, "weighted number of records; any sums follow")]);

    public override string Name => "tabulate";

    public override string Title => "Counts by age";

    public override string Summary => "Weighted counts by age from one row a person or a death, ready for any other command.";

    public override IReadOnlyList<Role[]> Needs => [[Roles.Age], [SurveyRoles.BirthDate, RecordAges.EventDate]];

    public override bool ReadsRecords => true;

    public override IReadOnlyList<Option> Options => [Grid, LifeTableRecipe.OpenAge, Weight, Sums, CountName];

    public override IEnumerable<Option> ReadingOptions => base.ReadingOptions.Except([CommonOptions.Values, CommonOptions.Sex]);

    public override IReadOnlyList<TableSpec> Tables => [Counts];

    public override Demonstration Demonstration => new("simulated-people", ("by", "residence"), ("weight", "weight"), ("count", "population"), ("open-age", "80"));

    protected override Result Run(Request request)
    {
        RecordStream records = request.ReadRecords();
        AgeGroups grid = request.Get(Grid)(RecordAges.Oldest);
        int? openAge = request.Get(LifeTableRecipe.OpenAge);
        _ = grid.WithOpenAge(openAge ?? 0);
        Field? weight = request.Get(Weight) is string name ? records.Require(name, "--weight", isNumber: true) : null;
        Field[] sums = [.. (request.Get(Sums) ?? []).Select(sum => records.Require(sum, "--sum", isNumber: true)).Distinct()];
        TableSpec spec = SpecFor(request.Get(CountName)!, sums);

        RecordAges reader = new(records, grid);
        Tabulator tabulator = new(grid, weight, sums);
        foreach (RecordBatch batch in records.Read([.. reader.Fields.Append(weight).Concat(sums).OfType<Field>().Distinct()]))
        {
            tabulator.Add(batch, reader.Read(batch));
        }

        bool spread = !request.Get(CommonOptions.DropUnknownAge);
        request.Notes.AddRange(tabulator.Notes(spread));
        NoteUnusedColumns(request, records, weight, sums);
        AgeGroups ages = AgesToPrint(request, grid, tabulator, reader.TopCode, records.Head.Place);
        Batch<double[][]> tallies = Batch.Of(request, records.Keys, (group, notes) => Columns(tabulator.Tallies[group], ages, sums.Length, spread, notes));
        return new(request, tallies)
        {
            Tables = [tallies.Table(spec, (columns, rows) => AddRows(ages, columns, rows))],
            Findings = selection =>
            [
                $"{Words.Count(tabulator.RecordCount, "record")} were read.",
                .. tallies.First(selection, most: 6).Say(columns => $"The {(weight is null ? "" : "weighted ")}count over all ages shown is {columns[0].Sum():N0}."),
            ],
            Charts = selection => [Pyramids(tallies.First(selection), ages, spec.Columns[2].Name)],
            Methods = [new($"Records were counted by {(reader.Fields.Length == 1 ? "age" : "completed years between the two dates")}{(weight is null ? "" : $", weighted by {weight.Header}")}.")],
        };
    }

    private static TableSpec SpecFor(string countName, Field[] sums)
    {
        TableSpec spec = Counts with
        {
            Columns = [.. Counts.Columns.Take(2), Counts.Columns[2] with { Name = countName },
            .. sums.Select(sum => new ResultColumn(sum.Header, Display.Count, "weighted sum"))]
        };
        return countName.Length > 0 && spec.Columns.DistinctBy(column => column.Name.ToUpperInvariant()).Count() == spec.Columns.Count ? spec
            : throw new InputException($"the columns would be {string.Join(", ", spec.Columns.Select(column => column.Name))}, but each needs a name of its own. Change --count, or rename the column to be summed.");
    }

    private static void NoteUnusedColumns(Request request, RecordStream records, Field? weight, Field[] sums)
    {
        Field? unused = new[] { Roles.Weight, Roles.Population, Roles.Deaths }.Select(records.Find).FirstOrDefault(field => field is not null && !sums.Contains(field));
        if (weight is null && unused is not null)
        {
            request.Notes.Add(Note.Warning("unweighted", $"Each row was counted once. To weight the rows by {Words.Quote(unused.Header)}, add --weight {unused.Header}."));
        }
    }

    private static AgeGroups AgesToPrint(Request request, AgeGroups grid, Tabulator tabulator, int? topCode, Place place)
    {
        if (tabulator.Youngest < 0)
        {
            throw new InputException("no record has a known age. Check the column of ages or dates, and name it with --column age=HEADER.", place);
        }

        int StartOf(int age) => grid[grid.IndexContaining(age)].Start;
        AgeGroup? range = request.Get(CommonOptions.Ages);
        int? asked = request.Get(LifeTableRecipe.OpenAge), top = topCode is int code ? StartOf(code) : null;
        int? open = top < asked ? top : asked ?? top ?? (range?.IsOpen ?? tabulator.Oldest >= OldAge ? StartOf(tabulator.Oldest) : null);
        int first = range?.Start ?? Math.Min(StartOf(tabulator.Youngest), open ?? int.MaxValue);
        int? end = range?.End ?? (open is null ? grid[grid.IndexContaining(tabulator.Oldest)].End : null);
        AgeGroup[] groups = [.. grid.WithOpenAge(open ?? RecordAges.Oldest).Where(group => group.Start >= first && !(group.Start >= end))];
        if (groups.Length == 0 || groups[0].Start != first || groups[^1].End != end)
        {
            throw new InputException($"--ages {range} does not begin and end with the age groups {grid.WithOpenAge(open ?? RecordAges.Oldest)}. Change it, or --age-groups.");
        }

        if (open != asked && groups[^1].IsOpen)
        {
            request.Notes.Add(new("open-group",
                $"The last group is {groups[^1]}, as the data has no {(top is null ? "older" : "finer")} ages.{(top is null ? " Choose another with --open-age." : "")}"));
        }

        return new(groups);
    }

    private static double[][] Columns(AgeTally tally, AgeGroups ages, int sumCount, bool spread, List<Note> notes)
    {
        if (spread && tally.UnknownCount > 0 && tally.Counts().All(count => count == 0))
        {
            notes.Add(Note.Warning("all-ages-unknown", "No record of this group has a known age, so its counts are all 0."));
        }

        return [[.. tally.Ages.Sum(tally.Counts(spread), ages)], .. Enumerable.Range(0, sumCount).Select(sum => tally.Ages.Sum(tally.Sums(sum, spread), ages).ToArray())];
    }

    private static void AddRows(AgeGroups ages, double[][] columns, RowBlock rows)
    {
        for (int i = 0; i < ages.Count; i++)
        {
            rows.Add([ages[i].Start, ages[i].Width, .. columns.Select(column => (Cell)column[i])]);
        }
    }

    private static PyramidChart Pyramids(Sample<double[][]> sample, AgeGroups ages, string countName) =>
        new("ages", "Counts by age", new($"{char.ToUpperInvariant(countName[0])}{countName[1..]} per year of age"),
            [.. sample.Items.Select(item => new Panel<PyramidSide>(item.Name, [new(Sex.Both, ages, item.Value[0])]))])
        { Caption = sample.Caption };
}
