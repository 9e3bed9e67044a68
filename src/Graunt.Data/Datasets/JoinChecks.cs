namespace Graunt.Data;

/// <summary>Refuses, or warns of, joins whose rows match but may not describe the same people.</summary>
internal static class JoinChecks
{
    /// <summary>One population may serve several years, with a warning, but never each sex or area.</summary>
    public static void CheckUnshared(Grouping grouping, Frame other, Column[] mine, Column[] extra, List<Note> notes)
    {
        Frame main = grouping.Frame;
        Partition byShared = Partition.Of(mine, main.Series.Count);
        Column[] unshared = [.. main.Keys.Columns.Where(column => !byShared.Determines(column))];
        Table groups = new(main.Table.Place, grouping.Keys.Columns, grouping.Keys.Count);
        Column[] split = [.. unshared.Where(column => column.Role != Roles.Year && groups.Counterpart(column) is not null)];
        if (!other.Table.Columns.Any(column => column.Role?.Kind == RoleKind.Count))
        {
            return;
        }

        if (split.Length > 0)
        {
            throw Mismatch(main, other, split, mine);
        }

        if (unshared.Concat(extra).Any(column => column.Role == Roles.Year))
        {
            notes.Add(Note.Warning("join-years", $"Only one of {main.Table.Place} and {other.Table.Place} is given by year. Rates are right only if the population is the person-years in which the deaths occurred."));
        }

        if (main[Roles.Sex] is null != other[Roles.Sex] is null && (main[Roles.Sex] is null ? other : main) is var sexed
            && sexed.Keys.Columns.Any(column => column.Role == Roles.Sex && column.Codes.Distinct().Count() == 1))
        {
            notes.Add(Note.Warning("join-sex", $"Only {sexed.Table.Place} says which sex it describes. Check that the other file describes the same."));
        }
    }

    /// <summary>A column with one value in each file makes no groups, but may show that the files describe different places.</summary>
    public static void CheckPlaces(Frame main, Frame other, Column[] mine, List<Note> notes)
    {
        foreach (Column column in main.Table.Columns.Where(column => column.Role is null && Words.Fold(column.Header).Split(' ').Any(NamesPlace)))
        {
            if (mine.All(key => key.Header != column.Header) && other.Table.Counterpart(column) is Column theirs
                && JoinKeys.Loose(column.Text(0)) != JoinKeys.Loose(theirs.Text(0)) && column.IsConstant() && theirs.IsConstant())
            {
                notes.Add(Note.Warning("join-places", $"{Words.Quote(column.Header)} is {Words.Quote(column.Text(0))} in {main.Table.Place} but {Words.Quote(theirs.Text(0))} "
                    + $"in {other.Table.Place}. They were joined as one population; if they are two, run each file alone."));
            }
        }
    }

    public static InputException Mismatch(Frame finer, Frame coarser, Column[] columns, Column[] shared) => new(
        $"its rows are split by {Headers(columns)}, but those of {coarser.Table.Place} are not, so they cannot be matched. "
        + $"Give the column the same header in both files, sum over it with --by {(shared.Length == 0 ? "\"\"" : string.Join(',', shared.Select(column => column.Header)))}, "
        + $"or, if it holds causes of death, say so with --column cause={columns[0].Header}.",
        finer.Table.Place);

    public static string Headers(IEnumerable<Column> columns) => Words.List(columns.Select(column => Words.Quote(column.Header)));

    private static bool NamesPlace(string word) => word is "area" or "country" or "region" or "district" or "province" or "state" or "county" or "city" or "town"
        or "place" or "location" or "geo" or "pays" or "pais" or "provincia" or "municipio" or "commune";
}
