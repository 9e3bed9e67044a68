namespace Graunt;

/// <summary>The two gamma quantiles of a confidence level, on which exact limits for counts rest.</summary>
internal sealed record GammaLimits(double Confidence, GammaQuantile Lower, GammaQuantile Upper)
{
    private static GammaLimits? latest;

    public static GammaLimits Of(double confidence)
    {
        if (latest is GammaLimits known && known.Confidence == confidence)
        {
            return known;
        }

        double tail = Estimate.TailOf(confidence);
        return latest = new(confidence, new(tail), new(1 - tail));
    }

    /// <summary>Garwood's limits for a Poisson count, over a denominator.</summary>
    public Estimate Poisson(double count, double denominator = 1) => new(count / denominator, Lower.At(count) / denominator, Upper.At(count + 1) / denominator);
}
