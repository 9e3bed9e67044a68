namespace Graunt.Web;

/// <summary>What the user's files hold, and so which analyses they allow.</summary>
internal sealed class Reading
{
    private readonly Source[] sources;

    public Reading(Request request)
    {
        sources = [.. request.Files.Select(file => new Source(file, request))];
        Views = [.. sources.Select(source => source.View())];
        Analysis[] suited = [.. Catalog.Analyses.Where(analysis => sources.Length == 0 ? analysis.RunsWithoutFile : analysis.Accepts(Has(analysis)))];
        Suited = [.. suited.Select(analysis => analysis.Name)];
        Best = suited.Contains(Declared.Usual) ? Declared.Usual : suited.Where(analysis => !analysis.TakesAnyTable()).MaxBy(Fit) ?? Declared.Usual;
    }

    public FileView[] Views { get; }

    public string[] Suited { get; }

    /// <summary>A life table where the data allows one, and otherwise the analysis that needs the most of its columns.</summary>
    public Analysis Best { get; }

    /// <summary>Whether an option can change which columns a file has, or their roles.</summary>
    public static bool DependsOn(Option option) => option == CommonOptions.Column || option == CommonOptions.Values || option == CommonOptions.Sheet || option == CommonOptions.Decimal;

    public Problem Explain(Exception fault) => fault switch
    {
        InputException { Place: Place place } => new(fault.Message, sources.FirstOrDefault(source => source.Name == place.File)?.Around(place)),
        InputException => new(Wording.Sentence(fault.Message), null),
        _ => new($"Graunt failed in a way that it should not ({fault.GetType().Name}: {fault.Message}). Please report it, with the file.", null),
    };

    private int Fit(Analysis analysis) => analysis.Needs.Where(set => set.All(Has(analysis).Invoke)).Select(set => set.Length).DefaultIfEmpty().Max();

    private Func<Role, bool> Has(Analysis analysis) => sources.SelectMany(source => source.RolesFor(analysis)).ToHashSet().Contains;
}
