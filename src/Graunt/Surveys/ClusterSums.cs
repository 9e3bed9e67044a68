using System.Runtime.InteropServices;

namespace Graunt;

/// <summary>Weighted sums kept by cluster. Every survey estimate is a function of them, so the jackknife only has to subtract.</summary>
internal sealed class ClusterSums(int width)
{
    private const long NoCluster = long.MinValue;

    private readonly Dictionary<long, double[]> byCluster = [];

    /// <summary>An estimate from the sums; NaN where it does not exist.</summary>
    public delegate double Statistic(ReadOnlySpan<double> sums);

    public int ClusterCount => byCluster.Count - (byCluster.ContainsKey(NoCluster) ? 1 : 0);

    public int FirstInterview { get; private set; } = int.MaxValue;

    /// <summary>The sums to which a respondent adds; null where her weight is 0.</summary>
    public double[]? Enter(SurveyRespondent respondent)
    {
        if (Checks.NonNegative(respondent.Weight, "weight") == 0)
        {
            return null;
        }

        FirstInterview = Math.Min(FirstInterview, respondent.InterviewMonth);
        return CollectionsMarshal.GetValueRefOrAddDefault(byCluster, respondent.Cluster ?? NoCluster, out _) ??= new double[width];
    }

    /// <summary>Summed cluster by cluster, so that taking out the only cluster with a value leaves exactly 0.</summary>
    public double[] Total()
    {
        double[] total = new double[width];
        foreach (double[] sums in byCluster.Values)
        {
            for (int i = 0; i < width; i++)
            {
                total[i] += sums[i];
            }
        }

        return total;
    }

    /// <summary>The estimate, with its jackknife limits where a level is given. A note says why they are missing.</summary>
    public Estimate? EstimateOf(Statistic statistic, double[] total, double? confidence, List<Note> notes)
    {
        double value = statistic(total);
        if (double.IsNaN(value))
        {
            return null;
        }

        if (confidence is not double level)
        {
            return new(value, double.NaN, double.NaN);
        }

        double error = byCluster.ContainsKey(NoCluster) || ClusterCount < 2 ? double.NaN : StandardError(statistic, total, value);
        Estimate estimate = Estimate.FromStandardError(value, error, level);
        if (double.IsNaN(error))
        {
            notes.Add(Note.Warning("no-standard-error", WhyNoError()));
            return estimate with { StandardError = null };
        }

        return estimate with { Lower = Math.Max(0, estimate.Lower) };
    }

    private double StandardError(Statistic statistic, double[] total, double value)
    {
        Span<double> rest = stackalloc double[width];
        double squares = 0;
        foreach (double[] sums in byCluster.Values)
        {
            for (int i = 0; i < width; i++)
            {
                rest[i] = total[i] - sums[i];
            }

            double gap = statistic(rest) - value;
            squares += gap * gap;
        }

        return Math.Sqrt((ClusterCount - 1.0) / ClusterCount * squares);
    }

    private string WhyNoError() =>
        byCluster.ContainsKey(NoCluster) ? "There are no standard errors: the jackknife needs the sampling cluster of every respondent."
        : ClusterCount < 2 ? "There are no standard errors: the jackknife needs at least two clusters, and there is only one."
        : "Some standard errors are missing: at some age everyone at risk is in one cluster, so the jackknife cannot leave it out.";
}
