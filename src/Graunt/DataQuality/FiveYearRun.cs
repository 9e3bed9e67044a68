namespace Graunt;

/// <summary>The unbroken run of closed five-year groups to which some counts can be summed.</summary>
/// <param name="Start">The first age, a multiple of 5.</param>
/// <param name="Counts">One count for each group; there may be none.</param>
internal sealed record FiveYearRun(int Start, double[] Counts)
{
    public int End => Start + 5 * Counts.Length;

    /// <summary>The longest run that begins at <paramref name="fromAge"/> or above.</summary>
    public static FiveYearRun Of(AgeGroups ages, IReadOnlyList<double> counts, int fromAge = 0)
    {
        FiveYearRun longest = new(fromAge, []);
        List<double> run = [];
        double sum = 0;
        int? start = null;
        for (int i = 0; i < ages.ClosedCount; i++)
        {
            if (start is null && ages[i].Start % 5 == 0 && ages[i].Start >= fromAge)
            {
                (start, sum, run) = (ages[i].Start, 0, []);
            }

            sum += counts[i];
            int? bound = start + 5 * (run.Count + 1);
            if (ages[i].End == bound)
            {
                run.Add(sum);
                sum = 0;
                longest = run.Count > longest.Counts.Length ? new(start!.Value, [.. run]) : longest;
            }
            else if (ages[i].End > bound)
            {
                start = null;
            }
        }

        return longest;
    }

    /// <summary>The groups that lie within these exact ages.</summary>
    public double[] Between(int from, int to) => Counts[((from - Start) / 5)..((to - Start) / 5)];
}
