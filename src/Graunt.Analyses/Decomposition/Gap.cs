namespace Graunt.Analyses;

/// <summary>Parts of a gap by age. For a crude rate, each is the sum of a rate effect and a structure effect.</summary>
internal sealed record GapParts(IReadOnlyList<double> Contributions, IReadOnlyList<double>? RateEffects = null, IReadOnlyList<double>? StructureEffects = null)
{
    public static GapParts Of(CrudeRateDecomposition split) =>
        new([.. split.RateEffects.Zip(split.StructureEffects, (rate, structure) => rate + structure)], split.RateEffects, split.StructureEffects);
}

/// <summary>A decomposition of either measure, as the tables and charts take it.</summary>
internal sealed record Gap(AgeGroups Ages, double From, double To, GapParts Parts, IReadOnlyList<(string Cause, GapParts Parts)> Causes)
{
    public double Size => To - From;

    public static Gap InExpectancy(Pairs pairs, int pair, CauseRecipe recipe, List<Note> notes)
    {
        ExpectancyDecomposition split;
        if (recipe.HasCauses)
        {
            var (from, to) = pairs.Compute(pair, notes, group => recipe.Build(group, recipe.FiguresOf(group)));
            split = ExpectancyDecomposition.Between(from, to);
            NoteLoneCauses(from.Causes, to.Causes, notes);
        }
        else
        {
            var (from, to) = pairs.Compute(pair, notes, recipe.LifeTables.Build);
            split = ExpectancyDecomposition.Between(from, to);
        }

        notes.AddRange(split.Notes.AsSpan());
        if (split.Ages.Start > 0)
        {
            notes.Add(new("gap-from-age", $"The gap is in life expectancy at {split.Ages.Start}, the first age that both tables have."));
        }

        return new(split.Ages, split.First, split.Second, new(split.Contributions), [.. split.Causes.Select(cause => (cause, new GapParts(split.ContributionsOf(cause))))]);
    }

    public static Gap InCrudeRate(Pairs pairs, int pair, CauseRecipe recipe, List<Note> notes)
    {
        var (from, to) = pairs.Compute(pair, notes, group => Counts.Of(group, recipe));
        AgeGroups ages = from.Ages.CommonWith(to.Ages);
        if (!from.Ages.Equals(to.Ages))
        {
            notes.Add(new("common-ages", $"The two populations have different age groups, so both were summed to {ages}."));
        }

        if (ages.Start > 0 || !ages.IsOpen)
        {
            notes.Add(new("some-ages", $"The crude rates are those of ages {(ages.End is int end ? AgeGroup.Closed(ages.Start, end - ages.Start) : AgeGroup.Open(ages.Start))} alone."));
        }

        CrudeRateDecomposition Split(Func<Counts, IReadOnlyList<double>> deaths) => CrudeRateDecomposition.Between(
            ages, from.Ages.Sum(deaths(from), ages), from.Ages.Sum(from.Population, ages), to.Ages.Sum(deaths(to), ages), to.Ages.Sum(to.Population, ages));
        CrudeRateDecomposition all = Split(side => side.Deaths);
        notes.AddRange(all.Notes.AsSpan());
        NoteLoneCauses([.. from.Causes.Keys], [.. to.Causes.Keys], notes);
        List<(string Cause, GapParts Parts)> causes =
            [.. from.Causes.Keys.Union(to.Causes.Keys).Select(cause => (cause, GapParts.Of(Split(side => side.Causes.GetValueOrDefault(cause) ?? new double[side.Ages.Count]))))];
        return new(ages, all.First, all.Second, GapParts.Of(all), WithRest(causes, all));
    }

    private static List<(string, GapParts)> WithRest(List<(string Cause, GapParts Parts)> causes, CrudeRateDecomposition all)
    {
        double[] rate = [.. all.RateEffects.Select((effect, i) => effect - causes.Sum(cause => cause.Parts.RateEffects![i]))];
        double[] structure = [.. all.StructureEffects.Select((effect, i) => effect - causes.Sum(cause => cause.Parts.StructureEffects![i]))];
        return causes.Count > 0 && rate.Concat(structure).Any(rest => Math.Abs(rest) > 1e-12 * (all.First + all.Second))
            ? [.. causes, (ExpectancyDecomposition.OtherCauses, new(rate.Plus(structure), rate, structure))]
            : causes;
    }

    private static void NoteLoneCauses(IReadOnlyList<string> from, IReadOnlyList<string> to, List<Note> notes)
    {
        string[] lone = [.. from.Except(to).Concat(to.Except(from)).Select(Words.Quote)];
        if (lone.Length > 0)
        {
            notes.Add(Note.Warning("lone-causes", $"Only one population lists {Words.List(lone, most: 6)}, so the other was taken to have no such deaths. If the names merely differ, join them with --cause-map."));
        }
    }

    /// <summary>One side's deaths and population, corrected for completeness and pooled as asked.</summary>
    private sealed record Counts(AgeGroups Ages, IReadOnlyList<double> Deaths, IReadOnlyList<double> Population, OrderedDictionary<string, IReadOnlyList<double>> Causes)
    {
        public static Counts Of(Group group, CauseRecipe recipe)
        {
            LifeTableOptions options = recipe.LifeTables.OptionsFor(group);
            AgeGroups ages = options.OpenAge is int open ? group.Ages.WithOpenAge(open) : group.Ages;
            double[] population = group.Values(Roles.Population);
            IReadOnlyList<double> Deaths(IReadOnlyList<double> values) =>
                group.Ages.Sum([.. values.Select((value, i) => value * (recipe.Basis == Roles.Rate ? population[i] : 1) / options.Completeness)], ages);
            CauseFigures figures = recipe.HasCauses ? recipe.FiguresOf(group) : new([], group.Values(recipe.Basis));
            Counts counts = new(ages, Deaths(figures.All), group.Ages.Sum(population, ages),
                new(figures.Causes.Select(cause => KeyValuePair.Create(cause.Cause, Deaths(cause.Values)))));

            // Checked on its own here, where a fault can still be placed in this side's cells.
            CrudeRateDecomposition.Between(ages, counts.Deaths, counts.Population, counts.Deaths, counts.Population);
            return counts;
        }
    }
}
