namespace Graunt.Data;

/// <summary>Turns columns that each stand for a sex, year, age or group into rows.</summary>
internal static class WideColumns
{
    public const string GroupHeader = "group";

    public static void Unpivot(Draft draft)
    {
        WideHeadings.Settle(draft);
        RequireAlignedAges(draft);
        if (!draft.Columns.Any(WideHeadings.IsSpread))
        {
            return;
        }

        draft.DropAsides();
        HeadedColumn[] spread = [.. draft.Columns.Where(WideHeadings.IsSpread)];
        Slice[] slices = Slices(draft, spread);
        int[] order = Order(slices, draft.RowCount), sliceOfRow = Array.ConvertAll(order, at => at / draft.RowCount),
            rows = Array.ConvertAll(order, at => at % draft.RowCount);
        Column[] firsts = Array.ConvertAll(slices, slice => slice.Columns[0].Column);
        List<HeadedColumn> facets = [];
        void AddFacet(string header, Role? role, Func<Facets, string?> label) => facets.AddRange(slices.Any(slice => label(slice.Facets) is not null)
            ? [HeadedColumn.Of(header, role, slices.Select(slice => label(slice.Facets) ?? ""), sliceOfRow, row =>
            firsts[sliceOfRow[row]].PlaceOf(rows[row]))] : []);
        AddFacet(GroupHeader, null, each => each.Other);
        AddFacet(Roles.Year.Name, Roles.Year, each => each.Year);
        AddFacet(Roles.Sex.Name, Roles.Sex, each => each.Sex?.Name());
        AddFacet(Roles.Age.Name, Roles.Age, each => each.Age);

        HeadedColumn[] stacked = [.. slices.SelectMany(slice => slice.Columns).Select(column => column.Role).Distinct()
            .Select(role => Stack(slices, role, draft).Take(order))];
        HeadedColumn[] shared = [.. draft.Columns.Where(column => !WideHeadings.IsSpread(column) && !slices.Any(slice => slice.Columns.Contains(column)))];
        draft.Columns = [.. shared.Select(column => column.Take(rows)), .. facets, .. stacked];
        string headers = spread.Length > 3 ? $"{Words.Quote(spread[0].Header)} to {Words.Quote(spread[^1].Header)}"
            : Words.List(spread.Select(column => Words.Quote(column.Header)));
        draft.Say("wide", $"the {Words.List(facets.Select(facet => facet.Header))} came from the {(spread.Length == 1 ? "header" : "headers")} {headers}.");
    }

    /// <summary>Tables that stand side by side, each with its ages, share rows only if their ages agree on every row.</summary>
    private static void RequireAlignedAges(Draft draft)
    {
        Dictionary<Facets, HeadedColumn> agesOf = [];
        HeadedColumn? ages = null;
        foreach (HeadedColumn column in draft.Columns)
        {
            ages = column.Role == Roles.Age && column.Heading.Fit >= (ages?.Heading.Fit ?? Fit.Words) ? column : ages;
            if (ages is not null && column.IsMeasured && !column.Heading.IsAside && !agesOf.TryAdd(Facets.Of(column), ages)
                && agesOf[Facets.Of(column)] is var first && first != ages)
            {
                AgeLabel[] left = first.Column.ParseDistinct(AgeLabel.Parse), right = ages.Column.ParseDistinct(AgeLabel.Parse);
                foreach (int row in Enumerable.Range(0, draft.RowCount).Where(row => left[first.Column.Codes[row]].First != right[ages.Column.Codes[row]].First))
                {
                    throw new InputException(
                        $"the tables that stand side by side have the ages {Words.Quote(first.Column.Text(row))} and {Words.Quote(ages.Column.Text(row))} on this row. "
                        + "Save each in a file of its own, and give both files: they are then matched by age.",
                        ages.Column.PlaceOf(row));
                }
            }
        }
    }

