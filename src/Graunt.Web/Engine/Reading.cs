namespace Graunt.Web;

/// <summary>What the user's files hold, as <c>graunt inspect</c> finds it, and so which analyses they allow.</summary>
internal sealed class Reading
{
    private readonly IReadOnlyList<InputFile> files;
    private readonly Inspection? inspection;
    private readonly ReadOptions options;

    public Reading(Request request)
    {
        (files, options, Command) = (request.Files, request.ReadOptions, request.CommandLine);
        inspection = files.Count == 0 ? null : Previews.Try(() => new Inspection(request, [.. Catalog.Analyses]));
        Analysis[] suited = [.. Catalog.Analyses.Where(analysis => inspection is null
            ? files.Count == 0 && analysis.RunsWithoutFile
            : analysis.TakesAnyTable() || inspection.Commands.Any(command => command.CanRun && command.Analysis == analysis))];
        Role[] found = [.. FoundRoles];
        Unsuited = [.. Catalog.Analyses.Except(suited).Select(analysis =>
            new Shortfall(analysis.Name, [.. analysis.Needs.MaxBy(set => set.Count(found.Contains))!.Except(found).Select(role => role.Name)]))];
        Best = Declared.Usual.Accepts(found.Contains) || (HasUnnamedFigures && suited.All(analysis => Fit(analysis) <= 2)) ? Declared.Usual
            : suited.Where(analysis => !analysis.TakesAnyTable()).MaxBy(Fit) ?? Declared.Usual;
    }

    /// <summary>The options that can change which columns a file has, or their roles.</summary>
    public static IReadOnlyList<Option> Options { get; } = [CommonOptions.Column, CommonOptions.Values, CommonOptions.Sheet, CommonOptions.Decimal];

    /// <summary>The files and options, as a command that tells this reading from another.</summary>
    public string Command { get; }

    public Shortfall[] Unsuited { get; }

    /// <summary>
    /// A life table where the data allows one, or may once a column has its role: its refusal says which role is missing.
    /// Otherwise the analysis that uses the most of the data's columns.
    /// </summary>
    public Analysis Best { get; }

    private IEnumerable<Role> FoundRoles => inspection?.Files.SelectMany(file => file.Table?.Columns ?? []).Select(column => column.Role).OfType<Role>() ?? [];

    private bool HasUnnamedFigures => inspection is { IsRecords: false } && inspection.Files.Any(file => file.Table?.Columns.Any(IsUnnamed) == true);

    public FileView[] Views(Analysis analysis, string[] pinned) => [.. files.Select((file, index) =>
    {
        string[] sheets = [.. Previews.SheetsOf(file).Select(sheet => sheet.Place.Sheet).OfType<string>()];
        bool awaitsSheet = options.Sheet is null && inspection?.Sheets.Length > 1 && sheets.Length > 1;
        return awaitsSheet ? new(file.Name, null, inspection!.Sheets, Grid.Empty, null)
            : inspection?.Files[index] is { Head: not null } inspected
                ? Previews.Of(inspected, options with { Wanted = analysis.AllRoles }, inspection.IsRecords, pinned) with { Sheets = sheets }
                : new FileView(file.Name, options.Sheet, sheets, Previews.FirstCells(file, options.Sheet), null);
    })];

    public Problem Explain(Exception fault) => fault switch
    {
        InputException { Place: Place place } => new(fault.Message, Previews.Try(() => Around(place))),
        InputException => new(Wording.Sentence(fault.Message), null),
        _ => new($"Graunt failed in a way that it should not ({fault.GetType().Name}: {fault.Message}). Please report it, with the file.", null),
    };

    private static bool IsUnnamed(Column column) => column.Role == Roles.Unused || (column.Role is null && column.HoldsFigures());

    private Excerpt? Around(Place place) => files.FirstOrDefault(file => file.Name == place.File) is InputFile file
        ? Previews.Around(place, file, inspection?.Files.First(each => each.Name == file.Name).Found?.Headers ?? []) : null;

    private int Fit(Analysis analysis) => analysis.AllRoles.Intersect(FoundRoles).Count();
}
