using static Graunt.Analyses.Display;

namespace Graunt.Analyses;

/// <summary>The tables, findings and chart of the stable command.</summary>
internal static class StableViews
{
    public static TableSpec Ages { get; } = new("ages", "Age structure", [ResultColumn.Age, ResultColumn.Width, new("share", Probability, "the group's share of the population")]);

    public static TableSpec Summary { get; } = new("summary", "Summary",
    [
        new("growth", Probability, "yearly growth rate"),
        new("birth_rate", Probability, "births a year per person"),
        new("death_rate", Probability, "deaths a year per person"),
        new("mean_age", Years, "mean age of the living"),
        new("grr", Ratio, "gross reproduction rate (with asfr)"),
        new("nrr", Ratio, "net reproduction rate (with asfr)"),
        new("generation_length", Years, "years in which the population grows by nrr (with asfr)"),
    ]);

    public static ResultTable[] Tables(Batch<StableOutcome> batch, bool hasFertility) =>
    [
        batch.Table(Ages, (outcome, rows) =>
        {
            foreach (var (age, share) in outcome.Stable.Table.Ages.Zip(outcome.Stable.Shares))
            {
                rows.Add(age.Start, age.Width, share);
            }
        }),
        batch.Table(Summary.Showing(hasFertility, "grr", "nrr", "generation_length"), (outcome, rows) =>
        {
            StablePopulation stable = outcome.Stable;
            rows.Add(stable.Growth, stable.BirthRate, stable.DeathRate, stable.MeanAge, stable.GrossReproductionRate, stable.NetReproductionRate, stable.GenerationLength);
        }),
    ];

    public static string Headline(StablePopulation stable)
    {
        string pace = $"{(stable.Growth < 0 ? "shrinks" : "grows")} by {Math.Abs(stable.Growth):0.00%} a year";
        string lead = stable.NetReproductionRate is double daughters ? $"A newborn girl can expect {daughters:F2} daughters, so in the long run the population {pace}. It then has"
            : stable.Growth == 0 ? "The stationary population has"
            : $"A stable population that {pace} has";
        return $"{lead} {1000 * stable.BirthRate:F1} births and {1000 * stable.DeathRate:F1} deaths a year per 1,000, and a mean age of {stable.MeanAge:F1}.";
    }

    /// <summary>The groups that differ only by sex.</summary>
    public static (GroupKeys Keys, int[][] Members) AcrossSexes(GroupKeys keys) => keys.Columns.ToList().FindIndex(column => column.Role == Roles.Sex) is int sex and >= 0
        ? keys.Without(sex)
        : (keys, [.. Enumerable.Range(0, keys.Count).Select(group => new[] { group })]);

    public static Chart Pyramid(Batch<StableOutcome> batch, Selection selection)
    {
        const int MostPanels = 9;
        var (populations, members) = AcrossSexes(batch.Keys);
        Panel<PyramidSide>[] panels = [.. members.Index()
            .Select(population =>
                new Panel<PyramidSide>(populations.Name(population.Index), [.. Sides(batch.Each(new([.. population.Item.Intersect(selection.Groups ?? population.Item)])))]))
            .Where(panel => panel.Items.Count > 0).Take(MostPanels + 1)];
        return new PyramidChart("pyramid", "Age structure of the stable population", new("Per cent of each sex, per year of age"), [.. panels.Take(MostPanels)])
        {
            Caption = panels.Length > MostPanels ? $"The first {MostPanels} populations." : null,
        };
    }

    /// <summary>Each sex, or both together where they are not given apart. The outline is the observed population, else the stationary one.</summary>
    private static IEnumerable<PyramidSide> Sides(IEnumerable<Computed<StableOutcome>> groups)
    {
        StableOutcome[] outcomes = [.. groups.Select(group => group.Value)];
        StableOutcome[] apart = Array.FindAll(outcomes, outcome => outcome.Stable.Table.Options.Sex != Sex.Both);
        foreach (var (stable, observedAges, observed) in (apart.Length > 0 ? apart : outcomes).DistinctBy(outcome => outcome.Stable.Table.Options.Sex))
        {
            Sex sex = stable.Table.Options.Sex;
            yield return new(sex, stable.Table.Ages, PerCent(stable.Shares));
            if (observed is not null && observedAges.IsOpen)
            {
                yield return new(sex, observedAges, PerCent(observed), "Observed");
            }
            else if (stable.Growth != 0)
            {
                yield return new(sex, stable.Table.Ages, PerCent(stable.Table.PersonYears), "With no growth");
            }
        }
    }

    private static double[] PerCent(IReadOnlyList<double> values)
    {
        double total = values.Sum();
        return [.. values.Select(value => 100 * value / total)];
    }
}
