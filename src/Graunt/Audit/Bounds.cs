namespace Graunt;

/// <summary>A closed range of values, which is empty where its ends are out of order.</summary>
internal readonly record struct Bounds(double Low, double High)
{
    public static Bounds NonNegative { get; } = new(0, double.PositiveInfinity);

    public static Bounds Empty { get; } = new(double.PositiveInfinity, double.NegativeInfinity);

    public bool IsEmpty => Low > High;

    public double Width => High - Low;

    /// <summary>The middle, or the one end that there is.</summary>
    public double Middle => double.IsFinite(High) ? (Low + High) / 2 : Low;

    public bool Contains(double value) => Low <= value && value <= High;

    public Bounds Within(Bounds other) => new(Math.Max(Low, other.Low), Math.Min(High, other.High));

    /// <summary>The least range that holds both.</summary>
    public Bounds Joined(Bounds other) => new(Math.Min(Low, other.Low), Math.Max(High, other.High));
}
