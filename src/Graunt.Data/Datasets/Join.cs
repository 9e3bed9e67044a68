using System.Text.RegularExpressions;

namespace Graunt.Data;

/// <summary>Gives each group of the main table its partners in tables with other roles. A series with no partner fails its group.</summary>
internal sealed partial class Join
{
    private readonly Grouping grouping;
    private readonly List<Note> notes;
    private readonly List<(Frame Frame, int[] Series)>[] partners;
    private readonly Dictionary<int, InputException> faults = [];
    private readonly List<string[]> strayLabels = [];
    private readonly bool matchesLoosely;

    public Join(Grouping grouping, Frame[] others, List<Note> notes)
    {
        (this.grouping, this.notes) = (grouping, notes);
        partners = [.. Enumerable.Range(0, grouping.Keys.Count).Select(_ => new List<(Frame, int[])>())];
        matchesLoosely = others.Append(Main).SelectMany(frame => frame.Keys.Columns).All(StaysDistinct);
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

    /// <summary>A label without its accents, punctuation, leading zeros or a remark such as "(provisional)", which two files seldom keep alike.</summary>
    private static string Loose(string label) => Code().Match(label) is { Success: true } code ? $"#{code.Groups[1].Value}"
        : label.Any(char.IsAsciiDigit) || label.AsSpan().ContainsAny("+<>≤≥") || label.EndsWith('-') ? label.ToUpperInvariant() : Words.Fold(label);

    [GeneratedRegex(@"^0*([0-9]+)(?:\.0| \(\D*\))?$")]
    private static partial Regex Code();

    private static bool StaysDistinct(Column column) => column.ParseDistinct(label => label.ToUpperInvariant()) is var labels
        && labels.Distinct().Count() == column.ParseDistinct(Loose).Distinct().Count();

    private static bool NamesPlace(string word) => word is "area" or "country" or "region" or "district" or "province" or "state" or "county" or "city" or "town"
        or "place" or "location" or "geo" or "pays" or "pais" or "provincia" or "municipio" or "commune";

    private static string Headers(IEnumerable<Column> columns) => Words.List(columns.Select(column => Words.Quote(column.Header)));

    private static InputException NoPartner(Frame frame, int series, Frame other) => new(
        $"{other.Table.Place} has no rows for {frame.Keys.Describe(series)}. Add them, make the labels agree, or leave these rows out with --where.",
        frame.Table.Columns[0].PlaceOf(frame.Series.RowsOf(series)[0]) with { Column = null });

    /// <summary>What a row must match. Where it is for both sexes, the key of one of them may be asked for instead.</summary>
    private string KeyOf(IEnumerable<Column> columns, int row, Sex forBoth = Sex.Both) => string.Join('\n', columns.Select(column =>
        column.Role == Roles.Sex && SexLabels.Parse(column.Text(row)) is Sex sex ? (sex == Sex.Both ? forBoth : sex).Name()
        : matchesLoosely ? Loose(column.Text(row)) : column.Text(row).ToUpperInvariant()));

    /// <summary>The shared columns, less any that the rest make needless and that only spoils the match, as a name spelt two ways beside its code does.</summary>
    private Column[] MatchedColumns(Frame other, Table theirs)
    {
        Column[] mine = [.. Main.Keys.Columns.Where(column => theirs.Counterpart(column) is not null)];
        Column[] Theirs(Column[] columns) => Array.ConvertAll(columns, column => theirs.Counterpart(column)!);
        HashSet<string> Keys(Frame frame, Column[] columns) => [.. Enumerable.Range(0, frame.Series.Count).Select(series => KeyOf(columns, series))];
        int Matches(Column[] columns) => Keys(Main, columns).Intersect(Keys(other, Theirs(columns))).Count();
        foreach (Column column in mine.Where(column => column.Role is null).ToArray())
        {
            Column[] rest = [.. mine.Where(each => each != column)];
            if (rest.Length > 0 && Partition.Of(rest, Main.Series.Count).Determines(column)
                && Partition.Of(Theirs(rest), other.Series.Count).Determines(theirs.Counterpart(column)!) && Matches(rest) > Matches(mine))
            {
                notes.Add(Note.Warning("join-labels", $"{Words.Quote(column.Header)} differs between {Main.Table.Place} and {other.Table.Place}, "
                    + $"so rows were matched on {Headers(rest)} alone. Check that the two files mean the same by them."));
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
            throw Mismatch(other, Main, extra, mine);
        }

        bool[] dropped = Grouping.DoubleCounted(other, extra, preferTotals: true, notes);
        ILookup<string, int> byKey = Enumerable.Range(0, other.Series.Count).Where(series => !dropped[series]).ToLookup(series => KeyOf(shared, series));
        IEnumerable<int> PartnersOf(int series) => byKey[KeyOf(mine, series)] is var exact && exact.Any() ? exact
            : byKey[KeyOf(mine, series, Sex.Male)] is var males && byKey[KeyOf(mine, series, Sex.Female)] is var females && males.Any() && females.Any()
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

        CheckUnshared(other, mine, extra);
        CheckPlaces(other, mine);
        HashSet<string> present = [.. Enumerable.Range(0, Main.Series.Count).Select(series => KeyOf(mine, series))];
        HashSet<int> used = [.. partners.SelectMany(group => group[^1].Series)];
        int[] strays = [.. byKey.Where(each => !present.Contains(each.Key) && !each.Any(used.Contains)).Select(each => each.First())];
        int[] totals = [.. strays.Where(series => present.Contains(KeyOf(shared, series, Sex.Male)) && present.Contains(KeyOf(shared, series, Sex.Female)))];
        notes.AddRange(totals.Length > 0 ? [new("join-totals", $"Only {other.Table.Place} has rows for both sexes together, so they were not used.")] : []);
        AddStrays(other, theirs, [.. strays.Except(totals)]);
        notes.Add(new("joined", $"{Main.Table.Place} and {other.Table.Place} were joined on {Words.List(["age", .. mine.Select(column => Words.Quote(column.Header))])}."));
    }

    /// <summary>One population may serve several years, with a warning, but never each sex or area.</summary>
    private void CheckUnshared(Frame other, Column[] mine, Column[] extra)
    {
        Partition byShared = Partition.Of(mine, Main.Series.Count);
        Column[] unshared = [.. Main.Keys.Columns.Where(column => !byShared.Determines(column))];
        Table groups = new(Main.Table.Place, grouping.Keys.Columns, grouping.Keys.Count);
        Column[] split = [.. unshared.Where(column => column.Role != Roles.Year && groups.Counterpart(column) is not null)];
        if (!other.Table.Columns.Any(column => column.Role?.Kind == RoleKind.Count))
        {
            return;
        }

        if (split.Length > 0)
        {
            throw Mismatch(Main, other, split, mine);
        }

        if (unshared.Concat(extra).Any(column => column.Role == Roles.Year))
        {
            notes.Add(Note.Warning("join-years", $"Only one of {Main.Table.Place} and {other.Table.Place} is given by year. Rates are right only if the population is the person-years in which the deaths occurred."));
        }

        if (Main[Roles.Sex] is null != other[Roles.Sex] is null && (Main[Roles.Sex] is null ? other : Main) is var sexed && sexed.Keys.Columns.Any(column => column.Role == Roles.Sex && column.Codes.Distinct().Count() == 1))
        {
            notes.Add(Note.Warning("join-sex", $"Only {sexed.Table.Place} says which sex it describes. Check that the other file describes the same."));
        }
    }

    /// <summary>A column with one value in each file makes no groups, but may show that the files describe different places.</summary>
    private void CheckPlaces(Frame other, Column[] mine)
    {
        foreach (Column column in Main.Table.Columns.Where(column => column.Role is null && Words.Fold(column.Header).Split(' ').Any(NamesPlace)))
        {
            if (mine.All(key => key.Header != column.Header) && other.Table.Counterpart(column) is Column theirs
                && Loose(column.Text(0)) != Loose(theirs.Text(0)) && column.IsConstant() && theirs.IsConstant())
            {
                notes.Add(Note.Warning("join-places", $"{Words.Quote(column.Header)} is {Words.Quote(column.Text(0))} in {Main.Table.Place} but {Words.Quote(theirs.Text(0))} "
                    + $"in {other.Table.Place}. They were joined as one population; if they are two, run each file alone."));
            }
        }
    }

    /// <summary>A series that only the other table has spoils the group it would be summed into, or else is a failed group of its own.</summary>
    private void AddStrays(Frame other, Table theirs, int[] strays)
    {
        Column?[] labels = [.. grouping.Keys.Columns.Select(theirs.Counterpart)];
        Column[] known = [.. grouping.Keys.Columns.Where((_, i) => labels[i] is not null)];
        ILookup<string, int> groupsByKey = Enumerable.Range(0, strays.Length == 0 ? 0 : grouping.Keys.Count).ToLookup(group => KeyOf(known, group));
        foreach (int series in strays)
        {
            if (theirs.Columns.Except(labels).Any(column => TotalLabels.IsTotal(column!.Text(series), column.Role)))
            {
                continue;
            }

            int[] groups = labels.Contains(null) ? [] : [.. groupsByKey[KeyOf(labels!, series)]];
            if (groups.Length == 0)
            {
                groups = [grouping.Keys.Count + strayLabels.Count];
                strayLabels.Add(Array.ConvertAll(labels, column => column?.Text(series) ?? ""));
            }

            faults.TryAdd(groups[0], NoPartner(other, series, Main));
        }
    }

    private static InputException Mismatch(Frame finer, Frame coarser, Column[] columns, Column[] shared) => new(
        $"its rows are split by {Headers(columns)}, but those of {coarser.Table.Place} are not, so they cannot be matched. "
        + $"Give the column the same header in both files, sum over it with --by {(shared.Length == 0 ? "\"\"" : string.Join(',', shared.Select(column => column.Header)))}, "
        + $"or, if it holds causes of death, say so with --column cause={columns[0].Header}.",
        finer.Table.Place);
}
