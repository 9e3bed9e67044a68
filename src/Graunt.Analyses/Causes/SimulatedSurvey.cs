using System.Text;

namespace Graunt.Analyses;

/// <summary>
/// Records of the living and the dead, with the faults of a real demographic survey: unequal weights, heaped ages and missed deaths.
/// Villages have the mortality of <see cref="SimulatedCauses"/> in 2000, and towns that of 2020.
/// </summary>
internal static class SimulatedSurvey
{
    public const string Truth = "True e0: 71.8 (urban) and 65.7 (rural) for women, 67.2 and 61.5 for men.";

    private const double Registered = 0.7, Heaped = 0.2;

    /// <summary>Finer causes, as a survey would code them: each is a fixed part of one simulated cause.</summary>
    private static readonly (string Name, int Cause, double Part)[] Causes =
    [
        ("Neonatal conditions", 0, 0.7), ("Measles", 0, 0.3), ("Malaria", 1, 0.45), ("Tuberculosis", 1, 0.3), ("Diarrhoea", 1, 0.25),
        ("Heart disease", 2, 0.6), ("Stroke", 2, 0.4), ("Cancer", 3, 1), ("Road accidents", 4, 0.4), ("Other injuries", 4, 0.6), ("Ill-defined", 5, 1),
    ];

    public static string People() => Sample("residence,sex,age,weight", urbanWeight: 400, life => life.Select(year => (year.Age, "", year.Lived)));

    public static string Deaths() => Sample(
        "residence,sex,age,weight,cause", urbanWeight: 8, life =>
            Causes.SelectMany(cause => life.Select(year => (year.Age, $",{cause.Name}", Registered * cause.Part * year.Deaths[cause.Cause]))));

    /// <summary>Takes every so-manyth person, which leaves little sampling error. Villages are sampled a third as densely as towns.</summary>
    private static string Sample(string headers, int urbanWeight, Func<SimulatedCauses.Year[], IEnumerable<(int Age, string Cells, double PerBirth)>> cells)
    {
        StringBuilder text = new(headers + "\n");
        Random random = new(1984);
        foreach (var (isUrban, sex) in new[] { (true, Sex.Female), (true, Sex.Male), (false, Sex.Female), (false, Sex.Male) })
        {
            double weight = isUrban ? urbanWeight : 3 * urbanWeight, due = 0.5;
            foreach (var (age, rest, perBirth) in cells(SimulatedCauses.Live(sex, isLater: isUrban)))
            {
                for (due += (isUrban ? 50_000 : 150_000) * Math.Exp(-0.01 * age) * perBirth / weight; due >= 1; due--)
                {
                    int reported = age >= 18 && random.NextDouble() < Heaped ? (age + 2) / 5 * 5 : age;
                    text.Append($"{(isUrban ? "urban" : "rural")},{sex.Name()},{reported},{weight}{rest}\n");
                }
            }
        }

        return text.ToString();
    }
}
