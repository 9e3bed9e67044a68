using MathNet.Numerics.Statistics;

namespace Graunt;

/// <summary>Hill's general growth balance: above any age, the entry rate less the growth rate is the true death rate.</summary>
internal static class GrowthBalance
{
    private const double LowestCorrelation = 0.9;

    public static CompletenessResult Fit(IntercensalCounts counts, AgeGroup ages)
    {
        int[] chosen = counts.Chosen(ages);
        counts.RequirePeople(chosen.Prepend(chosen[0] - 1));
        (double X, double Y)[] points = [.. Enumerable.Range(0, counts.Ages.ClosedCount).Select(i => i == 0 ? default : PointAt(counts, i))];
        double[] x = [.. chosen.Select(i => points[i].X)], y = [.. chosen.Select(i => points[i].Y)];

        // The reduced major axis, because both rates are measured with error.
        double slope = y.StandardDeviation() / x.StandardDeviation(), intercept = y.Mean() - slope * x.Mean(), ratio = Math.Exp(intercept * counts.Years);
        if (!(double.IsNormal(slope) && double.IsNormal(ratio)))
        {
            throw new MortalityDataException(
                Invariant($"No line can be fitted: from age {ages.Start} up there are no deaths, or the rates do not change with age."), "deaths");
        }

        var (first, second) = Coverages(ratio);
        return new()
        {
            Completeness = Math.Sqrt(first * second) / slope,
            RelativeCompleteness = 1 / slope,
            CensusRatio = ratio,
            Points = [.. points.Index().Where(point => point.Index > 0 && double.IsFinite(point.Item.X + point.Item.Y)).Select(point => new CompletenessPoint
            {
                Age = counts.Ages[point.Index].Start,
                IsUsed = chosen.Contains(point.Index),
                RecordedRate = point.Item.X,
                ImpliedRate = point.Item.Y,
                FittedRate = intercept + slope * point.Item.X,
            })],
            Notes = [.. Doubts(Correlation.Pearson(x, y), ratio)],
        };
    }

    /// <summary>Each census's coverage against the better one.</summary>
    public static (double First, double Second) Coverages(double ratio) => (Math.Min(1, ratio), Math.Min(1, 1 / ratio));

    private static (double X, double Y) PointAt(IntercensalCounts counts, int i)
    {
        double first = counts.First[i..].Sum(), second = counts.Second[i..].Sum();
        double people = Math.Sqrt(first * second), birthdays = Math.Sqrt(counts.First[i - 1] * counts.Second[i]) / 5;
        return (counts.Deaths[i..].Sum() / people, (birthdays - (second - first) / counts.Years) / people);
    }

    private static IEnumerable<Note> Doubts(double correlation, double ratio)
    {
        if (correlation < LowestCorrelation)
        {
            yield return Note.Warning(
                "poor-line",
                Invariant($"The growth balance points are far from a rising line (correlation {correlation:F2}), so its results are unreliable. Migration or misreported ages can cause this; try other ages."));
        }

        if (ratio is < 0.9 or > 1.1)
        {
            yield return Note.Warning("census-ratio", Invariant(
                $"The first census seems to cover {ratio:F2} times as much as the second. So large a gap often means migration, a changed boundary or wrong dates."));
        }
    }
}
