namespace Graunt.Analyses;

/// <summary>Warnings on life tables that can be computed but should be doubted.</summary>
internal static class Plausibility
{
    private static readonly Note FallingRates = Note.Warning(
        "rates-fall", "The death rate in the open group is lower than at younger ages. Ages may be overstated, deaths missed or numbers small, and life expectancy is then too high; consider --open-age.");

    public static void Check(LifeTable table, List<Note> notes)
    {
        AgeGroups ages = table.Ages;
        if (ages.Start == 0 && table.Expectancies[0] is < 15 or > 95)
        {
            notes.Add(Note.Warning("e0-implausible", $"Life expectancy at birth is {table.Expectancies[0]:#,0.0}, outside the 15 to 95 years of real populations. Check the columns and their units."));
        }

        for (int i = 0; i < ages.Count && ages[i].Start < 90; i++)
        {
            if (table.Rates[i] >= 0.8)
            {
                notes.Add(Note.Warning("rate-huge", $"The death rate at age {ages[i]} is {table.Rates[i]:#,0.##} per person: deaths are near or above the population. Check the columns and their units."));
                break;
            }
        }

        // Single years are noisy, so the comparison reaches five years back and allows a tenth.
        if (ages[^1].Start >= 60 && ages.IndexContaining(ages[^1].Start - 5) is int earlier and >= 0 && table.Rates[^1] < 0.9 * table.Rates[earlier])
        {
            notes.Add(FallingRates);
        }

        if (table.Options.Completeness > 1.5)
        {
            notes.Add(Note.Warning("completeness-high", $"A completeness of {table.Options.Completeness} means far more deaths recorded than occurred. Check the figure."));
        }
    }
}
