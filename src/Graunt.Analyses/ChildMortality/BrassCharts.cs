namespace Graunt.Analyses;

/// <summary>Each age group's estimate against its date, so that the mothers' ages trace the recent trend.</summary>
internal sealed class BrassCharts(BrassChoices choices, BrassViews views)
{
    private static Axis Mortality => new("Deaths per 1,000 births") { IncludesZero = true };

    public IReadOnlyList<Chart> For(Batch<BrassGroup> batch, Selection selection)
    {
        Sample<BrassGroup> sample = batch.First(selection);
        List<Chart> charts = [Trend(sample, "under-five", "Under-five mortality", 5), Trend(sample, "infant", "Infant mortality", 1)];
        if (sample.Items.Count > 1)
        {
            IEnumerable<Dot> Dots(Computed<BrassGroup> item) => item.Value.Results.Select(result =>
                new Dot(
                    item.Name, 1000 * BrassViews.MeanDying(BrassViews.Trusted(result), 5) ?? double.NaN, Series: choices.Families.Count > 1 ? NameOf(result) : ""));
            charts.Add(DotChart.Of("groups", "Under-five mortality, from mothers aged 20-34", Mortality, batch.Each(selection).SelectMany(Dots)));
        }

        return charts;
    }

    private static string NameOf(BrassResult result) => ModelWords.Capitalized(result.Family.Description);

    private static bool IsNamedByItsYear(Computed<BrassGroup> item) =>
        item.Name.Split(' ', ',', '-').Any(word => Option.ParseNumber(word) - item.Value.Options.SurveyDate is > -2 and < 1);

    private LineChart Trend(Sample<BrassGroup> sample, string name, string title, int age)
    {
        var (axis, x) = Time(sample);
        IEnumerable<Curve> Curves(string label, BrassResult result)
        {
            Curve Of(BrassEstimate[] estimates, Mark mark) =>
                new(label, [.. estimates.Select(each => x(each) ?? double.NaN)], [.. estimates.Select(each => 1000 * each.Model!.ProbabilityOfDying(0, age))], mark)
                {
                    Lower = choices.Confidence is null ? null : [.. estimates.Select(each => 1000 * views.LimitsAt(age, each).Lower)],
                    Upper = choices.Confidence is null ? null : [.. estimates.Select(each => 1000 * views.LimitsAt(age, each).Upper)],
                };
            return views.Shown(result).Where(each => each.Model is not null).OrderBy(x).GroupBy(each => each.ChildAge == 1).OrderBy(part => part.Key)
                .Select(part => Of([.. part], part.Key ? Mark.HollowPoints : Mark.LineAndPoints));
        }

        Panel<Curve>[] panels = choices.Families.Count > 1
            ? [.. sample.Items.Select(item => new Panel<Curve>(item.Name, [.. item.Value.Results.SelectMany(result => Curves(NameOf(result), result))]))]
            : [new("", [.. sample.Items.SelectMany(item => Curves(item.Name, item.Value.Results[0]))])];
        string?[] remarks =
        [
            sample.Caption,
            "Each point comes from one five-year age group of mothers.",
            sample.Items.Any(IsNamedByItsYear) && sample.Items.Count > 1
                ? $"The years {(choices.Families.Count == 1 ? "in the legend" : "over the panels")} are those of the surveys; each estimate refers to an earlier date."
                : null,
            panels.Any(panel => panel.Items.Any(curve => curve.Mark == Mark.HollowPoints)) ? "Hollow points are from mothers aged 15-19, and are unreliable." : null,
            choices.Confidence is double level ? Estimates.Caption(level) : null,
        ];
        return new(name, title, axis, Mortality, panels) { Caption = string.Join(' ', remarks.OfType<string>()) };
    }

    /// <summary>Dates where every group has them; else time before the survey; else, for a variant that gives neither, the mothers' age.</summary>
    private (Axis Axis, Func<BrassEstimate, double?> Of) Time(Sample<BrassGroup> sample) =>
        !choices.GivesDates ? (new("Age of mother (years)"), estimate => estimate.Mothers.Start + 2.5)
        : sample.Items.All(item => item.Value.Options.SurveyDate is not null) ? (new("Year") { IsYear = true }, estimate => estimate.Date)
        : (new("Years from the survey"), estimate => -estimate.YearsAgo);
}
