namespace Graunt;

/// <summary>A formula that evens out misreported ages in five-year groups. Groups that it cannot reach keep their counts.</summary>
public sealed class AgeSmoother
{
    private const string ArriagaSource = "Arriaga, E. E. (1994). Population Analysis with Microcomputers. US Bureau of the Census.";
    private const string ThreeDecades = "three whole decades of age (such as 0-29) in closed groups of five years or less";

    private readonly Func<FiveYearRun, double[]?> formula;

    private AgeSmoother(string name, string description, ImmutableArray<string> sources, Func<FiveYearRun, double[]?> formula, string needs = ThreeDecades) =>
        (Name, Description, Sources, this.formula, Needs) = (name, description, sources, formula, needs);

    /// <summary>Divides each inner decade by the ratio of its neighbours. It is never negative.</summary>
    public static AgeSmoother CarrierFarrag { get; } = new(
        "carrier-farrag",
        "the Carrier-Farrag ratio formula, which keeps each decade's total and leaves the first and last decades as reported",
        ["Carrier, N. H. and Farrag, A. M. (1959). The reduction of errors in census populations for statistically underdeveloped countries. Population Studies 12(3).",
            ArriagaSource],
        run => ByDecades(run, (v, i) => IsInner(v, i) && v[i - 1] + v[i + 1] > 0 ? v[i] / (1 + Math.Pow(v[i - 1] / v[i + 1], 0.25)) : null));

    /// <summary>Divides each inner decade along a parabola through it and its neighbours.</summary>
    public static AgeSmoother KarupKingNewton { get; } = new(
        "karup-king-newton",
        "the Karup-King-Newton formula, which keeps each decade's total and leaves the first and last decades as reported",
        [ArriagaSource],
        run => ByDecades(run, (v, i) => IsInner(v, i) ? v[i] / 2 - (v[i - 1] - v[i + 1]) / 16 : null));

    /// <summary>Divides every decade, the first and the last too.</summary>
    public static AgeSmoother Arriaga { get; } = new(
        "arriaga", "Arriaga's formula, which keeps each decade's total", [ArriagaSource], run => ByDecades(run, ArriagaSecondHalf));

    /// <summary>A moving average of five groups. The total is not kept.</summary>
    public static AgeSmoother UnitedNations { get; } = new(
        "un",
        "the United Nations moving average of five groups, which leaves two groups at each end as reported and does not keep the total",
        [ArriagaSource],
        run => MovingAverage(run.Counts),
        "5 closed five-year groups");

    /// <summary>Averages neighbouring decades and then divides them as <see cref="Arriaga"/> does. It also removes real bulges.</summary>
    public static AgeSmoother Strong { get; } = new(
        "strong",
        "Arriaga's strong smoothing, which averages neighbouring decades before it divides them, and keeps the total",
        [ArriagaSource],
        run => ByDecades(run, ArriagaSecondHalf, AverageDecades));

    /// <summary>Every formula.</summary>
    public static ImmutableArray<AgeSmoother> All { get; } = [CarrierFarrag, KarupKingNewton, Arriaga, UnitedNations, Strong];

    /// <summary>A short name, such as <c>arriaga</c>.</summary>
    public string Name { get; }

    /// <summary>The formula in words.</summary>
    public string Description { get; }

    /// <summary>The works that define it.</summary>
    public ImmutableArray<string> Sources { get; }

    internal string Needs { get; }

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <summary>Null where there are too few groups.</summary>
    internal double[]? Apply(FiveYearRun run) => formula(run);

    private static bool IsInner(double[] decades, int i) => i > 0 && i < decades.Length - 1;

    /// <summary>Decades begin at multiples of 10, so a group left over at either end stays as it is.</summary>
    private static double[]? ByDecades(FiveYearRun run, Func<double[], int, double?> secondHalf, Func<double[], double[]>? prepare = null)
    {
        double[] groups = [.. run.Counts];
        int first = run.Start % 10 / 5, count = (groups.Length - first) / 2;
        if (count < 3)
        {
            return null;
        }

        double[] decades = [.. Enumerable.Range(0, count).Select(i => groups[first + 2 * i] + groups[first + 2 * i + 1])];
        decades = prepare?.Invoke(decades) ?? decades;
        for (int i = 0; i < count; i++)
        {
            if (secondHalf(decades, i) is double half)
            {
                (groups[first + 2 * i], groups[first + 2 * i + 1]) = (decades[i] - half, half);
            }
        }

        return groups;
    }

    private static double? ArriagaSecondHalf(double[] v, int i) =>
        IsInner(v, i) ? (-v[i - 1] + 11 * v[i] + 2 * v[i + 1]) / 24
        : i == 0 ? (8 * v[0] + 5 * v[1] - v[2]) / 24
        : v[i] - (8 * v[i] + 5 * v[i - 1] - v[i - 2]) / 24;

    private static double[] AverageDecades(double[] v)
    {
        double[] inner = [.. Enumerable.Range(1, v.Length - 2).Select(i => (v[i - 1] + 2 * v[i] + v[i + 1]) / 4)];
        double scale = inner.Sum() > 0 ? v[1..^1].Sum() / inner.Sum() : 0;
        return [v[0], .. inner.Select(count => count * scale), v[^1]];
    }

    private static double[]? MovingAverage(double[] g) => g.Length < 5 ? null
        : [.. g.Select((count, i) => i < 2 || i >= g.Length - 2 ? count : (-g[i - 2] + 4 * g[i - 1] + 10 * count + 4 * g[i + 1] - g[i + 2]) / 16)];
}
