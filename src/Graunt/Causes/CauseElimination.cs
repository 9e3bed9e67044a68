namespace Graunt;

/// <summary>A life table with one cause of death removed or reduced, and the years that this gains. Causes are taken to act independently.</summary>
public sealed class CauseElimination
{
    private readonly LifeTable before, after;
    private readonly bool isFinite;

    internal CauseElimination(LifeTable table, string cause, IReadOnlyList<double> shares, double reduction, EliminationMethod method)
    {
        double[] kept = [.. shares.Select(share => 1 - reduction * share)];
        isFinite = kept[^1] > 1e-12;

        // The closed groups do not depend on the open one, so they still give the gain over a span.
        kept[^1] = isFinite ? kept[^1] : 1;
        (Cause, before) = (cause, table);
        after = method == EliminationMethod.Chiang ? ByChiang(table, kept) : table.WithRates([.. kept.Select((part, i) => part * table.Rates[i])]);
    }

    /// <summary>The cause that was removed.</summary>
    public string Cause { get; }

    /// <summary>The cause-deleted table; null where the cause takes every death in the open group, so that nobody there would die.</summary>
    public LifeTable? Table => isFinite ? after : null;

    /// <summary>The rise in life expectancy at an age at which a group begins; null where <see cref="Table"/> is.</summary>
    public double? GainAt(int age) => Table?.ExpectancyAt(age) - before.ExpectancyAt(age);

    /// <summary>The rise in the years lived between two exact ages at which groups begin, by someone alive at the first.</summary>
    public double GainBetween(int from, int to)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(to, from);
        double YearsLived(LifeTable table) => table.ExpectancyAt(from) - (1 - table.ProbabilityOfDying(from, to)) * table.ExpectancyAt(to);
        return YearsLived(after) - YearsLived(before);
    }

    private static LifeTable ByChiang(LifeTable table, double[] kept)
    {
        double[] rates = new double[kept.Length], factors = new double[kept.Length];
        for (int i = 0; i < table.Ages.ClosedCount; i++)
        {
            double n = table.Ages.WidthOf(i), q = table.Probabilities[i], reduced = 1 - Math.Pow(1 - q, kept[i]);

            // Those who die do so no earlier than before; rounding alone could say otherwise.
            double ratio = reduced > 0 ? Math.Min(1, kept[i] * q / reduced) : 1;
            factors[i] = Math.Max(0, n + ratio * (table.SeparationFactors[i] - n));
            rates[i] = kept[i] == 1 ? table.Rates[i] : reduced / (n * (1 - reduced) + factors[i] * reduced);
        }

        rates[^1] = kept[^1] * table.Rates[^1];
        return table.WithRates(rates, factors);
    }
}
