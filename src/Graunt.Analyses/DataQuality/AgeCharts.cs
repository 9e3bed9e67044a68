namespace Graunt.Analyses;

internal static class AgeCharts
{
    public static IReadOnlyList<Chart> For(Sample<AgeReport> sample, SexFamilies families, Role role)
    {
        bool deaths = role == Roles.Deaths;
        Panel<PyramidSide>[] pyramids = [.. sample.Items.GroupBy(item => families.FamilyOf(item.Group))
            .Select(family => new Panel<PyramidSide>(families.Keys.Name(family.Key), [.. Sides([.. family.Select(item => item.Value)], role)]))];
        List<Chart> charts =
            [new PyramidChart("pyramid", deaths ? "Deaths by age" : "Population by age", new($"{(deaths ? "Deaths" : "People")} per year of age"), pyramids) { Caption = sample.Caption }];

        // One index for every panel, so that they compare.
        string name = sample.Items.All(item => AgeViews.Find(item.Value, "myers") is not null) ? "myers" : "bachi";
        Panel<Bar>[] digits = [.. sample.Items.Select(item => (item.Name, Index: AgeViews.Find(item.Value, name))).Where(item => item.Index is not null)
            .Select(item => new Panel<Bar>(item.Name, [.. item.Index!.DigitShares.Select((share, digit) => new Bar($"{digit}", 100 * share))]))];
        if (digits.Length > 0)
        {
            charts.Add(new BarChart("digits", "Digit preference", "Last digit of the reported age", new("Per cent of ages") { IncludesZero = true, Reference = 10 }, digits)
            {
                Caption = $"By {(name == "myers" ? "Myers's blended" : "Bachi's")} method. With no preference, each digit has 10%. {sample.Caption}".Trim(),
            });
        }

        return charts;
    }

    private static IEnumerable<PyramidSide> Sides(AgeReport[] family, Role role)
    {
        foreach (AgeReport report in family.Where(report => report.Sex != Sex.Both).DefaultIfEmpty(family[0]))
        {
            yield return new(report.Sex, report.Reported.Ages, report.Reported.Counts);
            if (report.Adjusted.TryGetValue(role, out AgeCounts? adjusted))
            {
                yield return new(report.Sex, adjusted.Ages, adjusted.Counts, Outline: "Adjusted");
            }
        }
    }
}
