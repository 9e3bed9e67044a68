namespace Graunt.Reports;

/// <summary>Flattens longitude and latitude so that areas keep their proportions. The results have north towards smaller y, as a drawing does.</summary>
internal static class Projection
{
    private const double Radian = Math.PI / 180;

    /// <summary>Lambert's azimuthal projection for a country or continent, Equal Earth for more, and none for coordinates that are already flat.</summary>
    public static Func<(double X, double Y)[], (double X, double Y)[]> For(IReadOnlyList<(double X, double Y)[]> rings)
    {
        // Some files carry islands a little past 180°, to keep them beside their mainland.
        Box extent = Box.Around(rings.SelectMany(ring => ring));
        if (extent.Left < -200 || extent.Right > 200 || extent.Top < -90.001 || extent.Bottom > 90.001)
        {
            return ring => Array.ConvertAll(ring, point => (point.X, -point.Y));
        }

        var (centre, span) = Longitudes(rings);
        if (span > 200 || extent.Height > 130 || (span > 120 && Math.Abs(extent.CentreY) < 30))
        {
            return ring => [.. Unbroken(ring, span > 300 ? 0 : centre).Select(EqualEarth)];
        }

        return ring => Array.ConvertAll(ring, point => Azimuthal((point.X - centre) * Radian, point.Y * Radian, extent.CentreY * Radian));
    }

    /// <summary>The middle and width of the land, found as what the widest empty stretch leaves, so that Fiji or Russia stays in one piece.</summary>
    private static (double Centre, double Span) Longitudes(IReadOnlyList<(double X, double Y)[]> rings)
    {
        var spans = rings.Where(ring => ring.Length > 0).Select(ring => Box.Around(Unbroken(ring, 0))).OrderBy(box => box.Left).ToArray();
        (double reach, double gap, double start) = (spans.Max(box => box.Right) - 360, 0, -180);
        foreach (Box span in spans)
        {
            (gap, start) = span.Left - reach > gap ? (span.Left - reach, span.Left) : (gap, start);
            reach = Math.Max(reach, span.Right);
        }

        return (start + (360 - gap) / 2, 360 - gap);
    }

    /// <summary>A ring with longitudes measured from a centre, and no leap where it crosses the antimeridian.</summary>
    private static (double X, double Y)[] Unbroken((double X, double Y)[] ring, double centre)
    {
        (double X, double Y)[] joined = [.. ring];
        for (int i = 1; i < ring.Length; i++)
        {
            // A step of the whole 360° near a pole is an edge along it, as in Antarctica.
            double step = ring[i].X - ring[i - 1].X;
            joined[i].X = joined[i - 1].X + (Math.Abs(step) > 359.999 && Math.Abs(ring[i].Y) > 80 ? step : Math.IEEERemainder(step, 360));
        }

        double shift = centre + 360 * Math.Round((Box.Around(joined).CentreX - centre) / 360);
        return Array.ConvertAll(joined, point => (point.X - shift, point.Y));
    }

    /// <summary>Snyder (1987), Map Projections: A Working Manual, chapter 24.</summary>
    private static (double X, double Y) Azimuthal(double longitude, double latitude, double centre)
    {
        double across = Math.Cos(latitude) * Math.Cos(longitude);
        double k = Math.Sqrt(2 / Math.Max(1e-6, 1 + Math.Sin(centre) * Math.Sin(latitude) + Math.Cos(centre) * across));
        return (k * Math.Cos(latitude) * Math.Sin(longitude), -k * (Math.Cos(centre) * Math.Sin(latitude) - Math.Sin(centre) * across));
    }

    /// <summary>Šavrič, Patterson and Jenny (2019), The Equal Earth map projection.</summary>
    private static (double X, double Y) EqualEarth((double X, double Y) point)
    {
        const double A1 = 1.340264, A2 = -0.081106, A3 = 0.000893, A4 = 0.003796;
        double m = Math.Sqrt(3) / 2, theta = Math.Asin(m * Math.Sin(point.Y * Radian)), t2 = theta * theta, t6 = t2 * t2 * t2;
        return (point.X * Radian * Math.Cos(theta) / (m * (A1 + 3 * A2 * t2 + t6 * (7 * A3 + 9 * A4 * t2))), -theta * (A1 + A2 * t2 + t6 * (A3 + A4 * t2)));
    }
}
