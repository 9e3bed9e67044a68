namespace Graunt;

/// <summary>One of Coale and Demeny's four regional families. Level 1 has a female life expectancy of 20, and each level adds 2.5 years.</summary>
public sealed class CoaleDemenyFamily : ModelFamily
{
    internal const string Source = "Coale, A. J. and Demeny, P. (1966). Regional Model Life Tables and Stable Populations. Princeton University Press.";

    private const int Levels = 25;


    internal CoaleDemenyFamily(CoaleDemenyRegion region, string name, string title)
        : base(name, $"Coale-Demeny {title}", Source) => Region = region;

    internal CoaleDemenyRegion Region { get; }

    internal override int Rungs => Levels;

    private CoaleDemenyRecipe Recipe => field ??= new(Region);

    /// <summary>The table at a level from 1 to 25, interpolated linearly between whole levels.</summary>
    public ModelLifeTable AtLevel(double level, Sex sex) => level is >= 1 and <= Levels
        ? OnLadder(level - 1, sex)
        : throw new MortalityDataException(Invariant($"There is no level {level}: the Coale-Demeny tables run from level 1 to level {Levels}."), "level");

    private protected override ModelSchedule Rung(int rung, Sex sex) => Recipe.At(Recipe.IndexOf(rung + 1), sex, isTopLevel: rung == Levels - 1);

    private protected override ModelLifeTable SolveForExpectancy(double expectancy, Sex sex)
    {
        // The top level is closed by another rule, so no index leads up to it.
        double next = Rung(Levels - 2, sex).Expectancy;
        if (expectancy > next)
        {
            return OnLadder(Levels - 2 + (expectancy - next) / (Rung(Levels - 1, sex).Expectancy - next), sex);
        }

        double index = ModelMath.Root(z => Recipe.At(z, sex).Expectancy - expectancy, Recipe.IndexOf(1), Recipe.IndexOf(Levels - 1));
        return Table(Recipe.At(index, sex), Math.Max(0, (Recipe.At(index, Sex.Female).Expectancy - 20) / 2.5), sex);
    }

    private protected override ModelLifeTable Table(ModelSchedule schedule, double position, Sex sex) => new(this, sex, schedule, position + 1);
}
