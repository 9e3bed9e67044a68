namespace Graunt.Analyses;

/// <summary>A sentence on how a result was reached, fit for a paper's methods section, with the works that it rests on.</summary>
internal sealed record Method(string Text, params IReadOnlyList<string> Sources);

/// <summary>What every analysis returns. Tables, charts and prose are built only when they are asked for.</summary>
/// <param name="request">The run that it answers.</param>
/// <param name="batches">The calculations behind it. The first one's groups are the result's.</param>
internal sealed class Result(Request request, params Batch[] batches)
{
    public Request Request => request;

    public string Title { get; init; } = request.Analysis.Title;

    public GroupKeys Keys => batches.Length > 0 ? batches[0].Keys : GroupKeys.Whole;

    /// <summary>The tables that this data allows; the first is the default.</summary>
    public required IReadOnlyList<ResultTable> Tables { get; init; }

    /// <summary>The headline results in plain words.</summary>
    public required Func<Selection, IReadOnlyList<string>> Findings { get; init; }

    public Func<Selection, IReadOnlyList<Chart>> Charts { get; init; } = _ => [];

    public required IReadOnlyList<Method> Methods { get; init; }

    /// <summary>Whether the analysis found errors in the data that it was asked to check.</summary>
    public Func<bool> FoundErrors { get; init; } = () => false;

    /// <summary>The table that --table names, or the first.</summary>
    public ResultTable Table => request.Get(CommonOptions.Table) is not string name ? Tables[0]
        : Tables.FirstOrDefault(table => string.Equals(table.Name, name, StringComparison.OrdinalIgnoreCase))
            ?? throw new InputException($"this data and these options give no table {Words.Quote(name)}, only {Words.List(Tables.Select(table => Words.Quote(table.Name)))}. See graunt {request.Analysis.Name} --help for what it needs.");

    public IReadOnlyList<Note> Notes => [.. request.Notes.Union(batches.SelectMany(batch => batch.Notes))];

    public IReadOnlyList<Failure> Failures => [.. batches.SelectMany(batch => batch.Failures).DistinctBy(failure => failure.ToString())];

    /// <summary>Builds the chosen table, and throws where no group could be computed.</summary>
    public void Complete()
    {
        _ = Table.Blocks;
        if (batches is [Batch main, ..] && main.Failures is [Failure first, ..] && main.Failures.Count == main.Keys.Count)
        {
            throw main.Keys.Count == 1 ? first.Fault
                : new InputException($"{first.Fault.Problem} This is in {first.Group}; none of the {main.Keys.Count:N0} groups could be computed.", first.Fault.Place);
        }
    }
}
