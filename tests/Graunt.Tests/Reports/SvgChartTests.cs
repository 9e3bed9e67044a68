using System.Xml.Linq;
using CsCheck;
using Graunt.Analyses;
using Graunt.Reports;
using static Graunt.Tests.Picture;

namespace Graunt.Tests;

public class SvgChartTests
{
    private static readonly Axis Plain = new("Value"), Log = new("Value") { IsLogarithmic = true };

    [Fact]
    public void Awkward_labels_are_neither_cut_off_nor_overlapped() => Assert.All(AwkwardCharts.All, chart => new Picture(chart).AssertTidy());

    [Fact]
    public void Charts_have_nothing_that_could_clash_or_run_in_a_page() => Assert.All(AwkwardCharts.All.Select(chart => new Picture(chart)), picture =>
    {
        Assert.All(picture.Root.Descendants(), element => Assert.Contains(element.Name.LocalName, new[] { "title", "desc", "g", "rect", "path", "circle", "text" }));
        Assert.DoesNotContain(picture.Root.DescendantsAndSelf().Attributes(), attribute => attribute.Name.LocalName is "id" or "class" or "style" or "href");
    });

    [Theory, InlineData("labels"), InlineData("dots"), InlineData("stacks"), InlineData("pyramids"), InlineData("map")]
    public void Markup_and_formulas_in_labels_stay_text(string name)
    {
        string[] texts = new Picture(AwkwardCharts.All.Single(chart => chart.Name == name)).Texts;

        Assert.Contains("<b>A&B", texts);
        Assert.Contains("=1+2", texts);
    }

    [Fact]
    public void Any_labels_and_values_give_a_tidy_well_formed_picture()
    {
        Gen<string> label = Gen.OneOf(Among(AwkwardCharts.Labels), Gen.String[0, 30], Gen.Int[0, 99].Select(age => $"{age}"));
        Gen<double> value = Gen.Frequency((8, Gen.Double[-1, 5]), (1, Among(0, 1, double.NaN, double.PositiveInfinity)));
        Gen.Select(Gen.Select(label, label, value, value).Array[0, 14], Gen.Int[-12, 15], Gen.Int[1, 5], Gen.Bool).Check(
            input =>
            {
                var (rows, power, count, logarithmic) = input;
                double unit = Math.Pow(10, power);
                Axis axis = new("Value") { IsLogarithmic = logarithmic };
                Panel<T>[] Panels<T>(Func<string, string, double, double, T> make) =>
                    [.. rows.Chunk(1 + rows.Length / count)
                        .Select(part => new Panel<T>(part[0].Item2, [.. part.Select(row => make(row.Item1, row.Item2, row.Item3 * unit, row.Item4 * unit))]))];
                Chart[] charts =
                [
                    new LineChart("lines", "Lines", axis, axis,
                        Panels((name, _, a, b) => new Curve(name, [a, b], [b, a], Mark.LineAndPoints) { Lower = [b / 2, a / 2], Upper = [b * 2, a * 2] })),
                    new DotChart("dots", "Dots", axis, Panels((name, series, a, b) => new Dot(name, a, a - Math.Abs(b), a + Math.Abs(b), count > 3 ? series : ""))),
                    new BarChart("bars", "Bars", "Kind", axis, Panels((name, series, a, _) => new Bar(name, a, series))),
                    new PyramidChart("pyramid", "Pyramid", axis,
                        Panels((_, _, a, b) => new PyramidSide(a > b ? Sex.Male : Sex.Female, AgeGroups.Abridged(5), [a, b, a]))),
                    new MapChart("map", "Map", "Value", Panels((name, _, a, b) => AwkwardCharts.Square(name, a, b / unit * 30, a / unit * 10, 20))),
                ];
                Assert.All(charts, chart => new Picture(chart).AssertTidy());
            },
            cases: 25);
    }

    [Fact]
    public void Points_stand_at_their_ticks_and_a_log_axis_spaces_ratios_evenly()
    {
        Picture picture = new(LineChart.Of("c", "C", new("Year") { IsYear = true }, Log, [new("", [1990, 2000, 2020], [0.01, 1, 100], Mark.Points)]));
        XElement[] points = picture.All("circle");

        Assert.Equal(new[] { "1990", "2000", "2020" }.Select(year => Number(picture.Text(year), "x")), points.Select(point => Number(point, "cx")));
        Assert.Equal(Number(picture.Text("1"), "y") - Font.Small.Drop, Number(points[1], "cy"), tolerance: 0.15);
        Assert.Equal(Number(points[0], "cy") - Number(points[1], "cy"), Number(points[1], "cy") - Number(points[2], "cy"), tolerance: 0.2);
        Assert.True(Number(points[0], "cy") > Number(points[2], "cy"));
    }

    [Fact]
    public void Zeros_on_a_log_axis_are_counted_in_the_caption()
    {
        Picture picture = new(LineChart.Of("c", "C", Plain, Log, [new("", [1, 2, 3, 4], [5, 0, 0, 2], Mark.Points)]));

        Assert.Equal(2, picture.All("circle").Length);
        Assert.Contains("2 values of zero cannot be shown on a log scale.", picture.Texts);
    }

    [Fact]
    public void Positive_parts_stack_up_and_negative_parts_down()
    {
        Box[] parts = Bars(new(new BarChart("c", "C", "", Plain, [new("", [new("x", 3, "a"), new("x", -2, "b"), new("x", 1, "c")])])))[^3..];

        Assert.Equal(parts[0].Bottom, parts[1].Top, tolerance: 0.2);
        Assert.Equal(parts[0].Top, parts[2].Bottom, tolerance: 0.2);
        Assert.Equal(1.5, parts[0].Height / parts[1].Height, tolerance: 0.01);
    }

