namespace Graunt.Analyses;

/// <summary>Warnings on life tables that can be computed but should be doubted.</summary>
internal static class Plausibility
{
    private static readonly Note FallingRates = Note.Warning(
        "rates-fall", "Death rates fall at old ages. Ages may be overstated, deaths missed or numbers small, and life expectancy is then too high; consider --open-age.");

    public static void Check(LifeTable table, Group group)
    {
        List<Note> notes = group.Notes;
        AgeGroups ages = table.Ages;
        if (ages.Start == 0 && table.Expectancies[0] is < 15 or > 95)
        {
            notes.Add(Note.Warning("e0-implausible",
                $"Life expectancy at birth is {table.Expectancies[0]:#,0.0}, outside the 15 to 95 years of real populations. Check the columns and their units."));
        }

        for (int i = 0; i < ages.Count && ages[i].Start < 90; i++)
        {
            if (table.Rates[i] >= 0.8)
            {
                notes.Add(Note.Warning("rate-huge",
                    $"The death rate at age {ages[i]} is {table.Rates[i]:#,0.##} per person: deaths are near or above the population. Check the columns and their units."));
                break;
            }
        }

        if (RatesFall(table, group))
        {
            notes.Add(FallingRates);
        }

        if (table.Options.Completeness > 1.5)
        {
            notes.Add(Note.Warning("completeness-high", $"A completeness of {table.Options.Completeness} means far more deaths recorded than occurred. Check the figure."));
        }
    }

    /// <summary>Each rate from 65 up is set against the one five years younger, as far as the ages that one in a hundred reach.</summary>
    private static bool RatesFall(LifeTable table, Group group)
    {
        AgeGroups ages = table.Ages;
        for (int i = ages.Count - 1; i > 0 && ages[i].Start >= 65; i--)
        {
            int earlier = ages.IndexContaining(ages[i].Start - 5);
            if (earlier >= 0 && table.Rates[i] < 0.9 * table.Rates[earlier] && table.Survivors[i] > 0.01 * table.Survivors[0]
                && (ages[i].IsOpen || !table.HasIntervals || IsBeyondChance(table.Rates[i] / table.Rates[earlier], group, earlier)))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>A low open rate distorts the table whatever its cause, but in a closed group a dip that few deaths explain is no fault.</summary>
    private static bool IsBeyondChance(double ratio, Group group, int earlier) =>
        earlier < group.Ages.Count && 1 - ratio > 3 * Math.Sqrt(2 / group.Values(Roles.Deaths)[earlier]);
}
