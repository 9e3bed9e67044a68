namespace Graunt.Reports;

/// <summary>The classes of a choropleth. Each runs from its break up to the next, and the last includes its end.</summary>
internal sealed class MapClasses
{
    public const string NoData = "#d9d9d9";

    // Lightness falls steadily, so the order survives colour blindness and grey print.
    private static readonly string[] Ramp = ["#fcf6c5", "#cbe7b0", "#8ccdb0", "#4daab5", "#2a7fae", "#24529a", "#1b2a63"];

    private readonly double[] breaks;

    public MapClasses(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Where(double.IsFinite).Order()];
        breaks = sorted.Length == 0 ? [] : sorted[^1] - sorted[0] <= Math.Abs(sorted[0]) * 1e-9 ? [sorted[0], sorted[0]] : EvenBreaks(sorted[0], sorted[^1]);

        // A few outliers would otherwise leave nearly every place in one class.
        if (Count > 2 && sorted.Length >= 10 && sorted.CountBy(ClassOf).Max(each => each.Value) > 0.6 * sorted.Length
            && QuantileBreaks(sorted) is { Length: > 3 } quantiles)
        {
            (breaks, IsUneven) = (quantiles, true);
        }
    }

    public int Count => Math.Max(0, breaks.Length - 1);

    /// <summary>Whether the classes hold similar numbers of places, rather than being equally wide.</summary>
    public bool IsUneven { get; }

    public string Colour(int index) => Ramp[Shade(index)];

    public string ColourOf(double value) => double.IsFinite(value) ? Colour(ClassOf(value)) : NoData;

    public bool IsDark(double value) => double.IsFinite(value) && Shade(ClassOf(value)) >= 4;

    public string Label(int index)
    {
        static int Decimals(double value) =>
            Enumerable.Range(0, 15).FirstOrDefault(digits => Math.Abs(Math.Round(value, digits) - value) <= Math.Abs(value) * 1e-12, 15);
        string Show(double value) => Numerals.Fixed(value, IsUneven ? Decimals(value) : breaks.Max(Decimals));
        return breaks[0] == breaks[^1] ? Numerals.Brief(breaks[0]) : $"{Show(breaks[index])} to {(index < Count - 1 ? "<" : "")}{Show(breaks[index + 1])}";
    }

    private static double[] EvenBreaks(double low, double high)
    {
        for (double step = Numerals.RoundStep((high - low) / Ramp.Length); ; step = Numerals.RoundStep(step * 1.5))
        {
            double first = Math.Floor(low / step + 1e-9), count = Math.Max(1, Math.Ceiling(high / step - 1e-9) - first);
            if (count <= Ramp.Length)
            {
                return [.. Enumerable.Range(0, (int)count + 1).Select(i => (first + i) * step)];
            }
        }
    }

    /// <summary>Sixths of the places, each break rounded as far as its neighbours allow.</summary>
    private static double[] QuantileBreaks(double[] sorted)
    {
        double[] exact = [.. Enumerable.Range(0, 7).Select(i => sorted[(int)((long)i * (sorted.Length - 1) / 6)]).Distinct()];
        return
        [
            .. exact.Select((value, i) =>
            {
                double gap = Math.Min(i > 0 ? value - exact[i - 1] : double.MaxValue, i < exact.Length - 1 ? exact[i + 1] - value : double.MaxValue);
                double step = Numerals.RoundStep(gap / (i < exact.Length - 1 ? 3 : 30));
                return step * (i == 0 ? Math.Floor(value / step) : i == exact.Length - 1 ? Math.Ceiling(value / step) : Math.Round(value / step));
            }),
        ];
    }

    private int ClassOf(double value) => breaks[1..^1].Count(each => value >= each - Math.Abs(each) * 1e-12);

    private int Shade(int index) => Count == 1 ? 3 : (int)Math.Round(index * (Ramp.Length - (Count < 5 ? 2.0 : 1.0)) / (Count - 1));
}
