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
            foreach (AgeGroup ages in AgeGroups.Abridged(85))
            {
                var (lived, deaths) = Live(ages, sex, isLater: year == 2020);
                double births = 400_000 * Math.Exp(-(year == 2020 ? 0.012 : 0.025) * (ages.Start + (ages.Width ?? 10) / 2.0));
                for (int cause = 0; cause < Curves.Length; cause++)
                {
                    text.Append($"{year},{sex.Name()},{ages},{Curves[cause].Name},{births * deaths[cause]:0},{births * lived:0}\n");
                }
            }
        }

        return text.ToString();
    }

    /// <summary>Women's rates in 2000, with fertility scaled so that Lotka's equation holds at a growth rate of 0.02.</summary>
    public static string Fertility()
    {
        static double Shape(AgeGroup ages) => ages.Start is >= 15 and < 50 ? (ages.Start - 12.5) * Math.Pow(52.5 - ages.Start, 3) : 0;
        var rows = AgeGroups.Abridged(85).Select(ages => (Ages: ages, Life: Live(ages, Sex.Female, isLater: false))).ToArray();
        double daughters = rows.Sum(row => Math.Exp(-0.02 * (row.Ages.Start + 2.5)) * row.Life.Years * Shape(row.Ages) / 2.05);
        return "sex,age,nmx,asfr\n" + string.Concat(rows.Select(row => $"female,{row.Ages},{row.Life.Deaths.Sum() / row.Life.Years:0.######},{Shape(row.Ages) / daughters:0.#####}\n"));
    }

    /// <summary>The years that a newborn lives in an age group, and the chance of dying there of each cause, by small steps from birth.</summary>
    private static (double Years, double[] Deaths) Live(AgeGroup ages, Sex sex, bool isLater)
    {
        const int StepsInYear = 10;
        double alive = 1, years = 0;
        double[] deaths = new double[Curves.Length], hazards = new double[Curves.Length];
        for (int step = 0; step < StepsInYear * (ages.End ?? 115); step++)
        {
            double age = (step + 0.5) / StepsInYear;
            for (int cause = 0; cause < hazards.Length; cause++)
            {
                hazards[cause] = Curves[cause].Hazard(age) * (sex == Sex.Male ? Curves[cause].Male : 1) * (isLater ? Curves[cause].Later : 1);
            }

            double all = hazards.Sum(), dying = alive * (1 - Math.Exp(-all / StepsInYear)), lived = age > ages.Start ? dying / all : 0;
            (alive, years) = (alive - dying, years + lived);
            for (int cause = 0; cause < hazards.Length; cause++)
            {
                deaths[cause] += lived * hazards[cause];
            }
        }

        return (years, deaths);
    }
}
