namespace Graunt.Data;

/// <summary>The UN's files of deaths and population are in thousands, and do not say so.</summary>
internal static class WorldPopulationProspects
{
    public static void MarkThousands(Draft draft)
    {
        if (draft.Columns.Any(column => Words.Fold(column.Header) is "locid" or "varid" or "midperiod" or "agegrpstart"))
        {
            draft.Change(
                column => Words.Fold(column.Header) is "popmale" or "popfemale" or "poptotal" or "deathmale" or "deathfemale" or "deathtotal",
                heading => heading with { Unit = new(1000, "World Population Prospects counts in thousands") });
        }
    }
}
