namespace Graunt.Analyses;

internal static class RateSubject
{
    public static Subject Subject { get; } = new(
        "Rates and comparisons",
        [new RatesAnalysis(), new StandardizeAnalysis(), new AuditAnalysis(), new MapAnalysis()],
        [
            Example.Stored("sweden-1992.csv",
                "Deaths and population by age, Swedish females 1992, from Preston, Heuveline and Guillot as printed by Adugna (table 7.4)."),
            Example.Stored("oromia-1994.csv",
                "Population by age, females of Oromia in Ethiopia's 1994 census, as printed by Adugna (table 7.5). A standard for standardize."),
            Example.Stored("ethiopia-2002-causes.csv", "Deaths by cause in Ethiopia in 2002, WHO estimates as printed by Adugna (table 7.1)."),
            Example.Stored("pakistan-1999-printed.csv", "Ullah and Zafar's life table for Pakistan 1999, both sexes, with its misprints."),
            Example.Stored("addis-ababa-printed.csv", "Adugna's life table for Addis Ababa, with its misprints. Some cells are blank."),
            Example.Stored("horn-of-africa.csv",
                "Infant and child mortality in 24 regions of Eritrea, Ethiopia and Kenya, 2000-2003, DHS estimates as printed by Adugna."),
            Example.Stored("horn-of-africa-shapes.geojson",
                "Schematic tiles for the regions of horn-of-africa, as GeoJSON for map --shapes. They are not real boundaries."),
        ]);
}
