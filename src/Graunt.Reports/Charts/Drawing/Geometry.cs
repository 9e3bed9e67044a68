namespace Graunt.Reports;

/// <summary>A rectangle of the drawing, in pixels from its top left corner.</summary>
internal readonly record struct Box(double Left, double Top, double Width, double Height)
{
    public double Right => Left + Width;

    public double Bottom => Top + Height;

    public double CentreX => Left + Width / 2;

    public double CentreY => Top + Height / 2;

    public static Box Between(double x1, double y1, double x2, double y2) => new(Math.Min(x1, x2), Math.Min(y1, y2), Math.Abs(x2 - x1), Math.Abs(y2 - y1));

    /// <summary>The smallest box that holds the points; all zeros where there are none.</summary>
    public static Box Around(IEnumerable<(double X, double Y)> points)
    {
        double left = double.MaxValue, top = double.MaxValue, right = double.MinValue, bottom = double.MinValue;
        foreach (var (x, y) in points)
        {
            (left, top, right, bottom) = (Math.Min(left, x), Math.Min(top, y), Math.Max(right, x), Math.Max(bottom, y));
        }

        return left > right ? default : Between(left, top, right, bottom);
    }

    public bool Holds(Box other) => other.Left >= Left && other.Right <= Right && other.Top >= Top && other.Bottom <= Bottom;

    public bool Overlaps(Box other) => Left < other.Right && other.Left < Right && Top < other.Bottom && other.Top < Bottom;
}

internal static class Geometry
{
    /// <summary>Drops the points that move a line by less than the tolerance (Douglas and Peucker, 1973).</summary>
    public static (double X, double Y)[] Thin(IReadOnlyList<(double X, double Y)> points, double tolerance)
    {
        bool[] kept = new bool[points.Count];
        Stack<(int First, int Last)> spans = new(points.Count > 0 ? [(0, points.Count - 1)] : []);
        while (spans.TryPop(out var span))
        {
            kept[span.First] = kept[span.Last] = true;
            (int farthest, double most) = (-1, tolerance * tolerance);
            for (int i = span.First + 1; i < span.Last; i++)
            {
                double distance = SquaredDistance(points[i], points[span.First], points[span.Last]);
                (farthest, most) = distance > most ? (i, distance) : (farthest, most);
            }

            if (farthest >= 0)
            {
                spans.Push((span.First, farthest));
                spans.Push((farthest, span.Last));
            }
        }

        return [.. points.Where((_, i) => kept[i])];
    }

    /// <summary>SVG path data for a line through the points.</summary>
    public static string Trace(IEnumerable<(double X, double Y)> points) =>
        string.Concat(points.Select((point, i) => $"{(i == 0 ? 'M' : 'L')}{Markup.Number(point.X)} {Markup.Number(point.Y)}"));

    private static double SquaredDistance((double X, double Y) point, (double X, double Y) from, (double X, double Y) to)
    {
        double dx = to.X - from.X, dy = to.Y - from.Y, px = point.X - from.X, py = point.Y - from.Y, length = dx * dx + dy * dy;
        double along = length == 0 ? 0 : Math.Clamp((px * dx + py * dy) / length, 0, 1);
        return (px - along * dx) * (px - along * dx) + (py - along * dy) * (py - along * dy);
    }
}
