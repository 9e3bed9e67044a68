namespace Graunt;

/// <summary>One of the five United Nations patterns for developing countries. Its ladder has a table for each year of life expectancy.</summary>
/// <param name="column">The pattern's place in <see cref="UnitedNationsCoefficients"/>.</param>
/// <param name="name">The short name.</param>
/// <param name="title">The pattern's name.</param>
internal sealed class UnitedNationsFamily(int column, string name, string title)
    : ModelFamily(name, $"United Nations {title}", "United Nations (1982). Model Life Tables for Developing Countries. Population Studies No. 77.")
{
    private const int LeastExpectancy = 20, MostExpectancy = 80;

    /// <summary>The five-year groups from 85 up that are added to find life expectancy there.</summary>
    private const int AddedGroups = 7;

    internal override int Rungs => MostExpectancy - LeastExpectancy + 1;

    private AgeGroups Ages => field ??= AgeGroups.Abridged(85);

    private protected override ModelSchedule Rung(int rung, Sex sex) => Schedule(LeastExpectancy + rung, sex);

    private protected override ModelLifeTable SolveForExpectancy(double expectancy, Sex sex) => Table(Schedule(expectancy, sex), expectancy - LeastExpectancy, sex);

    private protected override ModelLifeTable Table(ModelSchedule schedule, double position, Sex sex) => LeastExpectancy + position is >= 35 and <= 75
        ? new(this, sex, schedule)
        : new(this, sex, schedule, null, new Note(
            "model-extrapolated", "The United Nations published tables for life expectancies of 35 to 75 years; beyond them the pattern is extrapolated."));

    /// <summary>Both sexes together are the male and the female table of the same life expectancy, as in MORTPAK.</summary>
    private ModelSchedule Schedule(double expectancy, Sex sex) => ModelSchedule.For(sex, one =>
    {
        double[][] rows = one == Sex.Male ? UnitedNationsCoefficients.Male : UnitedNationsCoefficients.Female;
        return AtLoading(rows, ModelMath.Root(loading => expectancy - AtLoading(rows, loading, one).Expectancy, -10, 8), one);
    });

    private ModelSchedule AtLoading(double[][] rows, double loading, Sex sex)
    {
        double[] logits = Array.ConvertAll(rows, row => row[column] + loading * row[^1]);
        double rise = (logits[^1] - logits[^3]) / 2;
        double[] q = [.. logits.Concat(Enumerable.Range(1, AddedGroups).Select(step => logits[^1] + step * rise)).Select(ModelMath.FromLogit)];
        double[] rates = Array.ConvertAll(q, each => -Math.Log(1 - each) / 5);
        double[] factors = [.. q.Select((_, i) => i switch
        {
            0 => ChildSeparation.Infant(q[0], sex, CoaleDemenyRegion.West),
            1 => ChildSeparation.Child(q[0], sex, CoaleDemenyRegion.West),
            _ => i < 4 || i == q.Length - 1 ? 2.5 : Math.Max(1, ModelMath.YearsLived(rates, i)),
        })];

        double oldest = 0;
        for (int i = q.Length - 1; i >= rows.Length; i--)
        {
            oldest = q[i] * factors[i] + (1 - q[i]) * (5 + oldest);
        }

        return ModelSchedule.From(Ages, q, factors, _ => oldest, () => ModelMath.SplitChildhood(q));
    }
}
