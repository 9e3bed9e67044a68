namespace Graunt;

/// <summary>When the gap between e0 and e1 closed in a population, or would close on its trend.</summary>
public sealed class CrossoverTrend
{
    private CrossoverTrend((double Year, double Gap)[] points)
    {
        (FirstYear, LastYear, LastGap) = (points[0].Year, points[^1].Year, points[^1].Gap);
        Crossings = points.Zip(points.Skip(1)).Count(pair => pair.First.Gap >= 0 != pair.Second.Gap >= 0);
        ClosingYear = IsClosed ? Interpolate(points) : Project(points);
    }

    /// <summary>The first year observed.</summary>
    public double FirstYear { get; }

    /// <summary>The last year observed.</summary>
    public double LastYear { get; }

    /// <summary>e0 less e1 in the last year.</summary>
    public double LastGap { get; }

    /// <summary>Whether e0 is at least e1 in the last year.</summary>
    public bool IsClosed => LastGap >= 0;

    /// <summary>How often the gap changed sign.</summary>
    public int Crossings { get; }

    /// <summary>
    /// When the gap last closed or, unless <see cref="IsClosed"/>, when it would. Null where it was closed from the first year,
    /// is not narrowing, or was seen only once.
    /// </summary>
    public double? ClosingYear { get; }

    /// <summary>The trend through some years, in any order.</summary>
    public static CrossoverTrend FromYears(IEnumerable<(double Year, Crossover Crossover)> years)
    {
        ArgumentNullException.ThrowIfNull(years);
        (double Year, double Gap)[] points = [.. years.Select(each => (each.Year, each.Crossover.Gap)).Order()];
        return points.Length > 0 && points.All(point => double.IsFinite(point.Year))
            ? new(points)
            : throw new ArgumentException("A trend needs at least one year, and every year must be a number.", nameof(years));
    }

    private static double? Interpolate((double Year, double Gap)[] points) => Array.FindLastIndex(points, point => point.Gap < 0) is int open and >= 0
        ? points[open].Year + (points[open + 1].Year - points[open].Year) * points[open].Gap / (points[open].Gap - points[open + 1].Gap)
        : null;

    /// <summary>1 − gap is close to e1 m0, and infant mortality tends to fall by a steady percentage, so its logarithm is what runs straight to 0.</summary>
    private static double? Project((double Year, double Gap)[] points)
    {
        var usable = Array.FindAll(points, point => point.Gap < 1);
        if (usable[0].Year == usable[^1].Year)
        {
            return null;
        }

        double slope = MathNet.Numerics.Fit.Line([.. usable.Select(point => point.Year - usable[0].Year)], [.. usable.Select(point => Math.Log(1 - point.Gap))]).B;
        return slope < -1e-9 ? usable[^1].Year - Math.Log(1 - usable[^1].Gap) / slope : null;
    }
}
