using System.Text;

namespace Graunt.Analyses;

/// <summary>An imagined country whose death rate from each cause is a known curve of age, so that every result has a true value.</summary>
internal static class SimulatedCauses
{
    /// <summary>Each cause's hazard for women in 2000, and its multiples for men and for 2020.</summary>
    private static readonly (string Name, Func<double, double> Hazard, double Male, double Later)[] Curves =
    [
        ("Childhood diseases", age => 0.1 * Math.Exp(-2 * age) + 0.004 * Math.Exp(-0.4 * age), 1.15, 0.4),
        ("Infections", age => 0.02 * Math.Exp(-0.6 * age) + 0.0005 + 0.00004 * Math.Exp(0.075 * age), 1.1, 0.5),
        ("Circulatory diseases", age => 0.000012 * Math.Exp(0.1 * age), 1.35, 0.85),
        ("Cancers", age => 0.012 / (1 + Math.Exp(-0.11 * (age - 70))), 1.2, 1.1),
        ("Injuries", age => 0.0002 + 0.0005 * Math.Exp(-Math.Pow((age - 24) / 10, 2)) + 0.000001 * Math.Exp(0.09 * age), 2.6, 1.25),
        ("Other causes", age => 0.0002 + 0.000008 * Math.Exp(0.092 * age), 1.05, 0.9),
    ];

    /// <summary>Expected deaths, rounded, in a growing population.</summary>
    public static string Counts()
    {
        StringBuilder text = new("year,sex,age,cause,deaths,population\n");
        foreach (var (year, sex) in new[] { (2000, Sex.Female), (2000, Sex.Male), (2020, Sex.Female), (2020, Sex.Male) })
        {
            Year[] life = Live(sex, isLater: year == 2020);
            foreach (AgeGroup ages in AgeGroups.Abridged(85))
            {
                Year[] years = Array.FindAll(life, each => ages.Contains(each.Age));
                double births = 400_000 * Math.Exp(-(year == 2020 ? 0.012 : 0.025) * (ages.Start + (ages.Width ?? 10) / 2.0));
                foreach (var (index, cause) in Curves.Index())
                {
                    text.Append($"{year},{sex.Name()},{ages},{cause.Name},{births * years.Sum(each => each.Deaths[index]):0},{births * years.Sum(each => each.Lived):0}\n");
                }
            }
        }

        return text.ToString();
    }

    /// <summary>Women's rates in 2000, with fertility scaled so that Lotka's equation holds at a growth rate of 0.02.</summary>
    public static string Fertility()
    {
        static double Shape(AgeGroup ages) => ages.Start is >= 15 and < 50 ? (ages.Start - 12.5) * Math.Pow(52.5 - ages.Start, 3) : 0;
        Year[] life = Live(Sex.Female, isLater: false);
        var rows = AgeGroups.Abridged(85).Select(ages => (Ages: ages, Years: Array.FindAll(life, each => ages.Contains(each.Age))))
            .Select(row => (row.Ages, Lived: row.Years.Sum(each => each.Lived), Deaths: row.Years.Sum(each => each.Deaths.Sum()))).ToArray();
        double daughters = rows.Sum(row => Math.Exp(-0.02 * (row.Ages.Start + 2.5)) * row.Lived * Shape(row.Ages) / 2.05);
        return "sex,age,nmx,asfr\n" + string.Concat(rows.Select(row => $"female,{row.Ages},{row.Deaths / row.Lived:0.######},{Shape(row.Ages) / daughters:0.#####}\n"));
    }

    /// <summary>A newborn's life, year by year, worked out in small steps.</summary>
    public static Year[] Live(Sex sex, bool isLater)
    {
        const int Steps = 10;
        double alive = 1;
        var life = new Year[115];
        for (int age = 0; age < life.Length; age++)
        {
            (double lived, double[] deaths) = (0, new double[Curves.Length]);
            for (int step = 0; step < Steps; step++)
            {
                double[] hazards = Array.ConvertAll(Curves, cause => cause.Hazard(age + (step + 0.5) / Steps) * (sex == Sex.Male ? cause.Male : 1) * (isLater ? cause.Later : 1));
                double all = hazards.Sum(), dying = alive * (1 - Math.Exp(-all / Steps));
                (alive, lived, deaths) = (alive - dying, lived + dying / all, [.. deaths.Zip(hazards, (sum, hazard) => sum + dying * hazard / all)]);
            }

            life[age] = new(age, lived, deaths);
        }

        return life;
    }

    /// <summary>The time that a newborn can expect to live at an age, and the chance of dying there of each cause.</summary>
    internal sealed record Year(int Age, double Lived, double[] Deaths);
}
