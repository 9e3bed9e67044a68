namespace Graunt.Analyses;

/// <summary>A working use of an analysis, for its help, the web page and the tests.</summary>
/// <param name="Example">The name of a built-in data set; null where the analysis runs with no file.</param>
/// <param name="Options">Names without dashes, and values; a flag's value is empty.</param>
internal sealed record Demonstration(string? Example, params (string Name, string Value)[] Options);

/// <summary>One command. The command line, its help, the reports and the web page are all built from what it declares and returns.</summary>
internal abstract class Analysis
{
    /// <summary>The command's name.</summary>
    public abstract string Name { get; }

    /// <summary>A heading in a demographer's words: "Life table".</summary>
    public abstract string Title { get; }

    /// <summary>One sentence on what it gives, and from what.</summary>
    public abstract string Summary { get; }

    /// <summary>The sets of roles that it can work from, best first. An empty set means that any table will do.</summary>
    public abstract IReadOnlyList<Role[]> Needs { get; }

    public virtual IReadOnlyList<Role> OptionalRoles => [];

    /// <summary>Whether it can also run with no file, from its options.</summary>
    public virtual bool RunsWithoutFile => false;

    /// <summary>Whether it takes one row a person or event, rather than figures by age.</summary>
    public virtual bool ReadsRecords => false;

    /// <summary>Its own options. One that is named like a common option replaces it.</summary>
    public abstract IReadOnlyList<Option> Options { get; }

    /// <summary>Every table that it can give.</summary>
    public abstract IReadOnlyList<TableSpec> Tables { get; }

    public abstract Demonstration Demonstration { get; }

    public IReadOnlyList<Role> AllRoles => [.. Needs.SelectMany(set => set).Union(OptionalRoles)];

    /// <summary>The common options that mean something for its data.</summary>
    public virtual IEnumerable<Option> ReadingOptions => CommonOptions.Reading.ExceptBy(Options.Select(option => option.Name), option => option.Name);

    public IEnumerable<Option> AllOptions => Options.Concat(ReadingOptions).Concat(CommonOptions.Choosing);

    /// <summary>Whether data with these roles suits it.</summary>
    public virtual bool Accepts(Func<Role, bool> has) => Needs.Any(set => set.All(has));

    /// <summary>Runs the analysis and builds the chosen table. Throws <see cref="InputException"/> where nothing could be computed.</summary>
    public Result Execute(Request request)
    {
        if (request.Files.Count == 0 && !RunsWithoutFile)
        {
            throw new InputException($"{Name} needs a file, or - for standard input. Try: {Request.For(this, Demonstration).CommandLine}");
        }

        try
        {
            Result result = Run(request);
            result.Complete();
            return result;
        }
        catch (MortalityDataException fault)
        {
            throw LibraryFaults.Explain(fault, request.Files.Count > 0 ? request.Files[0].Place : null);
        }
    }

    protected abstract Result Run(Request request);
}
