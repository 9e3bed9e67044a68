using static Graunt.Analyses.Display;

namespace Graunt.Analyses;

/// <summary>The tables, charts and headline of a fit to model life tables.</summary>
internal static class ModelFitViews
{
    public static TableSpec Ranking { get; } = new("fit", "Families by fit",
    [
        new("family", Text, "model family (this table and the next two need a file)"),
        new("e0", Years, "life expectancy of the family's nearest table"),
        new("distance", new(4), "root mean square difference in the logit of nqx"),
        new("rank", Whole, "1 is the best fit"),
        new("level", Years, "Coale-Demeny level of the nearest table"),
    ]);

    public static TableSpec Logit { get; } = new("logit", "Brass's logit model",
    [
        new("family", Text, "family of the standard"),
        new("standard_e0", Years, "life expectancy of the standard"),
        new("alpha", new(4), "above 0, mortality is higher than the standard's"),
        new("beta", new(4), "above 1, mortality lies more among adults than in the standard"),
        new("e0", Years, "life expectancy of the fitted table, which is the table called lifetable"),
    ]);

    public static TableSpec ByAge { get; } = new("fitted", "Observed and fitted probabilities of dying",
    [
        ResultColumn.Age,
        ResultColumn.Width,
        new("nqx_observed", Probability, "probability of dying in the data"),
        new("nqx_model", Probability, "the same in the nearest model table"),
        new("nqx_logit", Probability, "the same in the logit model"),
    ]);

    public static ResultTable[] Tables(Batch<FittedModels> batch) =>
    [
        batch.Table(Ranking, (fitted, rows) =>
        {
            foreach (var (index, fit) in fitted.Ranking.Index())
            {
                rows.Add(fit.Model.Family.Name, fit.Model.ExpectancyAtBirth, fit.Distance, index + 1, fit.Model.Level);
            }
        }),
        batch.Table(Logit, (fitted, rows) =>
            rows.Add(fitted.Chosen.Model.Family.Name, fitted.Chosen.Model.ExpectancyAtBirth, fitted.Logit.Alpha, fitted.Logit.Beta, fitted.Smoothed.Expectancies[0])),
        batch.Table(ByAge, (fitted, rows) =>
        {
            foreach (AgeGroup age in fitted.Chosen.Ages)
            {
                rows.Add(age.Start, age.Width, Dying(fitted.Observed, age), Dying(fitted.Logit.Standard, age), Dying(fitted.Smoothed, age));
            }
        }),
    ];

    public static string Headline(FittedModels fitted)
    {
        var (best, next) = (fitted.Ranking[0], fitted.Ranking[1]);
        return $"The {best.Model.Family.Description} family fits best, at a life expectancy of {best.Model.ExpectancyAtBirth:F1} years (distance {best.Distance:F3}); "
            + $"next is {next.Model.Family.Description} ({next.Distance:F3}). "
            + $"On {(fitted.Chosen == best ? "that" : $"the nearest {fitted.Chosen.Model.Family.Description}")} table, "
            + $"Brass's logit model has alpha {fitted.Logit.Alpha:0.000} and beta {fitted.Logit.Beta:F3}, and gives {fitted.Smoothed.Expectancies[0]:F1} years.";
    }

    public static IReadOnlyList<Chart> Charts(Batch<FittedModels> batch, Selection selection)
    {
        Sample<FittedModels> sample = batch.First(selection);
        Panel<Curve> Curves(Computed<FittedModels> item)
        {
            AgeGroups ages = item.Value.Chosen.Ages;
            Curve Of(string name, LifeTable table, Mark mark) => new(name, LifeTableCharts.Midpoints(ages), [.. ages.Select(age => 1000 * Dying(table, age))], mark);
            string family = ModelWords.Capitalized(item.Value.Chosen.Model.Family.Description);
            return new(
                item.Name.Length == 0 ? "" : $"{item.Name} ({family})",
                [
                    Of("Observed", item.Value.Observed, Mark.Points),
                    Of(item.Name.Length == 0 ? family : "Nearest model table", item.Value.Logit.Standard, Mark.Line),
                    Of("Logit model", item.Value.Smoothed, Mark.DashedLine),
                ]);
        }

        Axis dying = new("nqx per 1,000 (log scale)") { IsLogarithmic = true };
        Panel<Dot> Distances(Computed<FittedModels> item) =>
            new(item.Name, [.. item.Value.Ranking.Select(fit => new Dot(ModelWords.Capitalized(fit.Model.Family.Description), fit.Distance))]);
        return
        [
            new LineChart("fit", "Observed and fitted probabilities of dying", LifeTableCharts.Age, dying, [.. sample.Items.Select(Curves)])
            {
                Caption = sample.Caption,
            },
            new DotChart(
                "families",
                "Distance of each family from the data",
                new("Distance (smaller is better)") { IncludesZero = true },
                [.. sample.Items.Select(Distances)])
            {
                IsRanked = false,
                Caption = sample.Caption,
            },
        ];
    }

    private static double Dying(LifeTable table, AgeGroup age) => table.ProbabilityOfDying(age.Start, age.End!.Value);
}
