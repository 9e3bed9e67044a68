namespace Graunt.Analyses;

/// <summary>Reads a group's births and the deaths measured against them, which may stand beside figures by age.</summary>
internal static class BirthColumns
{
    private static readonly AgeGroup Childbearing = AgeGroup.Closed(15, 35);

    public static Role[] DeathRoles { get; } = [Roles.InfantDeaths, Roles.NeonatalDeaths, Roles.EarlyNeonatalDeaths, Roles.Stillbirths, Roles.MaternalDeaths];

    /// <param name="group">The group.</param>
    /// <param name="deaths">Its deaths by age, whose first stands for infant deaths where no column holds them.</param>
    /// <param name="cause">The cause to which <paramref name="deaths"/> are confined, if any.</param>
    public static BirthCounts? Read(Group group, double[]? deaths, string? cause)
    {
        if (Total(group, Roles.Births) is not double births)
        {
            return null;
        }

        BirthCounts counts = new(births)
        {
            InfantDeaths = group.Has(Roles.InfantDeaths) ? Total(group, Roles.InfantDeaths) : DeathsAtAgeZero(group, deaths),
            NeonatalDeaths = Total(group, Roles.NeonatalDeaths),
            EarlyNeonatalDeaths = Total(group, Roles.EarlyNeonatalDeaths),
            Stillbirths = Total(group, Roles.Stillbirths),
            MaternalDeaths = Total(group, Roles.MaternalDeaths),
        };
        if (cause is not null && DeathRoles.Any(group.Has))
        {
            group.Notes.Add(new("births-all-causes", "The columns of deaths that are set against births are not split by cause, so those rates are left empty."));
            return new(births);
        }

        // Asking for a rate checks the counts here, where a fault can be placed in its cell.
        if (counts.InfantMortality()?.Value > 1)
        {
            group.Notes.Add(Note.Warning("infant-deaths-exceed", "There are more infant deaths than births. Check the columns and their units."));
        }

        return counts;
    }

    /// <summary>A count stands once, or alike on every row, or by age of mother to be summed.</summary>
    private static double? Total(Group group, Role role)
    {
        if (!group.Has(role))
        {
            return null;
        }

        double[] cells = group.OptionalValues(role);
        if (cells.Length > 1 && group.Ages.Start < 10 && cells[0] > 0 && cells.All(count => count == cells[0]))
        {
            group.Notes.Add(new($"repeats-{role}", $"The same number of {role} stands at every age, so it was counted once."));
            return cells[0];
        }

        bool byMother = cells.Skip(1).Any(count => count >= 0) && !(cells[0] > 0 && group.Ages.Start < 10);
        int gap = byMother ? Enumerable.Range(0, cells.Length).FirstOrDefault(i => double.IsNaN(cells[i]) && Childbearing.Contains(group.Ages[i]), -1)
            : cells.All(double.IsNaN) ? 0 : -1;
        if (gap >= 0)
        {
            group.Notes.Add(Note.Warning($"missing-{role}",
                $"{group.PlaceOf(role, group.Ages[gap])}: there is no value of {role}, and missing is not zero, so the rates that need it are empty."));
            return null;
        }

        return !byMother && cells.Skip(1).Any(count => count > 0) && role == Roles.Births
            ? throw new InputException("births differ from row to row. Give the total once, on the first row, or by age of mother.", group.PlaceOf(role, group.Ages[0]))
            : cells.Where(count => count > 0).Sum();
    }

    private static double? DeathsAtAgeZero(Group group, double[]? deaths)
    {
        if (deaths is null || group.Ages[0].End != 1)
        {
            return null;
        }

        bool byMother = !(group.OptionalValues(Roles.Births)[0] > 0);
        if (byMother && (group.Sex != Sex.Both || group.Ages.End < Childbearing.End))
        {
            group.Notes.Add(new("births-unused", "Births by age of mother give an infant rate only for both sexes and for mothers of all ages, so none is given."));
            return null;
        }

        return deaths[0];
    }
}
