namespace Graunt.Data;

/// <summary>Gives each group of the main table its partners in tables with other roles. A series with no partner fails its group.</summary>
internal sealed class Join
{
    private readonly Grouping grouping;
    private readonly List<Note> notes;
    private readonly List<(Frame Frame, int[] Series)>[] partners;
    private readonly Dictionary<int, InputException> faults = [];
    private readonly List<string[]> strayLabels = [];
    private readonly JoinKeys matching;

    public Join(Grouping grouping, Frame[] others, List<Note> notes)
    {
        (this.grouping, this.notes) = (grouping, notes);
        partners = [.. Enumerable.Range(0, grouping.Keys.Count).Select(_ => new List<(Frame, int[])>())];
        matching = new([Main, .. others]);
        Array.ForEach(others, Add);
    }

    private Frame Main => grouping.Frame;

    public Dataset ToDataset(Table[] tables)
    {
        GroupKeys known = grouping.Keys, strays = GroupKeys.FromLabels([.. known.Columns.Select(column => column.Header)], strayLabels);
        GroupKeys keys = new([.. known.Columns.Select((column, i) => Column.Concat([column, strays.Columns[i]]))], known.Count + strays.Count);
        return new(keys, tables, index =>
        {
            List<Note> groupNotes = [];
            return faults.TryGetValue(index, out InputException? fault) ? throw new InputException(fault.Problem, fault.Place) : new SeriesGroup(
                [.. Main.SeriesAt(grouping.Members(index), groupNotes), .. partners[index].SelectMany(each => each.Frame.SeriesAt(each.Series, groupNotes))], groupNotes);
        });
    }

    private static InputException NoPartner(Frame frame, int series, Frame other) => new(
        $"{other.Table.Place} has no rows for {frame.Keys.Describe(series)}. Add them, make the labels agree, or leave these rows out with --where.",
        frame.Table.Columns[0].PlaceOf(frame.Series.RowsOf(series)[0]) with { Column = null });

    /// <summary>The shared columns, less any that the rest make needless and that only spoils the match, as a name spelt two ways beside its code does.</summary>
    private Column[] MatchedColumns(Frame other, Table theirs)
    {
        Column[] mine = [.. Main.Keys.Columns.Where(column => theirs.Counterpart(column) is not null)];
        Column[] Theirs(Column[] columns) => Array.ConvertAll(columns, column => theirs.Counterpart(column)!);
        HashSet<string> Keys(Frame frame, Column[] columns) => [.. Enumerable.Range(0, frame.Series.Count).Select(series => matching.KeyOf(columns, series))];
        int Matches(Column[] columns) => Keys(Main, columns).Intersect(Keys(other, Theirs(columns))).Count();
        foreach (Column column in mine.Where(column => column.Role is null).ToArray())
        {
            Column[] rest = [.. mine.Where(each => each != column)];
            if (rest.Length > 0 && Partition.Of(rest, Main.Series.Count).Determines(column)
                && Partition.Of(Theirs(rest), other.Series.Count).Determines(theirs.Counterpart(column)!) && Matches(rest) > Matches(mine))
            {
                notes.Add(Note.Warning("join-labels", $"{Words.Quote(column.Header)} differs between {Main.Table.Place} and {other.Table.Place}, "
                    + $"so rows were matched on {JoinChecks.Headers(rest)} alone. Check that the two files mean the same by them."));
                mine = rest;
            }
        }

        return mine;
    }

    private void Add(Frame other)
    {
        Table theirs = new(other.Table.Place, other.Keys.Columns, other.Keys.Count);
        Column[] mine = MatchedColumns(other, theirs), shared = [.. mine.Select(column => theirs.Counterpart(column)!)];
        Partition byShared = Partition.Of(shared, other.Series.Count);
        Column[] extra = [.. other.Keys.Columns.Where(column => !byShared.Determines(column))];
        if (extra.Length > 0 && Main.Options.By is null)
        {
            throw JoinChecks.Mismatch(other, Main, extra, mine);
        }

        bool[] dropped = Grouping.DoubleCounted(other, extra, preferTotals: true, notes);
        ILookup<string, int> byKey = Enumerable.Range(0, other.Series.Count).Where(series => !dropped[series]).ToLookup(series => matching.KeyOf(shared, series));
        IEnumerable<int> PartnersOf(int series) => byKey[matching.KeyOf(mine, series)] is var exact && exact.Any() ? exact
            : byKey[matching.KeyOf(mine, series, Sex.Male)] is var males && byKey[matching.KeyOf(mine, series, Sex.Female)] is var females && males.Any() && females.Any()
                ? males.Concat(females) : [];
        for (int group = 0; group < partners.Length; group++)
        {
            int[] members = grouping.Members(group);
            partners[group].Add((other, [.. members.SelectMany(PartnersOf).Distinct()]));
            foreach (int series in members.Where(series => !PartnersOf(series).Any()))
            {
                faults.TryAdd(group, NoPartner(Main, series, other));
            }
        }

        JoinChecks.CheckUnshared(grouping, other, mine, extra, notes);
        JoinChecks.CheckPlaces(Main, other, mine, notes);
        HashSet<string> present = [.. Enumerable.Range(0, Main.Series.Count).Select(series => matching.KeyOf(mine, series))];
        HashSet<int> used = [.. partners.SelectMany(group => group[^1].Series)];
        int[] strays = [.. byKey.Where(each => !present.Contains(each.Key) && !each.Any(used.Contains)).Select(each => each.First())];
        int[] totals = [.. strays.Where(series => present.Contains(matching.KeyOf(shared, series, Sex.Male)) && present.Contains(matching.KeyOf(shared, series, Sex.Female)))];
        notes.AddRange(totals.Length > 0 ? [new("join-totals", $"Only {other.Table.Place} has rows for both sexes together, so they were not used.")] : []);
        AddStrays(other, theirs, [.. strays.Except(totals)]);
        notes.Add(new("joined", $"{Main.Table.Place} and {other.Table.Place} were joined on {Words.List(["age", .. mine.Select(column => Words.Quote(column.Header))])}."));
    }

    /// <summary>A series that only the other table has spoils the group it would be summed into, or else is a failed group of its own.</summary>
    private void AddStrays(Frame other, Table theirs, int[] strays)
    {
        Column?[] labels = [.. grouping.Keys.Columns.Select(theirs.Counterpart)];
        Column[] known = [.. grouping.Keys.Columns.Where((_, i) => labels[i] is not null)];
        ILookup<string, int> groupsByKey = Enumerable.Range(0, strays.Length == 0 ? 0 : grouping.Keys.Count).ToLookup(group => matching.KeyOf(known, group));
        foreach (int series in strays)
        {
            if (theirs.Columns.Except(labels).Any(column => TotalLabels.IsTotal(column!.Text(series), column.Role)))
            {
                continue;
            }

            int[] groups = labels.Contains(null) ? [] : [.. groupsByKey[matching.KeyOf(labels!, series)]];
            if (groups.Length == 0)
            {
                groups = [grouping.Keys.Count + strayLabels.Count];
                strayLabels.Add(Array.ConvertAll(labels, column => column?.Text(series) ?? ""));
            }

            faults.TryAdd(groups[0], NoPartner(other, series, Main));
        }
    }
}
