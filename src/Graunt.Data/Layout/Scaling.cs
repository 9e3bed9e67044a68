namespace Graunt.Data;

/// <summary>Brings figures "per 1,000" or "in thousands" to one per person, or to persons.</summary>
internal static class Scaling
{
    /// <summary>No population loses half its number in a year, so deaths above this share of it must be in another unit.</summary>
    private const double HighestCrudeRate = 0.5;

    /// <summary>The columns' numbers must have been read.</summary>
    public static void Apply(Draft draft)
    {
        // A column that gives the unit on every row speaks as a title does.
        TitleFacts titles = new([.. draft.Titles, .. draft.Typed.Where(column =>
            Words.Fold(column.Header) is "unit" or "units" or "uom" or "scalar factor" or "unit of measure" && column.Column.IsConstant())
            .Select(column => column.Column.Text(0))]);
        var rescaled = draft.Columns.Where(column => column.Column.Numbers is not null).Select(column => (Column: column, Unit: UnitOf(column, titles, draft)))
            .Where(each => each.Unit is not null).ToArray();
        foreach (var (column, unit) in rescaled)
        {
            double size = Math.Round(unit!.IsPer ? 1 / unit.Factor : unit.Factor);
            draft.Replace(column, column with
            {
                Column = column.Column with
                {
                    Scale = unit.Factor,
                    Numbers = Array.ConvertAll(column.Column.Numbers!, number => unit.IsPer ? number / size : number * size)
                }
            });
            draft.Say("rescaled", $"the figures of {column.Role} were {(unit.IsPer ? "divided" : "multiplied")} by {size:N0}, for {Words.Quote(unit.Text)}.");
        }
    }

    private static bool IsPerPerson(Role role) =>
        role == Roles.Rate || role == Roles.Probability || role == Roles.InfantRate || role == Roles.Fertility || role == Roles.ProportionDead;

    private static Unit? UnitOf(HeadedColumn column, TitleFacts titles, Draft draft)
    {
        Role role = column.Role!;
        if (column.Heading.Unit is Unit own)
        {
            // Cells typed as "5%" have been divided already.
            return own.IsPercent && column.Column.FirstTexts().Any(text => text.EndsWith('%')) ? null
                : (own.IsPer ? IsPerPerson(role) || role == Roles.Completeness : role.Kind == RoleKind.Count) ? own : null;
        }

        // "Per 100,000" over a whole life table may be its radix, so the figures must be too large to be per person.
        if (IsPerPerson(role))
        {
            bool alone = draft.Columns.Count(other => other.Column.Numbers is not null && other.Role != Roles.Width) == 1;
            return titles.UnitOf(rates: true) is var (unit, _) && (alone || Figures(column).Any(figure => figure > (role == Roles.Rate ? 2 : 1))) ? unit : null;
        }

        return role.Kind == RoleKind.Count && titles.UnitOf(rates: false) is var (multiple, line) && IsMeant(role, line, draft) ? multiple : null;
    }

    /// <summary>Whether a title's "in thousands" is said of this role.</summary>
    private static bool IsMeant(Role role, string line, Draft draft)
    {
        Role[] named = [.. TitleFacts.RolesIn(line, draft.Reader.Vocabulary).Where(each => draft[each] is not null)];
        bool onlyPopulation = draft[Roles.Deaths] is HeadedColumn deaths && draft[Roles.Population] is HeadedColumn population
            && Figures(deaths).Sum() > HighestCrudeRate * Figures(population).Sum();
        return onlyPopulation ? role == Roles.Population : named.Length == 0 || named.Contains(role);
    }

    private static IEnumerable<double> Figures(HeadedColumn column) => column.Column.Codes.Select(code => column.Column.Numbers![code]).Where(double.IsFinite);
}
