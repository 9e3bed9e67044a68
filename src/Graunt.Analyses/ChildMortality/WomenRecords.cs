namespace Graunt.Analyses;

/// <summary>Reads one row a woman, summing each group as the rows pass.</summary>
internal sealed class WomenRecords
{
    public static readonly Option<IpumsProject?> Ipums = Option.Choice<IpumsProject?>(
        "ipums", "Whose codes CHBORN and CHSURV hold.", ("international", IpumsProject.International), ("usa", IpumsProject.Usa)) with
    { IsRare = true };

    public static readonly Option<bool> SkipImpossible =
        Option.Flag("skip-impossible", "In one row a woman, leave out those with more children surviving or dead than born.") with { IsRare = true };

    private readonly Field age, born, fate;
    private readonly Field? weight, sex, interview, factor, births;
    private readonly IpumsProject? ipums;
    private readonly bool skipsImpossible;
    private readonly List<WomenGroup> groups = [];
    private bool anyFactorAbove100;

    private WomenRecords(RecordStream records, Request request, BrassChoices choices)
    {
        Field? First(Role[] roles) => roles.Select(records.Find).FirstOrDefault(field => field is not null);
        (age, born, fate, weight) = (First(BrassRoles.Ages)!, First(BrassRoles.Born)!, First(BrassRoles.Fates)!, First(BrassRoles.Weights));
        (sex, factor) = (records.Find(Roles.Sex), records.Find(BrassRoles.AllWomenFactor));
        interview = choices.GivesDates && choices.Given.SurveyDate is null ? First([BrassRoles.SurveyDate, SurveyRoles.InterviewCode]) : null;
        births = choices.UsesMeanAge && choices.Given.MeanAge is null ? records.Find(Roles.Births) : null;
        (ipums, skipsImpossible) = (request.Get(Ipums), request.Get(SkipImpossible));
    }

    private Field[] Fields => [.. new[] { age, born, fate, weight, sex, interview, factor, births }.OfType<Field>()];

    public static MothersData Read(Request request, ReadOptions options, BrassChoices choices)
    {
        RecordStream records = request.ReadRecords(options);
        WomenRecords reader = new(records, request, choices);
        WomenFiles.Check(records.Head, reader.born, reader.ipums);
        foreach (RecordBatch batch in records.Read(reader.Fields))
        {
            reader.Add(batch);
        }

        request.Notes.AddRange(reader.Notes());
        Sex children = options.Sex ?? Sex.Both;
        return new(records.Keys, _ => false, (index, notes) => reader.groups[index].Reports(choices, children, notes), (_, _) => records.Head.Place)
        {
            IsOfRecords = true,
        };
    }

    private IEnumerable<Note> Notes()
    {
        yield return new("one-row-a-woman", $"Each row was read as one woman, {(weight is null ? "with no weight" : $"weighted by {Words.Quote(weight.Header)}")}.");
        if (anyFactorAbove100)
        {
            yield return new("all-women-factor", $"The sample is of ever-married women, so {Words.Quote(factor!.Header)} was used to add the never-married. "
                + "For a subgroup, name its own factor, such as --column awfactt=awfactu.");
        }
    }

    private void Add(RecordBatch batch)
    {
        Column? Optional(Field? field) => field is null ? null : batch[field];
        Column ageColumn = batch[age], bornColumn = batch[born], fateColumn = batch[fate];
        Column? weights = Optional(weight), sexes = Optional(sex), interviews = Optional(interview), factors = Optional(factor), recent = Optional(births);
        int[] ages = ChildCodes.Ages(ageColumn), borns = ChildCodes.Children(bornColumn, ipums), fates = ChildCodes.Children(fateColumn, ipums);
        int[]? recentBirths = recent is null ? null : ChildCodes.Children(recent, null);
        double?[]? dates = interviews is null ? null : SurveyDates.OfInterviews(interviews);
        Sex?[]? sexOf = sexes?.ParseDistinct(SexLabels.Parse);
        for (int row = 0; row < batch.Count; row++)
        {
            WomenGroup group = GroupAt(batch.Groups[row]);
            int years = ages[ageColumn.Codes[row]], children = borns[bornColumn.Codes[row]], counted = fates[fateColumn.Codes[row]];
            counted = children == 0 && counted == ChildCodes.NotAsked ? 0 : counted;
            double weighs = weights?.Number(row) ?? 1;
            if (sexOf?[sexes!.Codes[row]] == Sex.Male)
            {
                group.Men++;
            }
            else if (IsEligible(group, years, ageColumn, row) && IsAnswered(group, (bornColumn, children), (fateColumn, counted), row) && IsWeighted(group, weighs, weights, row))
            {
                group.Counted++;
                group.Tally.Add(years, children, fate.Role == Roles.Dead ? counted : children - counted, weighs);
                double neverMarried = factors?.Number(row) is double all and > 100 and < 1e6 ? weighs * (all / 100 - 1) : 0;
                if (neverMarried > 0)
                {
                    anyFactorAbove100 = true;
                    group.Tally.Add(years, 0, 0, neverMarried);
                }

                if (recentBirths?[recent!.Codes[row]] is int count and not (ChildCodes.Unknown or ChildCodes.Unreadable))
                {
                    group.AddBirths(years, weighs, Math.Max(0, count));
                }

                if (dates?[interviews!.Codes[row]] is double date)
                {
                    group.AddInterview(date, weighs);
                }
            }
        }
    }

    private WomenGroup GroupAt(int index)
    {
        while (groups.Count <= index)
        {
            groups.Add(new());
        }

        return groups[index];
    }

    private static bool IsEligible(WomenGroup group, int years, Column column, int row)
    {
        group.UnknownAge += years == ChildCodes.Unknown ? 1 : 0;
        group.OtherAges += years is (>= 0 and < 15) or >= 50 ? 1 : 0;
        return years == ChildCodes.Unreadable
            ? Refuse(group, column, row, "is not an age in years or a five-year group such as 15-19. Correct the cell.")
            : years is >= 15 and < 50;
    }

    private bool IsAnswered(WomenGroup group, (Column Column, int Count) children, (Column Column, int Count) counted, int row)
    {
        if (children.Count == ChildCodes.Unreadable || counted.Count == ChildCodes.Unreadable)
        {
            return Refuse(
                group, (children.Count == ChildCodes.Unreadable ? children : counted).Column, row,
                "is not one woman's number of children. Write 99 for unknown; or, if the rows are totals, name the number of women with --column women=HEADER.");
        }

        if (children.Count < 0 || counted.Count < 0)
        {
            group.UnknownChildren++;
            return false;
        }

        group.Impossible += counted.Count > children.Count ? 1 : 0;
        return counted.Count <= children.Count || (!skipsImpossible && Refuse(
            group, counted.Column, row,
            $"means more children {(fate.Role == Roles.Dead ? "dead" : "surviving")} than the {children.Count} born. Correct the cell, "
            + "or leave such women out with --skip-impossible."));
    }

    private static bool IsWeighted(WomenGroup group, double weight, Column? column, int row) =>
        weight is >= 0 and < 1e30 || Refuse(group, column!, row, "is not a weight. Give every woman a number of 0 or more.");

    /// <summary>Records the group's first fault, and gives false.</summary>
    private static bool Refuse(WomenGroup group, Column column, int row, string problem)
    {
        group.Fault ??= new($"{(column.IsBlank(row) ? "an empty cell" : Words.Quote(column.Text(row)))} {problem}", column.PlaceOf(row));
        return false;
    }
}
