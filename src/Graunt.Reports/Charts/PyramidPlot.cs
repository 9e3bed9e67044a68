namespace Graunt.Reports;

internal static class PyramidPlot
{
    private const int OpenWidth = 10;

    public static void Draw(PyramidChart chart, Figure figure)
    {
        IReadOnlyList<Panel<PyramidSide>> panels = figure.Limit(chart.Panels);
        PyramidSide[] sides = [.. panels.SelectMany(panel => panel.Items)];
        Step[] steps = [.. sides.SelectMany(Steps)];
        if (steps.Length == 0)
        {
            figure.SayEmpty();
            return;
        }

        List<string> outlines = [.. sides.Select(side => side.Outline).OfType<string>().Distinct()];
        Sex[] sexes = [.. sides.Where(side => side.Outline is null).Select(side => side.Sex).Distinct().Order()];
        void Outline(string name, IEnumerable<(double, double)> points) =>
            figure.Canvas.Stroke(Geometry.Trace(points), Palette.Ink, 1.4, Palette.Dash(outlines.IndexOf(name)));
        figure.Description = $"An age pyramid of {chart.Value.Title}.";
        figure.Legend([
            .. sexes.Select(sex => figure.Swatch(sex == Sex.Both && sexes.Length + outlines.Count == 1 ? "" : Name(sex), Colour(sex))),
            .. outlines.Select(name => new LegendKey(name, box => Outline(name, [(box.Left, box.CentreY), (box.Right, box.CentreY)]))),
        ]);
        if (sides.Any(side => side.Ages[^1].IsOpen && side.Values.Count == side.Ages.Count && side.Values[^1] > 0))
        {
            figure.Remark($"The open age group is drawn as if it were {OpenWidth} years wide.");
        }

        PanelGrid grid = PanelGrid.For(panels, mostColumns: panels.Count > 12 ? 4 : 3);
        grid = grid with { Height = grid.Height * 1.25, LevelTitle = chart.Value.Title, UprightTitle = "Age (years)" };
        (double youngest, double oldest, double longest) = (steps.Min(step => step.From), steps.Max(step => step.To), steps.Max(step => step.Height));
        Scale ages = Scale.Upright(new(""), [youngest, oldest], grid.Height) with { Low = youngest, High = oldest };
        ages = ages with { Ticks = [.. ages.Ticks.Where(tick => tick.Value >= youngest && tick.Value <= oldest)] };
        grid = grid with { Gutter = Axes.Gutter(ages) };
        Scale values = Scale.Level(chart.Value with { IncludesZero = true, IsLogarithmic = false },
            [longest, sides.Any(side => side.Sex == Sex.Male) ? -longest : 0], grid.PanelWidth);
        values = values with { Ticks = [.. values.Ticks.Select(tick => tick with { Label = tick.Label.TrimStart('−') })] };
        grid.Draw(figure, place =>
        {
            Plane plane = new(values, ages, place.Box);
            figure.Canvas.UprightAxis(ages, place.Box, place.StartsRow);
            figure.Canvas.LevelAxis(values, place.Box, gridded: true);
            foreach (PyramidSide side in panels[place.Index].Items.OrderBy(side => side.Outline is not null).ThenBy(side => side.Sex))
            {
                int sign = side.Sex == Sex.Male ? -1 : 1;
                if (side.Outline is string name)
                {
                    Outline(name, Steps(side).SelectMany(step => new[] { plane.At(sign * step.Height, step.From), plane.At(sign * step.Height, step.To) }));
                    continue;
                }

                foreach (Step step in Steps(side))
                {
                    var (corner, opposite) = (plane.At(0, step.From), plane.At(sign * step.Height, step.To));
                    Box bar = Box.Between(corner.X, corner.Y, opposite.X, opposite.Y);
                    figure.Canvas.Rectangle(bar, Colour(side.Sex), edge: bar.Height > 2.5 ? Palette.Paper : null);
                }
            }
        });
    }

    private static string Name(Sex sex) => sex switch { Sex.Male => "Males (left)", Sex.Female => "Females (right)", _ => "Both sexes" };

    /// <summary>Tints, so that a dark outline shows against them.</summary>
    private static string Colour(Sex sex) => sex switch { Sex.Male => "#4f9bcb", Sex.Female => "#f0b55a", _ => "#7fb9a8" };

    private static IEnumerable<Step> Steps(PyramidSide side) => side.Ages
        .Zip(side.Values, (age, value) => new Step(age.Start, age.End ?? age.Start + OpenWidth, Math.Max(0, value) / (age.Width ?? OpenWidth)))
        .Where(step => double.IsFinite(step.Height));

    private readonly record struct Step(double From, double To, double Height);
}