    private static Slice[] Slices(Draft draft, HeadedColumn[] spread)
    {
        ILookup<Facets, HeadedColumn> byFacets = spread.ToLookup(Facets.Of);
        bool dated = spread.Any(column => column.Heading.Year is not null);

        // Blocks that stand side by side may each have their own column of ages.
        HeadedColumn[] ages = [.. draft.Columns.Where(column => column.Role == Roles.Age)];
        bool ownAges = ages.Length > 1 && draft.Columns.IndexOf(ages[^1]) > draft.Columns.IndexOf(spread[0])
            && draft.Columns.IndexOf(ages[^1]) < draft.Columns.IndexOf(spread[^1]);
        Slice Make(IGrouping<Facets, HeadedColumn> own)
        {
            // A column with no year, such as the population beside each year's deaths, serves every year.
            List<HeadedColumn> columns = [.. own, .. dated ? byFacets[own.Key with { Year = null }] : []];
            if (columns.Where(column => column.Role is null).ToArray() is [var one, var other, ..])
            {
                throw new InputException($"the columns {Words.Quote(one.Header)} and {Words.Quote(other.Header)} seem to hold the same figures. Rename or remove one.", draft.Place);
            }

            columns = [.. RoleFinder.Choose(columns, draft.Options, draft.Place, draft.Notes).Where(column => !column.Heading.IsAside)];
            columns.AddRange(ownAges ? [ages.LastOrDefault(age => draft.Columns.IndexOf(age) < draft.Columns.IndexOf(own.First())) ?? ages[0]] : []);
            return new(own.Key, [.. columns]);
        }

        Slice[] slices = [.. byFacets.Where(own => !dated || own.Key.Year is not null).Select(Make)];
        int Wanted(Slice slice) => slice.Columns.Count(column => draft.Options.Wanted.Contains(column.Role!));
        int fewest = slices.Where(slice => slice.Facets.Sex is Sex.Male or Sex.Female).Select(Wanted).DefaultIfEmpty().Min();
        slices = [.. slices.Where(slice => slice.Facets.Sex != Sex.Both || Wanted(slice) >= fewest
            || slice.Columns.Any(column => slices.Count(other => other.Of(column.Role) is not null) == 1))];
        HashSet<HeadedColumn> used = [.. slices.SelectMany(slice => slice.Columns)];
        draft.LeftOut.AddRange(spread.Where(column => !used.Contains(column)).Select(column => column.Header));
        draft.Columns.RemoveAll(column => ownAges && column.Role == Roles.Age);
        return slices;
    }

    /// <summary>The long table's rows, as positions in the slices laid end to end. They keep the file's order, and a block that ends early adds none.</summary>
    private static int[] Order(Slice[] slices, int rowCount)
    {
        List<int> order = new(slices.Length * rowCount);
        Column?[] ages = Array.ConvertAll(slices, slice => slice.Of(Roles.Age)?.Column);
        for (int row = 0; row < rowCount; row++)
        {
            for (int slice = 0; slice < slices.Length; slice++)
            {
                if (ages[slice]?.IsBlank(row) != true || !slices[slice].Columns.All(column => column.Column.IsBlank(row)))
                {
                    order.Add(slice * rowCount + row);
                }
            }
        }

        return [.. order];
    }

    private static HeadedColumn Stack(Slice[] slices, Role? role, Draft draft)
    {
        HeadedColumn[] present = [.. slices.Select(slice => slice.Of(role)).OfType<HeadedColumn>()];
        if (present.FirstOrDefault(column => column.Heading.Unit?.Factor != present[0].Heading.Unit?.Factor) is HeadedColumn odd)
        {
            throw new InputException(
                $"the columns {Words.Quote(present[0].Header)} and {Words.Quote(odd.Header)} are in different units. Give them the same unit in their headers.", draft.Place);
        }

        Column Absent(Slice slice) => Column.Constant("", "", present[0].Column.RowCount, draft.Place) with
        {
            PlaceOf = row => slice.Columns[0].Column.PlaceOf(row) with { Column = $"{role} ({slice.Facets}; there is no such column)" },
        };
        Column whole = Column.Concat([.. slices.Select(slice => slice.Of(role)?.Column ?? Absent(slice))]);
        string[] lowest = [.. present.Select(column => column.Header.Split(HeadingReader.Joint)[^1]).Distinct()];
        return new(
            whole with { Header = role is null ? "value" : lowest is [string same] ? same : role.Name },
            present[0].Heading with { Sex = null, Year = null, Age = null, Other = null, IsTotal = false });
    }

    private readonly record struct Facets(Sex? Sex, string? Year, string? Age, string? Other)
    {
        public static Facets Of(HeadedColumn column) => new(column.Heading.Sex, column.Heading.Year, column.Heading.Age, column.Heading.Other);

        public override string ToString() => string.Join(", ", new[] { Other, Year, Sex?.Name(), Age }.OfType<string>());
    }

    /// <summary>The columns for one combination of sex, year, age and group.</summary>
    private sealed record Slice(Facets Facets, HeadedColumn[] Columns)
    {
        public HeadedColumn? Of(Role? role) => Array.Find(Columns, column => column.Role == role);
    }
}
