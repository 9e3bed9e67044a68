namespace Graunt;

/// <summary>Turns deaths or rates by cause into shares on a life table's own ages, which may have been pooled or extended.</summary>
internal sealed class CauseShares
{
    private readonly AgeGroups ages;
    private readonly OrderedDictionary<string, double[]> byCause = [];
    private readonly double[] totals;
    private readonly bool areRates;

    public CauseShares(AgeGroups ages, IEnumerable<(string Cause, IReadOnlyList<double> Values)> causes, IReadOnlyList<double>? allCauses, bool areRates)
    {
        ArgumentNullException.ThrowIfNull(ages);
        ArgumentNullException.ThrowIfNull(causes);
        (this.ages, this.areRates) = (ages, areRates);
        foreach (var (cause, values) in causes)
        {
            if (!byCause.TryAdd(cause, Checks.NonNegative(ages, values, Quantity)))
            {
                throw new ArgumentException($"The cause \"{cause}\" is given twice.", nameof(causes));
            }
        }

        totals = allCauses is null ? [.. ages.Select((_, i) => byCause.Values.Sum(values => values[i]))] : Checks.NonNegative(ages, allCauses, Quantity);
        CheckTotals();
    }

    public IEnumerable<string> Causes => byCause.Keys;

    private string Quantity => areRates ? "nmx" : "deaths";

    public Dictionary<string, ImmutableArray<double>> On(LifeTable table, List<Note> notes)
    {
        if (ages.Start > table.Ages.Start)
        {
            throw new MortalityDataException($"The causes begin at age {ages[0]}, but the life table at {table.Ages[0]}.", "age", ages[0]);
        }

        Range[] sources = SourcesOf(table, notes);
        double[] weights = areRates && sources.Any(source => source.End.Value - source.Start.Value > 1) ? PersonYears(table) : [.. ages.Select(_ => 1.0)];
        double Amount(double[] values, Range source)
        {
            double sum = 0;
            for (int i = source.Start.Value; i < source.End.Value; i++)
            {
                sum += weights[i] * values[i];
            }

            return sum;
        }

        double[] all = Array.ConvertAll(sources, source => Amount(totals, source));
        Dictionary<string, ImmutableArray<double>> shares = byCause.ToDictionary(
            cause => cause.Key,
            cause => sources.Select((source, i) => all[i] > 0 ? Math.Min(1, Amount(cause.Value, source) / all[i]) : 0).ToImmutableArray());
        NoteCoverage(notes, covered: areRates
            ? shares.Values.Sum(parts => parts.Zip(table.Deaths, (share, deaths) => share * deaths).Sum()) / table.Survivors[0]
            : byCause.Values.Sum(values => values.Sum()) / totals.Sum());
        return shares;
    }

    private void CheckTotals()
    {
        if (byCause.Count == 0 || !totals.Any(total => total > 0))
        {
            throw new MortalityDataException("No cause has any deaths, so the life table's cannot be shared among causes.", Quantity);
        }

        foreach (var (cause, values) in byCause)
        {
            for (int i = 0; i < values.Length; i++)
            {
                if (values[i] > totals[i] * (1 + 1e-6))
                {
                    throw new MortalityDataException(
                        Invariant($"At age {ages[i]}, \"{cause}\" has {values[i]:G6}, which is more than all causes together ({totals[i]:G6}). Correct one of them."),
                            Quantity, ages[i]);
                }
            }
        }
    }

    /// <summary>For each of the table's groups, the given groups that its shares come from.</summary>
    private Range[] SourcesOf(LifeTable table, List<Note> notes)
    {
        Range[] sources = new Range[table.Ages.Count];
        List<AgeGroup> borrowing = [];
        int Holding(double age) => ages.IndexContaining(age) is int index and >= 0 ? index : ages.Count - 1;
        for (int i = 0; i < sources.Length; i++)
        {
            // Ages that were pooled on request stay pooled, even where the table was then extended.
            AgeGroup group = table.Options.OpenAge is int open && table.Ages[i].Start >= open ? AgeGroup.Open(open) : table.Ages[i];
            int first = Holding(group.Start), end = Holding(group.End - 1 ?? double.MaxValue) + 1;
            if (table.Rates[i] > 0 && !totals.AsSpan(first..end).ContainsAnyExcept(0))
            {
                first = Array.FindLastIndex(totals, first, total => total > 0) is int younger and >= 0 ? younger : Array.FindIndex(totals, total => total > 0);
                end = first + 1;
                borrowing.Add(table.Ages[i]);
            }

            sources[i] = first..end;
        }

        if (borrowing.Count > 0)
        {
            notes.Add(new("shares-borrowed", $"No deaths by cause are given at age {string.Join(", ", borrowing)}, so the causes' shares of a neighbouring age were used."));
        }

        if (table.Ages[^1].Start > ages[^1].Start)
        {
            notes.Add(new("shares-extended", $"The causes' shares at the oldest ages given were kept up to {table.Ages[^1]}."));
        }

        return sources;
    }

    /// <summary>Rates are pooled by the years that the unpooled table lives in each group, so that pooling leaves a cause's deaths as they were.</summary>
    private double[] PersonYears(LifeTable table)
    {
        LifeTable unpooled = LifeTable.FromRates(ages, totals, table.Options with
        {
            OpenAge = null,
            ExtendTo = ages.End is int end ? Math.Max(end, table.Options.ExtendTo ?? 0) : null,
            SeparationFactors = table.Options.SeparationFactors?.Count == ages.Count ? table.Options.SeparationFactors : null,
        });
        return [.. unpooled.PersonYears.Take(ages.Count - 1), unpooled.PersonYearsAbove[ages.Count - 1]];
    }

    private void NoteCoverage(List<Note> notes, double covered)
    {
        string whole = areRates ? "the life table's deaths" : "all deaths";
        if (covered > 1.005)
        {
            notes.Add(Note.Warning("causes-overlap",
                Invariant($"The causes add up to {covered:0.#%} of {whole}, so some hold others. Each cause's own figures stand, but they cannot be summed.")));
        }
        else if (covered < 1 - 1e-4)
        {
            notes.Add(new("causes-partial", Invariant($"The causes listed leave {1 - covered:0.##%} of {whole} to other causes, which stay in the table.")));
        }
    }
}
