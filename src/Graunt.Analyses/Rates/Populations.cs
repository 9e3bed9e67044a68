namespace Graunt.Analyses;

/// <summary>
/// The groups for which rates are given. Under --by cause each cause is a group, but causes are still read together,
/// so that a cause with no row at an age has no deaths there and the age keeps its population.
/// </summary>
internal sealed class Populations
{
    private const string AllCauses = "All causes";

    private readonly Request request;
    private readonly bool causesWanted;
    private readonly (int Group, string? Cause)[]? split;

    /// <param name="request">The run.</param>
    /// <param name="causesWanted">Whether the table asked for is the one that lists causes within each group.</param>
    public Populations(Request request, bool causesWanted)
    {
        (this.request, this.causesWanted) = (request, causesWanted);
        Options = request.ReadOptions with { CauseColumns = request.Get(CauseColumns) ?? [] };
        int said = request.Notes.Count;
        Data = request.ReadDataset(Options);
        Keys = Data.Keys;
        int position = Keys.Columns.ToList().FindIndex(column => column.Role == Roles.Cause);
        if (position >= 0 && Options.By is not null && Data.Has(Roles.Deaths))
        {
            string header = Keys.Columns[position].Header;
            request.Notes.RemoveRange(said, request.Notes.Count - said);
            Data = request.ReadDataset(Options with { By = [.. Options.By.Where(name => Keys.IndexOf(name) != position)] });
            split = causesWanted || !(Data.Has(Roles.Population) || Data.Has(Roles.Births)) ? null : [.. Enumerable.Range(0, Data.Count).SelectMany(CausesOf)];
            Keys = split is null ? Data.Keys : KeysWithCause(split, header, position);
        }
    }

    public static Option<string[]?> CauseColumns { get; } = Option.List("causes", "A,B", "Columns that each hold one cause's deaths.") with { IsRare = true };

    /// <summary>How the files were read.</summary>
    public ReadOptions Options { get; }

    public Dataset Data { get; }

    public GroupKeys Keys { get; }

    /// <summary>Whether each group is one cause.</summary>
    public bool IsByCause => split is not null;

    /// <summary>Whether causes lie within each group.</summary>
    public bool HoldsCauses => !IsByCause && Data.Has(Roles.Cause) && Data.Has(Roles.Deaths);

    /// <summary>Computes from each group, its position in <see cref="Keys"/>, and its cause (null for all causes).</summary>
    public Batch<T> Compute<T>(Func<Group, int, string?, T> compute)
        where T : class => Batch.Of(request, Keys,
            (index, notes) => Batch.With(Data.GroupAt(split?[index].Group ?? index), notes, group => compute(group, index, split?[index].Cause)));

    /// <summary>Each cause's deaths by age. Unless they are what was asked for, a cause that cannot be read only costs a warning.</summary>
    public (string Cause, double[] Deaths)[] DeathsByCause(Group group)
    {
        try
        {
            return HoldsCauses ? [.. group.Causes.Select(cause => (cause, group.Values(Roles.Deaths, cause)))] : [];
        }
        catch (InputException fault) when (!causesWanted)
        {
            group.Notes.Add(Note.Warning("causes-unread", $"There are no figures by cause: {fault.Message}"));
            return [];
        }
    }

    private GroupKeys KeysWithCause((int Group, string? Cause)[] groups, string header, int position)
    {
        List<Column> columns = [.. Data.Keys.Columns.Select(column => column.Take(Array.ConvertAll(groups, each => each.Group)))];
        columns.Insert(Math.Min(position, columns.Count), GroupKeys.FromLabels([header], [.. groups.Select(each => (string[])[each.Cause ?? AllCauses])]).Columns[0]);
        return new(columns, groups.Length);
    }

    private IEnumerable<(int, string?)> CausesOf(int index)
    {
        try
        {
            Group group = Data.GroupAt(index);
            IEnumerable<(int, string?)> causes = group.Causes.Select(cause => (index, (string?)cause));
            return group.HasAllCauseTotal || group.Causes.Count == 0 ? causes.Append((index, null)) : causes;
        }
        catch (InputException)
        {
            // It is kept, to fail with its reason when it is computed.
            return [(index, null)];
        }
    }
}
