using MathNet.Numerics.Interpolation;

namespace Graunt;

/// <summary>Brass's multipliers. Each column belongs to one fertility schedule, and can be found by P1/P2, P2/P3 or the schedule's mean age.</summary>
internal static class BrassTable
{
    private static readonly double[][] ByMothersAge =
    [
        [0.859, 0.890, 0.928, 0.977, 1.041, 1.129, 1.254, 1.425],
        [0.938, 0.959, 0.983, 1.010, 1.043, 1.082, 1.129, 1.188],
        [0.948, 0.962, 0.978, 0.994, 1.012, 1.033, 1.055, 1.081],
        [0.961, 0.975, 0.988, 1.002, 1.016, 1.031, 1.046, 1.063],
        [0.966, 0.982, 0.996, 1.011, 1.026, 1.040, 1.054, 1.069],
        [0.938, 0.955, 0.971, 0.988, 1.004, 1.021, 1.037, 1.052],
        [0.937, 0.953, 0.969, 0.986, 1.003, 1.021, 1.039, 1.057],
    ];

    public static Guide FirstRatio { get; } = new("P1/P2", [0.387, 0.330, 0.268, 0.205, 0.143, 0.090, 0.045, 0.014]);

    public static Guide SecondRatio { get; } = new("P2/P3", [0.616, 0.577, 0.535, 0.490, 0.441, 0.387, 0.330, 0.268]);

    public static Guide MeanAge { get; } = new("The mean age at childbirth", [24.7, 25.7, 26.7, 27.7, 28.7, 29.7, 30.7, 31.7]);

    /// <summary>Enters by P1/P2 for mothers aged 15-19, by P2/P3 for 20-34 and by the mean age for 35-49.</summary>
    public static Multiplier[] Multipliers(FertilityTiming timing, List<Note> notes) =>
    [
        .. Rows(..1, "15-19", FirstRatio, timing.FirstRatio, notes),
        .. Rows(1..4, "20-34", SecondRatio, timing.RequireSecondRatio(), notes),
        .. Rows(4.., "35-49", MeanAge, timing.MeanAge, notes),
    ];

    private static IEnumerable<Multiplier> Rows(Range rows, string mothers, Guide guide, double? index, List<Note> notes)
    {
        if (index is double value && guide.Covers(value))
        {
            return ByMothersAge[rows].Select(row => new Multiplier(LinearSpline.Interpolate(guide.Columns, row).Interpolate(value)));
        }

        notes.Add(index is null
            ? new($"no-index-{mothers}", $"{guide.Name} is not known, so Brass's table gives no multiplier for mothers aged {mothers}.")
            : Note.Warning($"outside-table-{mothers}", $"{guide.Outside(index.Value)}, so it gives no multiplier for mothers aged {mothers}."));
        return ByMothersAge[rows].Select(_ => new Multiplier(null));
    }

    /// <summary>A row of the table by which a column is found.</summary>
    internal sealed record Guide(string Name, double[] Columns)
    {
        public bool Covers(double index) => index >= Columns.Min() && index <= Columns.Max();

        public string Outside(double index) => Invariant($"{Name} is {index:0.###}, outside the range of Brass's table ({Columns.Min()} to {Columns.Max()})");
    }
}
