namespace Graunt.Data;

/// <summary>Decides which columns each stand for one sex, year, age or group, and completes what their headers leave unsaid.</summary>
internal static class WideHeadings
{
    public const string AllAges = "Total";

    public static void Settle(Draft draft)
    {
        draft.Change(column => column.Role?.IsNumber == false, heading => heading with { Sex = null, Year = null, Age = null, Other = null, IsTotal = false });
        SettleAges(draft);
        SettleChoices(draft);
        SettleYears(draft);
        SettleGroups(draft);
        SettleUnnamed(draft);
        SettleTotals(draft);
    }

    public static bool IsSpread(HeadedColumn column) => !column.Heading.IsAside && (column.Heading.HasFacet || column.Heading.Other is not null);

    /// <summary>Ages run across only where none run down, and one column such as "deaths under 5" is not a run.</summary>
    private static void SettleAges(Draft draft)
    {
        bool across = draft[Roles.Age] is null
            && draft.Columns.Where(column => column.Heading.Age is not null).CountBy(column => column.Role?.Name ?? "").Any(count => count.Value > 1);
        draft.Change(column => column.Heading.Age is not null && !across, heading => heading.Fit == Fit.Given ? heading with { Age = null }
            : AgeLabel.Parse(heading.Age!).Kind == AgeLabelKind.Total ? heading with { Age = null, IsTotal = true }
            : new() { IsAside = true });
    }

    /// <summary>A column that the user has named displaces the others of its kind.</summary>
    private static void SettleChoices(Draft draft)
    {
        HeadedColumn[] given = [.. draft.Columns.Where(column => column.Heading.Fit == Fit.Given && column.Role?.IsNumber == true)];
        draft.SetAside(column => column.Heading.Fit != Fit.Given
            && given.Any(chosen => column.Role == chosen.Role
            || (column.Role is null && chosen.Heading.HasFacet && (column.Heading.HasFacet || column.Heading.IsTotal))));
    }

    private static void SettleYears(Draft draft)
    {
        string[] censuses = [.. draft.Columns.Where(column => column.Role == Roles.Population).Select(column => column.Heading.Year).OfType<string>().Distinct()
            .Order(StringComparer.Ordinal)];
        if (censuses.Length == 2 && draft.Options.Wanted.Contains(Roles.FirstCensus) && draft[Roles.FirstCensus] is null)
        {
            draft.Change(column => column.Role == Roles.Population && column.Heading.Year is not null, heading =>
                heading with { Role = heading.Year == censuses[0] ? Roles.FirstCensus : Roles.SecondCensus });
        }

        // In "Deaths 2019-2021, Population 2020" the years only describe their columns.
        HeadedColumn[] dated = [.. draft.Columns.Where(column => column.Heading.Year is not null)];
        if (dated.GroupBy(column => column.Role).All(same => same.DistinctBy(column => column.Heading.Year).Count() == 1)
            && dated.All(column => column.Role is not null)
            && (dated.DistinctBy(column => column.Heading.Year).Count() > 1 || draft[Roles.Year] is not null))
        {
            draft.Change(column => column.Heading.Year is not null, heading => heading with { Year = null });
        }
    }

    /// <summary>Words that are not understood make groups only where they alone tell columns of one kind apart.</summary>
    private static void SettleGroups(Draft draft)
    {
        static bool Counts(HeadedColumn column) => !column.Heading.IsAside && (column.IsMeasured || column.Heading.HasFacet);
        bool needed = draft.Columns.Where(column => Counts(column) && column.Heading.Other is not null)
            .GroupBy(column => (column.Role, column.Heading.Sex, column.Heading.Year, column.Heading.Age))
            .Any(alike => alike.DistinctBy(column => column.Heading.Other).Count() > 1);
        draft.Change(column => !needed || !Counts(column), heading => heading with { Other = null });
    }

    private static void SettleUnnamed(Draft draft)
    {
        static bool IsBare(HeadedColumn column) => column.Role is null && (IsSpread(column) || column.Heading.IsTotal);
        Role[] named = [.. draft.Columns.Where(column => column.Role?.IsNumber == true && column.Role != Roles.Width).Select(column => column.Role!).Distinct()];
        Role? said = CellMeaning.Given(draft) ?? new TitleFacts(draft.Titles).RoleOfFigures(draft.Reader.Vocabulary);
        if (named is [Role only] && draft.Columns.Any(column => column.Role == only && IsSpread(column)))
        {
            draft.Change(column => column.Role is null && column.Heading.IsTotal && !IsSpread(column), heading => heading with { Role = only, Fit = Fit.Loose });
        }

        if (named.Length > 0 && (said is null || named.Contains(said)))
        {
            draft.SetAside(IsBare);
            return;
        }

        if (said is not null && !draft.Columns.Any(column => column.Role is null && (IsSpread(column) || column.Heading.IsValue)))
        {
            // Plain columns of figures, such as one for each region, hold what the title or --values says.
            HeadedColumn[] keys = [.. draft.Keys];
            HeadedColumn[] figures = [.. draft.Columns.Where(column =>
                column is { Role: null, Heading: { IsAside: false, Fit: not Fit.Given } } && !keys.Contains(column) && !column.Column.IsEmpty())];
            foreach (HeadedColumn column in figures.Where(_ => named.Length == 0 || draft.Options.Values is not null))
            {
                draft.Replace(column, column with
                {
                    Heading =
                    new() { IsValue = true, Unit = column.Heading.Unit, Other = figures.Length > 1 ? column.Header : null }
                });
            }
        }

        draft.Change(IsBare, heading => heading with { IsValue = true });
    }

    /// <summary>A column that names no sex, age or group where its fellows do is their total. A total over the years is of no use.</summary>
    private static void SettleTotals(Draft draft)
    {
        HeadedColumn[] spread = [.. draft.Columns.Where(IsSpread)];
        bool Has(HeadedColumn column, Func<Heading, object?> facet) =>
            column.IsMeasured && !column.Heading.IsAside && facet(column.Heading) is null && spread.Any(other => facet(other.Heading) is not null
            && (other.Role == column.Role || (column.Role?.Kind == RoleKind.Count && column.Role != Roles.Women && other.Role != Roles.Women
                && spread.Select(each => facet(each.Heading)).OfType<object>().Distinct().Count() > 1)));
        draft.SetAside(column => column.IsMeasured && column.Heading.Year is null
            && spread.Any(other => other.Heading.Year is not null && other.Role == column.Role));
        draft.Change(column => Has(column, heading => heading.Sex), heading => heading with { Sex = Sex.Both });
        draft.Change(column => Has(column, heading => heading.Age) && spread.Any(other => other.Role == column.Role), heading => heading with { Age = AllAges });
        draft.Change(column => Has(column, heading => heading.Other), heading => heading with { Other = AllAges });
    }
}
