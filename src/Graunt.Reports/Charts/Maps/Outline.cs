using System.Text;

namespace Graunt.Reports;

/// <summary>A place's rings in pixels, thinned to what the drawing can show.</summary>
internal sealed class Outline
{
    private const double Tolerance = 0.3;
    private const int LevelsTried = 15;

    private readonly (double X, double Y)[][] rings;
    private readonly (double X, double Y)? corner;

    public Outline(IEnumerable<(double X, double Y)[]> exact)
    {
        (double X, double Y)[][] thinned = [.. exact.Select(ring => Geometry.Thin(ring, Tolerance))];
        rings = [.. thinned.Where(ring => ring.Length > 3 || (ring.Length == 3 && ring[0] != ring[2]))];
        Bounds = Box.Around(thinned.SelectMany(ring => ring));
        corner = thinned.MaxBy(ring => ring.Length) is [var first, ..] ? first : null;
        IsSpeck = IsDrawn && rings.All(ring => Box.Around(ring) is { Width: < 2, Height: < 2 });
    }

    public Box Bounds { get; }

    /// <summary>Whether the place is too small to see, as a city or an atoll may be.</summary>
    public bool IsSpeck { get; }

    public bool IsDrawn => corner is not null;

    /// <summary>A point well within the place, or on its edge where it is too thin to have one.</summary>
    public (double X, double Y) Heart() => !IsSpeck && Room(0.5, 0.5) is Box room ? (room.CentreX, room.CentreY) : corner.GetValueOrDefault();

    public bool Covers(double x, double y) => Bounds.Holds(new(x, y, 0, 0)) && Inside(y).Any(span => x >= span.Left && x <= span.Right);

    /// <summary>Path data in relative steps, which are short.</summary>
    public string Path()
    {
        StringBuilder path = new();
        foreach (var ring in rings)
        {
            (double X, double Y)[] points = Array.ConvertAll(ring, point => (Math.Round(point.X, 1), Math.Round(point.Y, 1)));
            path.Append(Geometry.Trace(points[..1])).Append('l')
                .AppendJoin(' ', points.Zip(points[1..], (from, to) => $"{Markup.Number(to.X - from.X)} {Markup.Number(to.Y - from.Y)}")).Append('z');
        }

        return path.Replace(" -", "-").ToString();
    }

    /// <summary>Where a label of this size lies wholly inside the place, as central as can be; null where it fits nowhere.</summary>
    public Box? Room(double width, double height)
    {
        (Box? best, double bestScore) = (null, 0);
        for (int level = 1; level <= LevelsTried && width < Bounds.Width && height < Bounds.Height; level++)
        {
            double share = level / (LevelsTried + 1.0), y = Bounds.Top + share * Bounds.Height;
            foreach (var (left, right) in Common(Common(Inside(y - height / 2), Inside(y)), Inside(y + height / 2)))
            {
                double score = (right - left) * (0.6 - Math.Abs(share - 0.5));
                if (right - left >= width && score > bestScore)
                {
                    (best, bestScore) = (new((left + right - width) / 2, y - height / 2, width, height), score);
                }
            }
        }

        return best;
    }

    private static (double Left, double Right)[] Common((double Left, double Right)[] some, (double Left, double Right)[] others) =>
        [.. some.SelectMany(one => others.Select(other => (Left: Math.Max(one.Left, other.Left), Right: Math.Min(one.Right, other.Right))))
            .Where(span => span.Left < span.Right)];

    /// <summary>The stretches of a level line that lie inside, by the even-odd rule.</summary>
    private (double Left, double Right)[] Inside(double y) =>
    [
        .. rings.SelectMany(ring => ring.Select((from, i) => (From: from, To: ring[(i + 1) % ring.Length])))
            .Where(edge => edge.From.Y <= y != edge.To.Y <= y)
            .Select(edge => edge.From.X + (y - edge.From.Y) / (edge.To.Y - edge.From.Y) * (edge.To.X - edge.From.X))
            .Order().Chunk(2).Select(pair => (pair[0], pair[^1])),
    ];
}
