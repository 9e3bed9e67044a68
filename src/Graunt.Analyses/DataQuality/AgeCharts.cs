namespace Graunt.Analyses;

internal static class AgeCharts
{
    public static IReadOnlyList<Chart> For(Sample<AgeReport> sample, SexFamilies families, Role role)
    {
        IGrouping<int, AgeReport>[] panels = [.. sample.Items.GroupBy(item => families.FamilyOf(item.Group), item => item.Value)];

        // Panels share an axis, on which a small population's counts would vanish beside a large one's.
        bool shares = panels.Length > 1;
        var (title, unit) = role == Roles.Deaths ? ("Deaths by age", "Deaths") : ("Population by age", "People");
        Panel<PyramidSide>[] pyramids = [.. panels.Select(family => new Panel<PyramidSide>(families.Keys.Name(family.Key), [.. Sides(family, role, shares)]))];
        List<Chart> charts =
            [new PyramidChart("pyramid", title, new($"{(shares ? "Per cent of the total," : unit)} per year of age"), pyramids) { Caption = sample.Caption }];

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

    private static IEnumerable<PyramidSide> Sides(IEnumerable<AgeReport> family, Role role, bool shares)
    {
        AgeReport[] drawn = [.. family.Where(report => report.Sex != Sex.Both).DefaultIfEmpty(family.First())];
        double scale = shares ? 100 / drawn.Sum(report => report.Reported.Counts.Sum()) : 1;
        PyramidSide Side(Sex sex, AgeCounts counts, string? outline) => new(sex, counts.Ages, [.. counts.Counts.Select(count => count * scale)], outline);
        foreach (AgeReport report in drawn)
        {
            yield return Side(report.Sex, report.Reported, null);
            if (report.Adjusted.TryGetValue(role, out AgeCounts? adjusted))
            {
                yield return Side(report.Sex, adjusted, "Adjusted");
            }
        }
    }
}
