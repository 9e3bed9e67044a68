namespace Graunt.Analyses;

/// <summary>A group that could not be computed.</summary>
internal sealed record Failure(string Group, InputException Fault)
{
    public override string ToString() => Group.Length == 0 ? Fault.Message : $"{Group}: {Fault.Message}";
}

/// <summary>One calculation done for every group. A group that fails is recorded, and the others go on.</summary>
internal abstract class Batch(GroupKeys keys)
{
    public GroupKeys Keys => keys;

    public abstract IReadOnlyList<Note> Notes { get; }

    public abstract IReadOnlyList<Failure> Failures { get; }

    /// <summary>Computes from each group of a dataset. Notes go in <see cref="Group.Notes"/>. It may run on several threads, and more than once.</summary>
    public static Batch<T> Of<T>(Request request, Dataset data, Func<Group, T> compute)
        where T : class => Of(request, data.Keys, (index, notes) => With(data.GroupAt(index), notes, compute));

    /// <summary>Computes from each group's position, and a list for its notes.</summary>
    public static Batch<T> Of<T>(Request request, GroupKeys keys, Func<int, List<Note>, T> compute)
        where T : class => new(keys, compute, request.Progress);

    /// <summary>Computes from one group, passing on its notes and placing the library's faults in its cells.</summary>
    public static T With<T>(Group group, List<Note> notes, Func<Group, T> compute)
    {
        try
        {
            T value = compute(group);
            notes.AddRange(group.Notes);
            return value;
        }
        catch (MortalityDataException fault)
        {
            throw LibraryFaults.Explain(fault, group);
        }
    }
}

/// <summary>Nothing is computed until it is asked for, and with very many groups nothing is kept but the rows, so memory stays small.</summary>
internal sealed class Batch<T>(GroupKeys keys, Func<int, List<Note>, T> compute, Action<string, double>? progress) : Batch(keys)
    where T : class
{
    private const int MostKept = 2000;
    private const int GroupsInBlock = 64;

    private readonly T?[]? kept = keys.Count <= MostKept ? new T?[keys.Count] : null;
    private (Note[] Notes, Failure[] Failures)? outcome;

    public override IReadOnlyList<Note> Notes => Outcome.Notes;

    public override IReadOnlyList<Failure> Failures => Outcome.Failures;

    private (Note[] Notes, Failure[] Failures) Outcome
    {
        get
        {
            if (outcome is null)
            {
                Pass(null, (_, _) => { });
            }

            return outcome!.Value;
        }
    }

    /// <summary>A table to which each computed group adds its rows.</summary>
    public ResultTable Table(TableSpec spec, Action<T, RowBlock> addRows) => new(spec, Keys, selection =>
    {
        if (selection.Groups is null)
        {
            return Pass(spec, addRows);
        }

        RowBlock rows = new(spec);
        foreach (Computed<T> item in Each(selection))
        {
            rows.CurrentGroup = item.Group;
            addRows(item.Value, rows);
        }

        return [rows];
    });

    /// <summary>The computed groups of a selection, in order.</summary>
    public IEnumerable<Computed<T>> Each(Selection selection)
    {
        _ = Outcome;
        foreach (int group in selection.Groups ?? Enumerable.Range(0, Keys.Count))
        {
            if (Try(group, [], out _) is T value)
            {
                yield return new(group, Keys, value);
            }
        }
    }

    /// <summary>The first few computed groups of a selection, for a chart or a paragraph.</summary>
    public Sample<T> First(Selection selection, int most = 12)
    {
        Computed<T>[] items = [.. Each(selection).Take(most + 1)];
        int total = selection.Groups?.Count ?? Keys.Count - Failures.Count;
        return items.Length > most ? new(items[..most], $"The first {most} of {total:N0} groups.") : new(items, null);
    }

    private T? Try(int group, List<Note> notes, out InputException? fault)
    {
        fault = null;
        if (kept is not null && outcome is not null)
        {
            return kept[group];
        }

        try
        {
            T value = compute(group, notes);
            kept?[group] = value;
            return value;
        }
        catch (Exception bad) when (bad is InputException or MortalityDataException)
        {
            fault = bad as InputException ?? LibraryFaults.Explain((MortalityDataException)bad, place: null);
            return null;
        }
    }

    private RowBlock[] Pass(TableSpec? spec, Action<T, RowBlock> addRows)
    {
        var parts = new (RowBlock Rows, NoteTally Notes, List<Failure> Failures)[(Keys.Count + GroupsInBlock - 1) / GroupsInBlock];
        int done = 0;
        Work.InParallel(parts.Length, index =>
        {
            var part = parts[index] = (Rows: new RowBlock(spec ?? new("", "", [])), Notes: new NoteTally(), Failures: new List<Failure>());
            List<Note> notes = [];
            for (int first = index * GroupsInBlock, end = Math.Min(Keys.Count, first + GroupsInBlock), group = first; group < end; group++)
            {
                notes.Clear();
                if (Try(group, notes, out InputException? fault) is T value)
                {
                    part.Rows.CurrentGroup = group;
                    addRows(value, part.Rows);
                    part.Rows.Expect(group == first ? end - first : 1);
                    part.Notes.Add(group, notes);
                }
                else if (fault is not null)
                {
                    part.Failures.Add(new(Keys.Describe(group), fault));
                }
            }

            progress?.Invoke("Computing", (double)Interlocked.Increment(ref done) / parts.Length);
        });

        if (outcome is null)
        {
            NoteTally tally = new();
            Array.ForEach(parts, part => tally.Add(part.Notes));
            Failure[] failures = [.. parts.SelectMany(part => part.Failures)];
            outcome = ([.. tally.ToNotes(Keys, Keys.Count - failures.Length)], failures);
        }

        return Array.ConvertAll(parts, part => part.Rows);
    }
}
