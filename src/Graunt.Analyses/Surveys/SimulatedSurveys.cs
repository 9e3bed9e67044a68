using System.Text;

namespace Graunt.Analyses;

/// <summary>Surveys drawn from known mortality, in DHS variables. The seeds are fixed, so they are the same at every run.</summary>
internal static class SimulatedSurveys
{
    private const int Clusters = 200;
    private const int FirstInterview = 1441;

    public static Example Births { get; } = new(
        "simulated-births",
        "Simulated: 16,000 births in a survey of 2020, in DHS variables. The true under-five mortality is 60 per 1,000 in towns and 120 in the country, "
        + "and 100 overall, where infant mortality is 65 and neonatal 30.",
        WriteBirths);

    public static Example Siblings { get; } = new(
        "simulated-siblings",
        "Simulated: 16,000 siblings in a survey of 2020, in DHS variables. The true probability of dying between 15 and 50 is 0.25 for men and 0.18 for women.",
        WriteSiblings);

    private static string WriteBirths() => Write("b3,b5,b7", seed: 1, (random, interview, isUrban) =>
    {
        double born = interview + 0.5 - 180 * random.NextDouble(), age = ChildAgeAtDeath(random.NextDouble() / (isUrban ? 0.06 : 0.12));
        return born + age < interview + 0.5 ? $"{(int)born},0,{(age < 24 ? (int)age : (int)age / 12 * 12)}" : $"{(int)born},1,";
    });

    private static string WriteSiblings() => Write("mm1,mm2,mm4,mm8", seed: 2, (random, interview, _) =>
    {
        // Gompertz mortality from age 15, scaled to the true probability of dying by 50.
        const double Ageing = 0.04;
        int sex = random.Next(1, 3);
        double level = -Math.Log(sex == 1 ? 0.75 : 0.82) / (Math.Exp(35 * Ageing) - 1);
        double born = interview - 12 * (10 + 48 * random.NextDouble()), died = born + 12 * (15 + Math.Log(1 - Math.Log(1 - random.NextDouble()) / level) / Ageing);
        return random.NextDouble() < 0.01 ? $"{sex},8,{(int)born}," : died < interview + 0.5 ? $"{sex},0,{(int)born},{(int)died}" : $"{sex},1,{(int)born},";
    });

    /// <summary>The age in months by which this share of under-five deaths has happened; infinite above 1.</summary>
    private static double ChildAgeAtDeath(double share) => share switch
    {
        < 0.3 => share / 0.3,
        < 0.65 => Math.Pow(12, (share - 0.3) / 0.35),
        < 1 => 12 * Math.Pow(5, (share - 0.65) / 0.35),
        _ => double.PositiveInfinity,
    };

    /// <summary>Towns hold a third of the population but half of the clusters, so the weights matter.</summary>
    private static string Write(string headers, int seed, Func<Random, int, bool, string> person)
    {
        Random random = new(seed);
        StringBuilder text = new($"v005,v008,v021,v025,{headers}\n");
        for (int cluster = 1; cluster <= Clusters; cluster++)
        {
            bool isUrban = cluster % 2 == 0;
            int interview = FirstInterview + random.Next(6);
            for (int i = 0; i < 80; i++)
            {
                text.Append($"{(isUrban ? 666667 : 1333333)},{interview},{cluster},{(isUrban ? "urban" : "rural")},{person(random, interview, isUrban)}\n");
            }
        }

        return text.ToString();
    }
}
