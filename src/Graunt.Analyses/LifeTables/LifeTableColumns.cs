namespace Graunt.Analyses;

/// <summary>Reads a group's life-table columns in the forms that printed tables give them.</summary>
internal static class LifeTableColumns
{
    /// <summary>The life expectancy in the open group: as given, or else its person-years over its survivors.</summary>
    public static double? OpenExpectancy(Group group)
    {
        double Last(Role role) => group.Ages.IsOpen && group.Has(role) ? group.OptionalValues(role)[^1] : double.NaN;
        double? OverSurvivors(Role role) => group.Has(role) && Last(role) / Last(Roles.Survivors) is > 0 and < 100 and double years ? years : null;

        // Where some survive the last row, its Lx is for one year only, though its age was taken as open.
        return Last(Roles.Expectancy) is > 0 and double given ? given
            : OverSurvivors(Roles.PersonYearsAbove) ?? (OverSurvivors(Roles.PersonYears) is > 1 and double lived && !(Last(Roles.Probability) < 1) ? lived : null);
    }

    /// <summary>Printed tables often leave the open group's rate blank, since it follows from the life expectancy there.</summary>
    public static double[] Rates(Group group) => group.Has(Roles.Expectancy) && group.OptionalValues(Roles.Rate) is [.. var closed, double.NaN]
        && !closed.Any(double.IsNaN) && OpenExpectancy(group) is double years ? [.. closed, 1 / years] : group.Values(Roles.Rate);

    /// <summary>Chiang's tables give the fraction of the interval that is lived, under the same symbol as the years.</summary>
    public static double[] SeparationFactors(Group group)
    {
        double[] factors = group.OptionalValues(Roles.Separation);
        int[] wide = [.. Enumerable.Range(0, factors.Length).Where(i => group.Ages[i] is { Width: >= 5, Start: >= 5 and < 80 } && !double.IsNaN(factors[i]))];
        if (wide.Length < 3 || factors.Where((factor, i) => factor >= 1 && !group.Ages[i].IsOpen).Any())
        {
            return factors;
        }

        group.Notes.Add(Note.Warning("nax-fractions", "nax is below 1 in every age group, so it was read as the fraction of the interval lived, not as years."));
        return [.. factors.Select((factor, i) => factor * group.Ages[i].Width ?? double.NaN)];
    }

    /// <summary>The open group's probability is 1 whatever its cell says, so it may be blank.</summary>
    public static double[] Probabilities(Group group)
    {
        double[] values = group.OptionalValues(Roles.Probability);
        return Array.FindIndex(values, double.IsNaN) is int missing and >= 0 && !group.Ages[missing].IsOpen ? group.Values(Roles.Probability) : values;
    }

    /// <summary>Births stand once, on the infants' row; or alike on every row; or by age of mother, to be summed.</summary>
    public static double? InfantDeathsPerBirth(Group group)
    {
        double[] cells = group.OptionalValues(Roles.Births), given = [.. cells.Where(count => count > 0)];
        if (given.Length == 0 || group.Ages[0].End != 1)
        {
            group.Notes.Add(new("births-unused", "Births were not used, because they are blank or age 0 is not given apart."));
            return null;
        }

        double births = cells[0] > 0
            ? given.All(count => count == cells[0])
                ? cells[0] : throw new InputException("births differ from row to row. Give the total once, on the row for age 0.", group.PlaceOf(Roles.Births, group.Ages[0]))
            : given.Sum();
        if (!(cells[0] > 0) && group.Sex != Sex.Both)
        {
            group.Notes.Add(new("births-unused", "Births by age of mother count both boys and girls, so they were not used for the infant mortality of one sex."));
            return null;
        }

        group.Notes.Add(new("births", "The probability of dying before age 1 is infant deaths over births."));
        return group.Values(Roles.Deaths)[0] / births;
    }
}
