namespace Graunt.Reports;

/// <summary>How the curves of one name are drawn. The dash and the shape tell them apart where colour is lost.</summary>
internal sealed record CurvePen(string Colour, string? Dash, Shape Shape)
{
    private const double LineWidth = 1.9, Tolerance = 0.1;
    private const string Dashed = "6 4";
    private const int MostMarkersOnLine = 60;

    /// <summary>A pen for each name. Where a dashed line has a meaning of its own, the others stay solid.</summary>
    public static OrderedDictionary<string, CurvePen> For(IReadOnlyList<Curve> curves)
    {
        bool dashesAreFree = curves.All(curve => curve.Mark != Mark.DashedLine);
        OrderedDictionary<string, CurvePen> pens = [];
        int[] colours = Palette.Assign([.. curves.Select(curve => curve.Name).Distinct()]);
        int lines = 0, shapes = 0;
        foreach (var named in curves.GroupBy(curve => curve.Name))
        {
            bool marked = named.Any(curve => HasMarkers(curve.Mark));
            bool plain = !marked || named.Any(curve => curve.Mark == Mark.LineAndPoints && curve.X.Count > MostMarkersOnLine);
            pens[named.Key] = new(Palette.Stroke(colours[pens.Count]), dashesAreFree && plain ? Palette.Dash(lines++) : null, Palette.ShapeOf(marked ? shapes++ : 0));
        }

        return pens;
    }

    /// <summary>The unbroken stretches of a curve, as positions in it.</summary>
    public static IEnumerable<int[]> Runs(Curve curve, Func<int, bool> isDrawn)
    {
        for (int start = 0, count = Math.Min(curve.X.Count, curve.Y.Count); start < count; start++)
        {
            if (Enumerable.Range(start, count - start).TakeWhile(isDrawn).ToArray() is { Length: > 0 } run)
            {
                yield return run;
                start += run.Length;
            }
        }
    }

    public void DrawLimits(Canvas canvas, Curve curve, Plane plane)
    {
        if (curve is not { Lower: { } lower, Upper: { } upper })
        {
            return;
        }

        foreach (int[] run in Runs(curve, i => i < Math.Min(lower.Count, upper.Count) && plane.Shows(curve.X[i], curve.Y[i])
            && !double.IsNaN(lower[i]) && !double.IsNaN(upper[i])))
        {
            (double X, double Y)[] Edge(IReadOnlyList<double> limits) => [.. run.Select(i => plane.At(curve.X[i], limits[i]))];
            if (HasLine(curve.Mark) && run.Length > 1)
            {
                canvas.Band([.. Geometry.Thin(Edge(upper), Tolerance), .. Geometry.Thin(Edge(lower), Tolerance).Reverse()], Colour);
            }
            else
            {
                canvas.Stroke(string.Concat(Edge(lower).Zip(Edge(upper), (from, to) => Geometry.Trace([from, to])).Distinct()), Colour, 1.2, opacity: 0.7);
            }
        }
    }

    public void Draw(Canvas canvas, Curve curve, Plane plane)
    {
        (double X, double Y)[][] runs = plane.Runs(curve);
        if (HasLine(curve.Mark))
        {
            canvas.Stroke(Plane.Trace(runs, Tolerance), Colour, LineWidth, curve.Mark == Mark.DashedLine ? Dashed : Dash);
        }

        // A point with no neighbour makes no line, so it is always marked.
        int count = runs.Sum(run => run.Length);
        bool marksAll = HasMarkers(curve.Mark) && !(HasLine(curve.Mark) && count > MostMarkersOnLine);
        double largest = plane.Box.Width switch { < 170 => 2.1, < 250 => 2.7, _ => 3.4 }, grain = count > 2000 ? 3 : 1;
        double radius = Math.Clamp(marksAll ? plane.Box.Width / Math.Max(1, count) / 2.4 : 2.4, 1.9, largest);
        foreach (var (x, y) in runs.Where(run => marksAll || run.Length == 1).SelectMany(run => run)
            .DistinctBy(point => ((int)(point.X / grain), (int)(point.Y / grain))))
        {
            canvas.Marker(x, y, Shape, Colour, radius, hollow: curve.Mark == Mark.HollowPoints);
        }
    }

    public void DrawKey(Canvas canvas, Box box, IReadOnlyList<Curve> curves)
    {
        if (curves.Any(curve => HasLine(curve.Mark) && curve.Lower is not null))
        {
            canvas.Band([(box.Left, box.Top), (box.Right, box.Top), (box.Right, box.Bottom), (box.Left, box.Bottom)], Colour);
        }

        if (curves.Where(curve => HasLine(curve.Mark)).ToArray() is { Length: > 0 } lines)
        {
            canvas.Line(box.Left, box.CentreY, box.Right, box.CentreY, Colour, LineWidth, lines.All(curve => curve.Mark == Mark.DashedLine) ? Dashed : Dash);
        }

        if (curves.Where(curve => HasMarkers(curve.Mark) && !(HasLine(curve.Mark) && curve.X.Count > MostMarkersOnLine)).ToArray() is { Length: > 0 } points)
        {
            canvas.Marker(box.CentreX, box.CentreY, Shape, Colour, hollow: points.All(curve => curve.Mark == Mark.HollowPoints));
        }
    }

    public static bool HasLine(Mark mark) => mark is not (Mark.Points or Mark.HollowPoints);

    private static bool HasMarkers(Mark mark) => mark is not (Mark.Line or Mark.DashedLine);
}

/// <summary>A panel with two numeric axes.</summary>
internal sealed record Plane(Scale X, Scale Y, Box Box)
{
    public static string Trace((double X, double Y)[][] runs, double tolerance) =>
        string.Concat(runs.Where(run => run.Length > 1).Select(run => Geometry.Trace(Geometry.Thin(run, tolerance))));

    public bool Shows(double x, double y) => Scale.Shows(X.Axis, x) && Scale.Shows(Y.Axis, y);

    public (double X, double Y) At(double x, double y) => (X.X(x, Box), Y.Y(y, Box));

    /// <summary>A curve in pixels, broken where a value is missing.</summary>
    public (double X, double Y)[][] Runs(Curve curve) =>
        [.. CurvePen.Runs(curve, i => Shows(curve.X[i], curve.Y[i])).Select(run => Array.ConvertAll(run, i => At(curve.X[i], curve.Y[i])))];
}
