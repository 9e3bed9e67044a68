using System.Text;

namespace Graunt.Analyses;

/// <summary>Censuses of a stable population with Siler mortality, spoilt in known ways.</summary>
internal static class SimulatedCensuses
{
    private const double Growth = 0.025;
    private const double YearlyBirths = 100_000;
    private const int StepsInYear = 20;
    private const int OldestAge = 115;

    public static Example HeapedAges { get; } = new(
        "simulated-heaped-ages",
        "Simulated: population and deaths by sex and single age, where 30% of ages from 13 up were rounded to a multiple of 5. "
        + "The true Whipple index is 100, and the true life expectancy is 61.2 years for females and 57.9 for males.",
        WriteHeapedAges);

    public static Example TwoCensuses { get; } = new(
        "simulated-two-censuses",
        "Simulated: females in censuses of 2010 and 2020, and their yearly deaths. The register truly holds 70% of deaths, "
        + "the first census 97% of people and the second all of them. The true life expectancy is 61.2 years.",
        WriteTwoCensuses);

    private static string WriteHeapedAges()
    {
        StringBuilder text = new("sex,age,population,deaths\n");
        foreach (Sex sex in (Sex[])[Sex.Male, Sex.Female])
        {
            var (people, deaths) = Stable(sex);
            Append(text, $"{sex.Name()},", AgeGroups.SingleYears(90), Heap(people), Heap(deaths));
        }

        return text.ToString();
    }

    private static string WriteTwoCensuses()
    {
        var (people, deaths) = Stable(Sex.Female);
        double rise = Math.Exp(10 * Growth), meanRise = (rise - 1) / (10 * Growth);
        double[] Times(double[] counts, double factor) => [.. counts.Select(count => count * factor)];
        StringBuilder text = new("sex,age,population1,population2,deaths\n");
        Append(text, "female,", AgeGroups.Abridged(85), Times(people, 0.97), Times(people, rise), Times(deaths, 0.7 * meanRise));
        return text.ToString();
    }

    private static void Append(StringBuilder text, string lead, AgeGroups ages, params double[][] columns)
    {
        var sums = Array.ConvertAll(columns, column => AgeGroups.SingleYears(OldestAge).Sum(column, ages));
        for (int i = 0; i < ages.Count; i++)
        {
            text.Append($"{lead}{ages[i]},").AppendJoin(',', sums.Select(column => (long)Math.Round(column[i]))).Append('\n');
        }
    }

    /// <summary>People and a year's deaths at each single age.</summary>
    private static (double[] People, double[] Deaths) Stable(Sex sex)
    {
        double scale = sex == Sex.Male ? 1.2 : 1;
        double Survivors(double age) => Math.Exp(-scale * (0.08 * (1 - Math.Exp(-1.5 * age)) + 0.002 * age + 0.0008 * (Math.Exp(0.092 * age) - 1)));
        (double[] people, double[] deaths) = (new double[OldestAge + 1], new double[OldestAge + 1]);
        for (int step = 0; step < people.Length * StepsInYear; step++)
        {
            double from = (double)step / StepsInYear, to = (step + 1.0) / StepsInYear, born = YearlyBirths * Math.Exp(-Growth * (from + to) / 2);
            people[step / StepsInYear] += born * Survivors((from + to) / 2) / StepsInYear;
            deaths[step / StepsInYear] += born * (Survivors(from) - Survivors(to));
        }

        return (people, deaths);
    }

    /// <summary>From age 13, 20% of ages go to the nearest multiple of 5, and 10% to the nearest multiple of 10.</summary>
    private static double[] Heap(double[] counts)
    {
        double[] heaped = [.. counts];
        for (int age = 13; age < 110; age++)
        {
            heaped[age] -= 0.3 * counts[age];
            heaped[(age + 2) / 5 * 5] += 0.2 * counts[age];
            heaped[(age + 4) / 10 * 10] += 0.05 * counts[age];
            heaped[(age + 5) / 10 * 10] += 0.05 * counts[age];
        }

        return heaped;
    }
}
