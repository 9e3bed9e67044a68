using System.Text.Json;

namespace Graunt.Web;

// The user's choice of data.
internal sealed partial class Session
{
    /// <summary>A browser gives a page about 2 GB, and a table in memory is several times its file.</summary>
    public const int LargestFile = 100_000_000;

    /// <summary>The purposes that a file picker or a drop can have. Any other is the name of an option.</summary>
    public const string Replacing = "(replace)", Adding = "(add)", Reusing = "(reuse)";

    private readonly HashSet<string> madeHere = [];

    /// <summary>Whether a file exists only in the page, so that a command can read it only once it is saved.</summary>
    public bool IsMadeHere(string file) => madeHere.Contains(file);

    public void Receive(string purpose, string arrivalsJson)
    {
        Arrival[] arrivals = JsonSerializer.Deserialize(arrivalsJson, Wire.Default.ArrivalArray)!;
        string[] names = [.. arrivals.Select(arrival => arrival.Name)];
        string[] own = [.. Question.Files.Where(name => !name.StartsWith(Example.Prefix, StringComparison.Ordinal))];
        Question question = purpose switch
        {
            Reusing => new(null, names, []),
            Replacing or Adding when names.All(own.Contains) => Question with { },
            Adding when own.Length > 0 => Question with { Files = [.. own.Union(names)], Page = 0 },
            Replacing or Adding => new(own.Length == 0 ? Question.Analysis : null, names, []),
            _ => Question with { Settings = [.. Without(purpose), new(purpose, names[0])] },
        };
        if (arrivals.FirstOrDefault(arrival => arrival.Size is < 0 or > LargestFile) is Arrival refused)
        {
            Setback = refused.Size < 0 ? ($"{refused.Name} could not be read. Choose a file, not a folder, and close it in other programs.", null) : (
                $"{refused.Name} is {refused.Size / 1e6:N0} MB, too large for a browser, which can work on files of up to {LargestFile / 1e6:N0} MB. The command line reads it:",
                CommandFor(question.Files, question.Settings));
            changed();
            return;
        }

        madeHere.UnionWith(arrivals.Where(arrival => arrival.IsMadeHere).Select(arrival => arrival.Name));
        Answer = question.Files.Intersect(Question.Files).Any() ? Answer : null;
        Change(question);
    }

    public void Remove(string file)
    {
        if (Question.Files.Length == 1 && !Analysis.RunsWithoutFile)
        {
            StartAgain();
            return;
        }

        // Roles that were set by hand go with the only file that had their columns.
        string[] headers = [.. Answer?.Files.Where(view => view.Name != file).SelectMany(view => view.Typed.Columns).Select(column => column.Header) ?? []];
        SetColumns(Corrections.Where(correction => headers.Contains(correction.Header)), Question with { Files = [.. Question.Files.Except([file])] });
    }

    public void Demonstrate(Analysis analysis) => Open(new Question(
        analysis.Name,
        analysis.Demonstration.Example is string name ? [Example.Prefix + name] : [],
        [.. analysis.Demonstration.Options.Where(option => option.Name != CommonOptions.Table.Name).Select(option => new Setting(option.Name, option.Value))])
    {
        Table = analysis.Demonstration.Options.FirstOrDefault(option => option.Name == CommonOptions.Table.Name).Value,
    });

    /// <summary>Makes the table on view the data, as a pipe does on the command line.</summary>
    public Task UseAsData() => Write(".csv", Browser.Reuse);

    public void Open(Example example) => Open(new Question(null, [Example.Prefix + example.Name], []));

    public void StartAgain() => Open(Question.Blank);

    private void Open(Question question)
    {
        Browser.Stop();
        Answer = null;
        Change(question);
    }
}
