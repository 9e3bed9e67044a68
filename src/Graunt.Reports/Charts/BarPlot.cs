namespace Graunt.Reports;

internal static class BarPlot
{
    private const int MostCategories = 300;
    private const double WidestBar = 64;

    public static void Draw(BarChart chart, Figure figure)
    {
        IReadOnlyList<Panel<Bar>> panels = figure.Limit(chart.Panels, most: 12);
        Bar[] bars = [.. panels.SelectMany(panel => panel.Items)];
        if (!bars.Any(bar => Scale.Shows(chart.Value, bar.Value)))
        {
            figure.SayEmpty();
            return;
        }

        string[] categories = Categories(bars, figure);
        List<string> series = Series(bars);
        string Colour(int index) => series[index].StartsWith(Bar.Remainder, StringComparison.Ordinal) ? Palette.Faint : Palette.Fill(index);
        Stack[][] stacks = [.. panels.Select(panel => panel.Items.ToLookup(bar => bar.Category))
            .Select(parts => Array.ConvertAll(categories, category => Stack.Of(parts[category], series)))];
        bool netted = stacks.Any(panel => panel.Any(stack => stack.Top > 0 && stack.Bottom < 0));
        figure.Description = $"Bars of {chart.Value.Title} by {chart.CategoryTitle}, from {categories[0]} to {categories[^1]}.";
        figure.Legend(series.Select((name, i) => figure.Swatch(name, Colour(i)))
            .Append(new(netted ? "Net total" : "", box => DrawNet(figure.Canvas, box.CentreX, box.CentreY, 6), Width: 13)));

        PanelGrid grid = PanelGrid.For(panels, mostColumns: categories.Length > 40 && panels.Count <= 4 ? 1 : categories.Length > 12 ? 2 : 3);
        Scale scale = Scale.Upright(chart.Value with { IncludesZero = true },
            stacks.SelectMany(panel => panel.SelectMany(stack => new[] { stack.Top, stack.Bottom })), grid.Height);
        grid = grid with { LevelTitle = chart.CategoryTitle, UprightTitle = chart.Value.Title, Gutter = Axes.Gutter(scale) };
        CategoryLabels labels = new(categories, grid.PanelWidth);
        (grid with { Depth = labels.Depth }).Draw(figure, place =>
        {
            Box box = place.Box;
            double slot = box.Width / categories.Length, half = Math.Min(WidestBar, slot * 0.78) / 2;
            figure.Canvas.UprightAxis(scale, box, place.StartsRow);
            foreach (var (i, stack) in stacks[place.Index].Index())
            {
                double x = box.Left + (i + 0.5) * slot;
                foreach (var (index, from, to) in stack.Parts)
                {
                    figure.Canvas.Rectangle(Box.Between(x - half, scale.Y(from, box), x + half, scale.Y(to, box)), Colour(index));
                }

                if (netted && stack.Parts.Count > 0)
                {
                    DrawNet(figure.Canvas, x, scale.Y(stack.Top + stack.Bottom, box), Math.Min(slot / 2, half + 2));
                }
            }

            figure.Canvas.Line(box.Left, box.Bottom, box.Right, box.Bottom, Palette.Rule);
            figure.Canvas.Line(box.Left, scale.Y(0, box), box.Right, scale.Y(0, box), Palette.Muted);
            figure.Canvas.UprightAxis(scale with { Ticks = [] }, box, labelled: false);
            labels.Draw(figure.Canvas, box);
        });
    }

    private static void DrawNet(Canvas canvas, double x, double y, double half)
    {
        canvas.Line(x - half, y, x + half, y, Palette.Paper, 2.6);
        canvas.Line(x - half, y, x + half, y, Palette.Ink, 1.6);
    }

    private static string[] Categories(Bar[] bars, Figure figure)
    {
        string[] all = [.. bars.Select(bar => bar.Category).Distinct()];
        if (all.Length > MostCategories)
        {
            figure.Remark($"Only the first {MostCategories} of {Numerals.Fixed(all.Length, 0)} bars are drawn.");
        }

        return [.. all.Take(MostCategories)];
    }

    /// <summary>The series in their order. Where they outnumber the colours, the smallest are pooled as the last.</summary>
    private static List<string> Series(Bar[] bars)
    {
        var all = bars.GroupBy(bar => bar.Series)
            .Select(parts => (Name: parts.Key, Size: parts.Sum(bar => double.IsFinite(bar.Value) ? Math.Abs(bar.Value) : 0))).ToArray();
        string[] largest = [.. all.Where(each => !each.Name.StartsWith(Bar.Remainder, StringComparison.Ordinal)).OrderByDescending(each => each.Size)
            .Take(Palette.FillCount - 1).Select(each => each.Name)];
        return all.Length <= Palette.FillCount ? [.. all.Select(each => each.Name)] : [.. all.Select(each => each.Name).Intersect(largest), $"{Bar.Remainder}s"];
    }

    private sealed record Stack(List<(int Series, double From, double To)> Parts, double Top, double Bottom)
    {
        public static Stack Of(IEnumerable<Bar> bars, List<string> series)
        {
            List<(int, double, double)> parts = [];
            double top = 0, bottom = 0;
            foreach (var part in bars.Where(bar => double.IsFinite(bar.Value))
                .GroupBy(bar => series.IndexOf(bar.Series) is int index and >= 0 ? index : series.Count - 1, bar => bar.Value).OrderBy(part => part.Key))
            {
                double value = part.Sum();
                parts.Add(value >= 0 ? (part.Key, top, top += value) : (part.Key, bottom, bottom += value));
            }

            return new(parts, top, bottom);
        }
    }
}
