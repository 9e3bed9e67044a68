namespace Graunt;

/// <summary>A model's survivors and person-years on a radix of 1. Both are linear in a mixture, as of two sexes or two levels.</summary>
internal sealed class ModelSchedule
{
    private readonly double[] survivors, personYears;
    private readonly Func<double[]> splitChildhood;
    private double[]? childSurvivors;

    private ModelSchedule(AgeGroups ages, double[] survivors, double[] personYears, Func<double[]> splitChildhood) =>
        (Ages, this.survivors, this.personYears, this.splitChildhood) = (ages, survivors, personYears, splitChildhood);

    public AgeGroups Ages { get; }

    public double Expectancy => personYears.Sum();

    /// <summary>l(2), l(3) and l(4), which an abridged table lacks.</summary>
    private double[] ChildSurvivors => childSurvivors ??= splitChildhood();

    /// <summary>Makes a schedule from nqx and nax.</summary>
    /// <param name="ages">Abridged age groups.</param>
    /// <param name="probabilities">nqx of the closed groups.</param>
    /// <param name="factors">nax of the closed groups.</param>
    /// <param name="openExpectancy">Life expectancy in the open group, from the share of births that reach it.</param>
    /// <param name="splitChildhood">Gives l(2), l(3) and l(4).</param>
    public static ModelSchedule From(AgeGroups ages, double[] probabilities, double[] factors, Func<double, double> openExpectancy, Func<double[]> splitChildhood)
    {
        double[] alive = new double[ages.Count], lived = new double[ages.Count];
        alive[0] = 1;
        for (int i = 0; i < ages.ClosedCount; i++)
        {
            alive[i + 1] = alive[i] * (1 - probabilities[i]);
            lived[i] = ages.WidthOf(i) * alive[i + 1] + factors[i] * (alive[i] - alive[i + 1]);
        }

        lived[^1] = alive[^1] * openExpectancy(alive[^1]);
        return new(ages, alive, lived, splitChildhood);
    }

    /// <summary>One sex's schedule, or the two mixed at 105 boys to 100 girls.</summary>
    public static ModelSchedule For(Sex sex, Func<Sex, ModelSchedule> oneSex) =>
        sex == Sex.Both ? oneSex(Sex.Female).MixedWith(oneSex(Sex.Male), ChildSeparation.MaleShareOfBirths) : oneSex(sex);

    public ModelSchedule MixedWith(ModelSchedule other, double share)
    {
        double[] Mix(double[] own, double[] others) => [.. own.Zip(others, (a, b) => a + share * (b - a))];
        return new(Ages, Mix(survivors, other.survivors), Mix(personYears, other.personYears), () => Mix(ChildSurvivors, other.ChildSurvivors));
    }

    public double SurvivalTo(int age) => age is >= 2 and <= 4 ? ChildSurvivors[age - 2]
        : Ages.IndexOf(age) is int index and >= 0 ? survivors[index]
        : throw new ArgumentOutOfRangeException(nameof(age), age, Invariant($"The model has ages 0 to 5, and then every fifth age to {Ages[^1].Start}."));

    public double ProbabilityOfDying(int from, int to) => 1 - SurvivalTo(to) / SurvivalTo(from);

    public LifeTable ToLifeTable(Sex sex, double radix)
    {
        double Factor(int i) => Ages[i].IsOpen
            ? personYears[i] / survivors[i]
            : (personYears[i] - Ages.WidthOf(i) * survivors[i + 1]) / (survivors[i] - survivors[i + 1]);
        return LifeTable.FromSurvivors(Ages, survivors, new() { Sex = sex, Radix = radix, SeparationFactors = [.. Enumerable.Range(0, Ages.Count).Select(Factor)] });
    }
}
