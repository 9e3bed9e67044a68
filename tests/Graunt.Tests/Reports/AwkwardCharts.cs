using Graunt.Analyses;

namespace Graunt.Tests;

/// <summary>Charts of every kind, with the labels and values that drawings tend to get wrong.</summary>
internal static class AwkwardCharts
{
    public static readonly string[] Labels =
    [
        "<b>A&B", "=1+2", "Southern Nations, Nationalities and Peoples' Region, rural districts outside the capital, female",
            "Ханты-Мансийский автономный округ — Югра",
        "新疆维吾尔自治区伊犁哈萨克自治州霍尔果斯市", "محافظة الإسكندرية", "WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW", "São Tomé \u0001\"e\"\nPríncipe \uD800",
    ];

    private static readonly double[] Ages = [.. Enumerable.Range(0, 19).Select(i => 5.0 * i)];
    private static readonly Axis Age = new("Age (years)"), Rate = new("Deaths per 1,000 (log scale)") { IsLogarithmic = true };

    public static IEnumerable<Chart> All =>
    [
        LineChart.Of("labels", string.Join(' ', Labels), Age, Rate, Labels.Select(Gompertz)) with { Caption = string.Join(' ', Labels) },
        LineChart.Of("crowd", "Many curves", Age, Rate, Names(200).Select(Gompertz)),
        LineChart.Of("bands", "Bands, bars and a fit", new("Year") { IsYear = true }, new(Labels[2]) { Reference = 100 },
        [
            new("Survey", [1990, 1995, 2000, 2005], [150, 120, double.NaN, 80], Mark.LineAndPoints) { Lower = [130, 105, 0, 70], Upper = [170, 140, 0, 95] },
            new("Census", [1992.3, 1997.1, 2001.8], [140, 112, 90], Mark.Points) { Lower = [130, 100, 75], Upper = [150, 125, 110] },
            new("Census", [2004], [130], Mark.HollowPoints),
            new("Trend", [1990, 2005], [148, 78], Mark.DashedLine),
        ]),
        LineChart.Of("zeros", "Zeros on a log axis", Age, Rate,
            [new("", [0, 5, 10, 15, 20, 25], [20, 0, 0.3, 0, 0.5, 0.9]) { Lower = [10, 0, 0, 0, 0, 0.1], Upper = [30, 1, 1, 1, 2, 3] }]),
        LineChart.Of("single", "One point", new("Year") { IsYear = true }, new("People"), [new("", [2020], [12_345_678])]),
        LineChart.Of("empty", "Nothing", Age, Rate, []),
        DotChart.Of("dots", "Labelled rows", new("Ratio") { Reference = 1, IsLogarithmic = true },
            [.. Labels.Select((label, i) => new Dot(label, 0.6 + i / 7.0, 0.5 + i / 9.0, 0.8 + i / 5.0)), new("Unknown", double.NaN)]),
        DotChart.Of("ranks", "Many rows", new("Years"), Names(200).Select((name, i) => new Dot(name, Spread(i), Spread(i) - 1 - i % 3, Spread(i) + 1 + i % 3))),
        new DotChart("series", "Panels and series", new("Years") { IncludesZero = true }, [.. Labels[2..5].Select((title, p) => new Panel<Dot>(title,
            [.. Labels.SelectMany((label, i) => new Dot[] { new(label, i + p, i + p - 1, i + p + 2, "Male"), new(label, i + 2, i + 1, i + 3, "Female") })]))]),
        new BarChart("stacks", "Stacks", "Age group", new("Years"),
            [new("", [.. Ages.SelectMany(age => Names(13).Select((name, i) => new Bar($"{age}-{age + 4}", Math.Sin(age + i) / (i + 1) + 0.1, name)))])]),
        new BarChart("names", "Named bars", "", new("Per cent") { Reference = 3 },
            [.. Labels[..2].Select(title => new Panel<Bar>(title, [.. Labels.Select((label, i) => new Bar(label, i))]))]),
        new BarChart("ages", "Single ages", "Age", new("People"),
            [new("", [.. Enumerable.Range(0, 100).Select(age => new Bar($"{age}", (110 - age) * (age % 5 == 0 ? 4e4 : 2e4)))])]),
        new PyramidChart("pyramid", "A pyramid", new("People per year of age"),
            [new("", [Side(Sex.Male), Side(Sex.Female), Side(Sex.Male, "Smoothed"), Side(Sex.Female, "Smoothed")])]),
        new PyramidChart("pyramids", "Pyramids", new("People per year of age"),
            [.. Labels.Select(title => new Panel<PyramidSide>(title, [Side(Sex.Male), Side(Sex.Female)]))]),
        new MapChart("map", "A map", "Years",
            [new("", [.. Names(20).Select((name, i) => Square(name, i == 9 ? double.NaN : Spread(i), 33 + 2 * (i % 5), 4 + 2 * (i / 5), 2))])]),
    ];

    public static IEnumerable<string> Names(int count) => Labels.Concat(Enumerable.Range(1, count).Select(i => $"District {i}")).Take(count);

    public static Region Square(string name, double value, double x, double y, double side) =>
        new(name, value, [[(x, y), (x + side, y), (x + side, y + side), (x, y + side), (x, y)]]);

    private static double Spread(int i) => 70 + 4 * Math.Sin(i * 7.1) + 3 * Math.Sin(i * 1.3);

    private static Curve Gompertz(string name, int i) => new(name, Ages, [.. Ages.Select(age => (1 + i % 9) * (8 * Math.Exp(-age) + 0.05 * Math.Exp(0.08 * age)))]);

    private static PyramidSide Side(Sex sex, string? outline = null)
    {
        AgeGroups ages = AgeGroups.Abridged(85);
        return new(sex, ages, [.. ages.Select((age, i) => (age.Width ?? 5) * 2e4 * (100 - age.Start) * (outline is null ? 1 + i % 2 / 8.0 : 1.06))], outline);
    }
}
