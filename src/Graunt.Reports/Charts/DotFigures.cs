namespace Graunt.Reports;

/// <summary>The columns beside a dot plot that print each estimate and its limits.</summary>
internal sealed class DotFigures
{
    private const double Inset = 14;

    private readonly int decimals;
    private readonly double valueWidth;

    public DotFigures(IReadOnlyList<Dot> dots)
    {
        // Narrow intervals earn one more decimal, or their limits would repeat the estimate.
        double[] widths = [.. dots.Select(dot => dot.Upper - dot.Lower).Where(width => width > 0 && double.IsFinite(width)).Order()];
        decimals = Numerals.DecimalsFor(dots.Select(dot => dot.Value));
        decimals += widths.Length > 0 && Numerals.DecimalsFor(widths[widths.Length / 2] / 4) > decimals ? 1 : 0;
        valueWidth = Font.Label.Widest(dots.Select(dot => Show(dot.Value)));
        Width = Inset + valueWidth + (Font.Small.Widest(dots.Select(Limits)) is double limits and > 0 ? limits + 6 : 0);
    }

    public double Width { get; }

    public void Draw(Canvas canvas, Dot dot, double left, double y)
    {
        canvas.Text(Show(dot.Value), left + Inset + valueWidth, y, Font.Label, Anchor.End);
        if (Limits(dot) is { Length: > 0 } limits)
        {
            canvas.Text(limits, left + Inset + valueWidth + 6, y + Font.Label.Drop - Font.Small.Drop, Font.Small);
        }
    }

    private string Show(double value) => double.IsNaN(value) ? "no value" : double.IsInfinity(value) ? (value > 0 ? "∞" : "−∞") : Numerals.Fixed(value, decimals);

    private string Limits(Dot dot) => double.IsNaN(dot.Value) || double.IsNaN(dot.Lower) || double.IsNaN(dot.Upper)
        ? "" : $"({Show(dot.Lower)} to {Show(dot.Upper)})";
}
