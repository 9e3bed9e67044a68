namespace Graunt.Analyses;

/// <summary>Puts an inspection into words.</summary>
internal static class InspectionFacts
{
    private const int MostColumnsNamed = 40, MostProblemsNamed = 5, MostAgeSets = 4;

    public static IEnumerable<(string? File, string Item, string Text)> Of(Inspection inspection) =>
    [
        .. inspection.Files.Where(file => file.Found is not null)
            .SelectMany(file => OfFile(file, inspection).Select(fact => ((string?)file.Name, fact.Item, fact.Text))),
        .. OfData(inspection).Select(fact => ((string?)null, fact.Item, fact.Text)),
    ];

    public static IReadOnlyList<string> Headline(Inspection inspection) =>
    [
        inspection.IsRecords ? $"There are {Words.Count(inspection.Files.Sum(file => file.RowCount), "record")}, one row a person or event."
            : inspection.Data is Dataset data ? $"There {(data.Count == 1 ? "is" : "are")} {Words.Count(data.Count, "group")}, with {Figures(data)}."
            : "The data cannot be read as it stands.",
        .. inspection.Problems is [InputException first, ..]
            ? [$"{Words.Count(inspection.Problems.Count, "problem")} would stop a command, or a group. The first: {first.Message}"] : Array.Empty<string>(),
        Runnable(inspection) is [_, ..] names ? $"It has the columns for {Words.List(names, most: 30)}."
            : "No command has the columns that it needs. Name them with --column ROLE=HEADER.",
    ];

    public static string FirstCells(Column column)
    {
        string[] cells = [.. column.Codes.Distinct().Take(4).Select(column.TextOfCode)
            .Select(text => text.Length == 0 ? "(empty)" : text.Length > 24 ? text[..23] + "…" : text)];
        return string.Join("; ", cells.Take(3)) + (cells.Length > 3 ? "; …" : "");
    }

    private static string[] Runnable(Inspection inspection) => [.. inspection.Commands.Where(command => command.CanRun).Select(command => command.Analysis.Name)];

    private static string Figures(Dataset data) =>
        Roles.All.Where(role => role.IsNumber && role != Roles.Width && data.Has(role)).Select(role => role.Name).ToArray() is [_, ..] names
        ? Words.List(names) + (data.Has(Roles.Age) ? " by age" : "") : "no figures that were recognised";

    private static IEnumerable<(string Item, string Text)> OfFile(InspectedFile file, Inspection inspection)
    {
        FoundTable found = file.Found!;
        yield return ("format", file.Format());
        string sheet = found.Sheet.Place.Sheet is string name ? $"sheet {Words.Quote(name)}: " : "";
        string headers = found.Sheet.StartsWithHeaders ? "" : found.HeaderRows is [var only] ? $", headers in row {only.Number}"
            : $", headers in rows {found.HeaderRows[0].Number}-{found.HeaderRows[^1].Number}";
        yield return ("table", $"{sheet}{Words.Count(file.RowCount, "row")} and {Words.Count(found.Headers.Count, "column")}{headers}{(inspection.IsRecords ? "; one row a person or event" : "")}");

        Column[] all = [.. file.Table?.Columns ?? []], named = [.. all.Intersect(all.OrderBy(column => column.Role is null).Take(MostColumnsNamed))];
        foreach (Column column in named)
        {
            string use = column.Role == Roles.Unused ? "is not used" : column.Role is Role role ? $"is {role}: {role.Description}"
                : $"is a label: {FirstCells(column)}";
            yield return ("column", $"{Words.Quote(column.Header)} {use}");
        }

        if (named.Length < all.Length)
        {
            yield return ("column", $"{all.Length - named.Length:N0} more: see --table columns");
        }
    }

    private static IEnumerable<(string Item, string Text)> OfData(Inspection inspection)
    {
        if (inspection.Sheets.Length > 1)
        {
            yield return ("sheets", $"{inspection.Sheets.Length} hold tables, so other commands need --sheet: {Words.List(inspection.Sheets.Select(Words.Quote), "or", most: 100)}");
        }

        if (inspection.Data is Dataset data)
        {
            foreach (var (ages, count) in inspection.Ages.Take(MostAgeSets))
            {
                yield return ("ages", (data.Has(Roles.Age) ? Describe(ages) : "none") + (inspection.Ages.Count > 1 ? $", in {Words.Count(count, "group")}" : ""));
            }

            yield return ("groups", data.Keys.Columns.Count == 0 ? "1"
                : $"{data.Count:N0}, by {Words.List(data.Keys.Columns.Select(column => $"{Words.Quote(column.Header)} ({FirstCells(column)})"))}");
        }

        if (inspection.Causes.Count > 0)
        {
            yield return ("causes", $"{inspection.Causes.Count:N0}: {Words.List(inspection.Causes.Select(Words.Quote), most: 3)}");
        }

        foreach (Note skip in inspection.Skips)
        {
            yield return ("skipped", skip.Text);
        }

        foreach (InputException problem in inspection.Problems.Take(MostProblemsNamed))
        {
            yield return ("problem", problem.Message);
        }

        if (inspection.Problems.Count > MostProblemsNamed)
        {
            yield return ("problem", $"{inspection.Problems.Count - MostProblemsNamed:N0} more groups have one");
        }

        yield return ("commands", Runnable(inspection) is [_, ..] names ? string.Join(", ", names) : "none: see --table commands for what each lacks");
    }

    private static string Describe(AgeGroups ages)
    {
        string[] labels = [.. ages.Select(group => group.ToString())];
        return $"{Words.Count(ages.Count, "age group")}: {string.Join(", ", labels.Length > 6 ? [.. labels[..3], "…", .. labels[^2..]] : labels)}";
    }
}
