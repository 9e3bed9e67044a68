namespace Graunt.Reports;

internal readonly record struct Tick(double Value, string Label);

/// <summary>The range of an axis and its ticks.</summary>
internal sealed record Scale(Axis Axis, double Low, double High, IReadOnlyList<Tick> Ticks)
{
    private const double UprightSpacing = 30, LevelSpacing = 46;

    /// <summary>Whether the axis has a place for the value.</summary>
    public static bool Shows(Axis axis, double value) => Math.Abs(value) < 1e150 && (!axis.IsLogarithmic || value > 1e-150);

    /// <summary>The values that an axis must span: the estimates, and their limits but for any so distant that they would flatten the rest.</summary>
    public static double[] Reach(Axis axis, IEnumerable<(double Value, double Lower, double Upper)> estimates)
    {
        double Place(double value) => axis.IsLogarithmic ? Math.Log(value) : value;
        var shown = estimates.Where(each => Shows(axis, each.Value)).ToArray();
        double[] widths = [.. shown.Select(each => Place(each.Upper) - Place(each.Lower)).Where(double.IsFinite).Order()];
        double low = shown.Select(each => Place(each.Value)).DefaultIfEmpty().Min(), high = shown.Select(each => Place(each.Value)).DefaultIfEmpty().Max();
        double slack = widths.Length == 0 ? double.PositiveInfinity : Math.Max(high - low, 3 * widths[widths.Length / 2]);
        return [.. shown.SelectMany(each => new[] { each.Value, each.Lower, each.Upper })
            .Where(value => Place(value) >= low - slack && Place(value) <= high + slack)];
    }

    /// <summary>A vertical axis, which ends on ticks unless that would leave most of a step empty.</summary>
    public static Scale Upright(Axis axis, IEnumerable<double> values, double height) =>
        Fit(axis, Extent(axis, values), Math.Clamp(height / UprightSpacing, 5, 8), padding: null);

    /// <summary>A horizontal axis that ends <paramref name="padding"/> pixels beyond the data, with as many ticks as have room for their labels.</summary>
    public static Scale Level(Axis axis, IEnumerable<double> values, double width, double padding = 8)
    {
        var extent = Extent(axis, values);
        for (double most = Math.Clamp(width / LevelSpacing, 4.5, 11); ; most *= 0.8)
        {
            Scale scale = Fit(axis, extent, most, padding / width);
            if (scale.Ticks.Zip(scale.Ticks.Skip(1)).All(pair => scale.AreApart(pair.First, pair.Second, width)))
            {
                return scale;
            }

            if (most < 1.5)
            {
                return scale with { Ticks = [scale.Ticks[0]] };
            }
        }
    }

    /// <summary>How far along the axis a value lies, from 0 to 1. One beyond an end is put at that end.</summary>
    public double Share(double value) => Math.Clamp(
        !Axis.IsLogarithmic ? (value - Low) / (High - Low) : value > 0 ? Math.Log(value / Low) / Math.Log(High / Low) : 0, 0, 1);

    /// <summary>Whether a value lies past either end.</summary>
    public bool Cuts(double value) => value < Low - Math.Abs(Low) * 1e-9 || value > High + Math.Abs(High) * 1e-9;

    public double X(double value, Box box) => box.Left + Share(value) * box.Width;

    public double Y(double value, Box box) => box.Bottom - Share(value) * box.Height;

    private static (double Low, double High, bool Whole) Extent(Axis axis, IEnumerable<double> values)
    {
        (double low, double high, bool whole) = (double.MaxValue, double.MinValue, true);
        foreach (double value in values.Append(axis.Reference ?? double.NaN).Append(axis.IncludesZero ? 0 : double.NaN).Where(value => Shows(axis, value)))
        {
            (low, high, whole) = (Math.Min(low, value), Math.Max(high, value), whole && double.IsInteger(value));
        }

        // Values that differ only by rounding error count as equal.
        double size = Math.Max(Math.Abs(low), Math.Abs(high)), reach = axis.IsYear ? 1 : size / 10;
        return low > high ? (1, 10, true)
            : high - low > Math.Max(size * 1e-9, 1e-150) ? (low, high, axis.IsYear || (whole && high - low >= 3))
            : axis.IsLogarithmic ? (low / 2, high * 2, false)
            : size <= 1e-140 ? (0, 1, true)
            : (low - reach, high + reach, axis.IsYear);
    }

    private static Scale Fit(Axis axis, (double Low, double High, bool Whole) extent, double mostSteps, double? padding)
    {
        var (low, high, whole) = extent;
        if (axis.IsLogarithmic)
        {
            double factor = Math.Pow(high / low, padding ?? 0.04);
            (low, high) = (low / factor, high * factor);
            return new(axis, low, high, high / low > 6 ? LogTicks(low, high, mostSteps) : EvenTicks(axis, low, high, Numerals.RoundStep((high - low) / mostSteps)));
        }

        double step = Math.Max(Numerals.RoundStep((high - low) / mostSteps), whole ? 1 : 0), margin = (high - low) * padding.GetValueOrDefault();
        (double below, double above) = (Math.Floor(low / step + 1e-9) * step, Math.Ceiling(high / step - 1e-9) * step);
        (low, high) = padding is null
            ? (low - below > 0.75 * step && below != 0 ? low - step / 4 : below, above - high > 0.75 * step && above != 0 ? high + step / 4 : above)
            : axis.IsYear && high - low < 3 ? (below - margin, above + margin)
            : (low == 0 && axis.IncludesZero ? 0 : low - margin, high + margin);
        return new(axis, low, high, EvenTicks(axis, low, high, step));
    }

    private static Tick[] EvenTicks(Axis axis, double low, double high, double step)
    {
        double first = Math.Ceiling(low / step - 1e-6), last = Math.Floor(high / step + 1e-6);
        bool millions = step >= 5e5 && step < 1e11 && Math.Max(high, -low) >= 2e6;
        string Label(double value) => value == 0 ? "0"
            : millions ? Numerals.Fixed(value / 1e6, Numerals.DecimalsFor(step / 1e6)) + "M"
            : Numerals.Fixed(value, Numerals.DecimalsFor(step), grouped: !axis.IsYear);
        return [.. Enumerable.Range(0, (int)(last - first) + 1).Select(i => (first + i) * step).Select(value => new Tick(value, Label(value)))];
    }

    private static Tick[] LogTicks(double low, double high, double mostSteps)
    {
        int first = (int)Math.Floor(Math.Log10(low)), decades = (int)Math.Ceiling(Math.Log10(high)) - first + 1;
        Tick[] At(int every, params double[] leads) =>
        [
            .. Enumerable.Range(first, decades).Where(power => power % every == 0).SelectMany(power => leads.Select(lead => lead * Math.Pow(10, power)))
                .Where(value => value >= low && value <= high).Select(value => new Tick(value, Numerals.Fixed(value, Numerals.DecimalsFor(value)))),
        ];
        return new[] { At(1, 1, 2, 5), At(1, 1, 3) }.Concat(Enumerable.Range(1, decades).Select(every => At(every, 1)))
            .FirstOrDefault(ticks => ticks.Length <= mostSteps + 2) ?? [];
    }

    private bool AreApart(Tick left, Tick right, double width) =>
        (Share(right.Value) - Share(left.Value)) * width >= (Font.Small.Width(left.Label) + Font.Small.Width(right.Label)) / 2 + 9;
}
