namespace Graunt;

/// <summary>The population that unchanging mortality and a steady growth rate lead to (Lotka). With no growth it is the life table's own.</summary>
public sealed class StablePopulation
{
    private StablePopulation(LifeTable table, double growth)
    {
        double[] middles = [.. table.Ages.Select((age, i) => age.Start + (age.IsOpen ? table.Expectancies[i] : table.Ages.WidthOf(i) / 2))];
        double[] people = [.. middles.Select((age, i) => Math.Exp(-growth * age) * table.PersonYears[i] / table.Survivors[0])];
        double total = people.Sum();
        if (!double.IsFinite(total))
        {
            throw new MortalityDataException($"The death rate at {table.Ages[^1]} is too low for a shrinking population. Check it, or pool the oldest ages.", "nmx", table.Ages[^1]);
        }

        (Table, Growth, BirthRate) = (table, growth, 1 / total);
        Shares = [.. people.Select(count => count / total)];
        MeanAge = Shares.Zip(middles, (share, age) => share * age).Sum();
    }

    /// <summary>The mortality that it lives under.</summary>
    public LifeTable Table { get; }

    /// <summary>Each age group's share of the population, for the ages of <see cref="Table"/>.</summary>
    public ImmutableArray<double> Shares { get; }

    /// <summary>r, the yearly growth rate.</summary>
    public double Growth { get; }

    /// <summary>Births a year per person.</summary>
    public double BirthRate { get; }

    /// <summary>Deaths a year per person.</summary>
    public double DeathRate => BirthRate - Growth;

    /// <summary>The mean age of the living.</summary>
    public double MeanAge { get; }

    /// <summary>The daughters that a woman would bear if she lived through childbearing; null unless fertility was given.</summary>
    public double? GrossReproductionRate { get; private init; }

    /// <summary>The daughters that a newborn girl can expect; null unless fertility was given.</summary>
    public double? NetReproductionRate { get; private init; }

    /// <summary>The years in which the population grows by its net reproduction rate; null unless fertility was given.</summary>
    public double? GenerationLength { get; private init; }

    /// <summary>The stable population that grows at a yearly rate, such as 0.025; by default the stationary one.</summary>
    public static StablePopulation FromGrowth(LifeTable table, double growth = 0)
    {
        RequireBirth(table);
        Checks.Require(growth is >= -1 and <= 1, "growth", $"The growth rate is {growth}, but it must be a yearly share: 2.5% is 0.025.");
        return new(table, growth);
    }

    /// <summary>The stable population of women, at the intrinsic growth rate that solves Lotka's equation.</summary>
    /// <param name="table">Women's life table.</param>
    /// <param name="ages">The age groups of the fertility rates, such as 15-19 to 45-49.</param>
    /// <param name="fertility">Births of both sexes a year per woman.</param>
    /// <param name="sexRatio">Boys born for each girl.</param>
    public static StablePopulation FromFertility(LifeTable table, AgeGroups ages, IReadOnlyList<double> fertility, double sexRatio = 1.05)
    {
        RequireBirth(table);
        Checks.Require(sexRatio is >= 0 and <= 10, "sex_ratio", $"The sex ratio is {sexRatio}, but it must be boys for each girl, such as 1.05.");
        NetMaternity maternity = new(table, ages, fertility, sexRatio);
        double growth = maternity.IntrinsicGrowth();
        return new(table, growth)
        {
            GrossReproductionRate = maternity.Gross,
            NetReproductionRate = maternity.Net,
            GenerationLength = Math.Abs(growth) > 1e-9 ? Math.Log(maternity.Net) / growth : maternity.MeanAge,
        };
    }

    private static void RequireBirth(LifeTable table)
    {
        ArgumentNullException.ThrowIfNull(table);
        if (table.Ages.Start > 0)
        {
            throw new MortalityDataException($"A stable population needs mortality from birth, but the first age group is {table.Ages[0]}. Add the younger ages.", "age", table.Ages[0]);
        }
    }
}