    [Fact]
    public void A_pyramid_has_males_on_the_left_and_areas_in_proportion_to_people()
    {
        AgeGroups ages = AgeGroups.Abridged(5);
        Box[] bars = Bars(new(new PyramidChart("c", "C", Plain, [new("", [new(Sex.Male, ages, [100, 100, 100]), new(Sex.Female, ages, [50, 50, 50])])])))[^6..];

        Assert.Equal(bars[0].Right, bars[3].Left, tolerance: 0.2);
        Assert.All(bars.Index(), bar => Assert.Equal(bar.Index < 3 ? 1 : 0.5, bar.Item.Width * bar.Item.Height / (bars[0].Width * bars[0].Height), tolerance: 0.01));
    }

    [Fact]
    public void A_dot_plot_of_very_many_groups_names_the_extremes_and_stays_small()
    {
        Picture picture =
            new(DotChart.Of("c", "C", Plain, Enumerable.Range(0, 20_000).Select(i => i * 7919 % 20_000).Select(i => new Dot($"Area {i}", i, i - 50, i + 50))));

        Assert.True(Number(picture.Text("Area 19999"), "y") < Number(picture.Text("19,980 others"), "y"));
        Assert.True(Number(picture.Text("Area 1"), "y") < Number(picture.Text("Area 0"), "y"));
        Assert.True(picture.Root.ToString().Length < 70_000);
    }

    [Fact]
    public void One_huge_interval_does_not_flatten_the_other_estimates()
    {
        XElement[] dots = new Picture(DotChart.Of("c", "C", Plain, [new("a", 3, 2, 1e6), new("b", 2, 1.5, 2.5), new("c", 1, 0.5, 1.5)])).All("circle");

        Assert.True(Number(dots[0], "cx") - Number(dots[2], "cx") > 200);
    }

    [Fact]
    public void The_sexes_keep_their_colours_in_any_order()
    {
        string[] Colours(params string[] sexes) =>
            [.. new Picture(LineChart.Of("c", "C", Plain, Plain, sexes.Select(sex => new Curve(sex, [1], [1]))))
                .All("circle").Select(point => point.Attribute("fill")!.Value)];

        Assert.Equal(Colours("male", "female").Reverse(), Colours("Women", "Men"));
    }

    [Fact]
    public void Many_curves_become_panels_and_the_rest_are_told_of() =>
        Assert.Contains("Only the first 24 of 200 panels", new Picture(AwkwardCharts.All.Single(chart => chart.Name == "crowd")).Description);

    [Fact]
    public void Places_on_both_sides_of_the_antimeridian_are_neighbours()
    {
        Picture picture = Map(AwkwardCharts.Square("West", 1, 178, -18, 2), AwkwardCharts.Square("East", 2, -180, -18, 2),
            AwkwardCharts.Square("North", double.NaN, 178, -16, 2));

        Assert.InRange(Number(picture.Text("East"), "x") - Number(picture.Text("West"), "x"), 200, 350);
        Assert.True(Number(picture.Text("North"), "y") < Number(picture.Text("West"), "y"));
        Assert.Contains("No data", picture.Texts);
    }

    [Theory, InlineData(20), InlineData(170)]
    public void Projections_keep_areas_in_proportion(double reach)
    {
        (double X, double Y)[][] cells = [.. new[] { (-reach, 0.0), (0, 60), (reach, 30), (-reach / 2, 0),
            (reach / 2, 0) }.Select(at => AwkwardCharts.Square("", 0, at.Item1, at.Item2, 0.1).Rings[0])];
        double[] areas = [.. cells.Select(Projection.For(cells)).Select(ring => Math.Abs(ring.Zip(ring[1..], (a, b) => a.X * b.Y - b.X * a.Y).Sum()))];

        // On a sphere, a cell's area goes with the cosine of its latitude.
        Assert.Equal(0.5, areas[1] / areas[0], tolerance: 0.002);
        Assert.Equal(Math.Sqrt(3) / 2, areas[2] / areas[0], tolerance: 0.002);
    }

    [Fact]
    public void Map_classes_have_round_breaks_and_an_outlier_does_not_empty_them()
    {
        MapClasses even = new([51.3, 55, 78.2]), skewed = new([.. Enumerable.Range(1, 30).Select(i => (double)i), 5000]);

        Assert.Equal(("50 to <55", "75 to 80"), (even.Label(0), even.Label(even.Count - 1)));
        Assert.Equal(even.Colour(1), even.ColourOf(55));
        Assert.Equal(6, Enumerable.Range(1, 30).Select(i => skewed.ColourOf(i)).Distinct().Count());
    }

    [Fact]
    public void A_detailed_outline_is_thinned() => Assert.InRange(
        Map(new Region("Round", 1, [[.. Enumerable.Range(0, 20_001).Select(i => (Math.Cos(i * Math.PI / 10_000), Math.Sin(i * Math.PI / 10_000)))]]))
            .All("path").Single().Attribute("d")!.Value.Length, 300, 3000);

    private static Gen<T> Among<T>(params T[] values) => Gen.Int[0, values.Length - 1].Select(i => values[i]);

    private static Picture Map(params Region[] regions) => new(new MapChart("c", "C", "Value", [new("", regions)]));

    private static Box[] Bars(Picture picture) =>
        [.. picture.All("rect").Skip(1).Select(bar => new Box(Number(bar, "x"), Number(bar, "y"), Number(bar, "width"), Number(bar, "height")))];
}
