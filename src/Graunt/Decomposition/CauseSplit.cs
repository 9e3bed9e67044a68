namespace Graunt;

/// <summary>Shares each age group's part of a gap in life expectancy among causes, in proportion to the changes in their death rates.</summary>
internal sealed class CauseSplit(MultipleDecrementTable from, MultipleDecrementTable to, AgeGroups ages)
{
    /// <summary>A relative change this small is rounding.</summary>
    private const double Noise = 1e-11;

    public IEnumerable<(string Cause, double[] Years)> Share(ImmutableArray<double> contributions, List<Note> notes)
    {
        // The last position holds the deaths that no listed cause takes.
        string[] causes = [.. from.Causes.Union(to.Causes).Where(cause => cause != ExpectancyDecomposition.OtherCauses), ExpectancyDecomposition.OtherCauses];
        double[][] before = RatesOf(from, causes), after = RatesOf(to, causes), years = new double[ages.Count][];
        List<AgeGroup> cancelling = [];
        for (int i = 0; i < ages.Count; i++)
        {
            years[i] = ShareAt(ages[i], contributions[i], before[i], after[i], cancelling);
        }

        if (cancelling.Count > 0)
        {
            notes.Add(new("changes-cancel",
                $"At age {string.Join(", ", cancelling)} the causes' changes cancel, so each was valued by the sensitivity of life expectancy to the death rate."));
        }

        bool hasRest = before.Concat(after).Any(rates => rates[^1] != 0);
        return causes.SkipLast(hasRest ? 0 : 1).Select((cause, c) => (cause, Array.ConvertAll(years, byCause => byCause[c])));
    }

    /// <summary>The death rate over a run of a table's groups, from a share of each group's deaths.</summary>
    private static double RateIn(LifeTable table, AgeGroup span, Func<int, double> share)
    {
        double alive = 1, deaths = 0, lived = 0;
        for (int i = table.Ages.IndexOf(span.Start); i < table.Ages.Count && span.Contains(table.Ages[i]); i++)
        {
            double q = table.Probabilities[i];
            deaths += alive * q * share(i);
            lived += alive * ((1 - q) * table.Ages.WidthOf(i) + q * table.SeparationFactors[i]);
            alive *= 1 - q;
        }

        return deaths / lived;
    }

    /// <summary>By age group, then by cause.</summary>
    private double[][] RatesOf(MultipleDecrementTable table, string[] causes)
    {
        HashSet<string> listed = [.. table.Causes];
        return [.. ages.Select(group =>
        {
            double[] rates = [.. causes.SkipLast(1).Select(cause => listed.Contains(cause) ? RateIn(table.Table, group, i => table.SharesOf(cause)[i]) : 0), 0];
            double all = RateIn(table.Table, group, _ => 1), rest = all - rates.Sum();
            rates[^1] = Math.Abs(rest) > Noise * all ? rest : 0;
            return rates;
        })];
    }

    private double[] ShareAt(AgeGroup group, double contribution, double[] before, double[] after, List<AgeGroup> cancelling)
    {
        double level = before.Sum() + after.Sum();
        double[] changes = [.. after.Zip(before, (second, first) => Math.Abs(second - first) > Noise * level ? second - first : 0)];
        double net = changes.Sum(), gross = changes.Sum(Math.Abs), perUnit = contribution / net;
        if (Math.Abs(net) > 0.1 * gross)
        {
            return Array.ConvertAll(changes, change => perUnit * change);
        }

        // nax also moves with the neighbouring groups' rates. Over a net change near 0, that trifle would be multiplied without bound.
        double sensitivity = gross > 0 ? Sensitivity(group) : 0;
        if (Math.Abs(net) > 1e-7 * gross && perUnit / sensitivity is > 0.5 and < 2)
        {
            return Array.ConvertAll(changes, change => perUnit * change);
        }

        if (gross > 0)
        {
            cancelling.Add(group);
        }

        double trifle = contribution - sensitivity * net;
        return [.. changes.Select((change, c) => sensitivity * change + (level > 0 ? trifle * (before[c] + after[c]) / level : 0))];
    }

    /// <summary>The change in a group's contribution for a unit of its death rate: the limit of their ratio.</summary>
    private double Sensitivity(AgeGroup group)
    {
        LifeTable Scaled(double factor) => to.Table.WithRates([.. to.Table.Rates.Select((rate, i) => group.Contains(to.Table.Ages[i]) ? factor * rate : rate)]);
        LifeTable low = Scaled(1 - 1e-4), high = Scaled(1 + 1e-4);
        double years = ArriagaTerms.Contribution(from.Table, high, ages.Start, group) - ArriagaTerms.Contribution(from.Table, low, ages.Start, group);
        double rise = RateIn(high, group, _ => 1) - RateIn(low, group, _ => 1);
        return rise > 0 ? years / rise : 0;
    }
}
