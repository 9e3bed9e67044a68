using System.Text;

namespace Graunt.Analyses;

/// <summary>A made-up census of women whose children died by known model life tables.</summary>
internal static class SimulatedMothers
{
    private const int WomenInEachArea = 5000;

    public static Example Example { get; } = new(
        "simulated-mothers",
        "Simulated: 10,000 women with their children born and surviving. The true mortality is constant, at Coale-Demeny West level 16 in towns "
        + "(under-five mortality 129 per 1,000) and level 12 in the country (215).",
        Text);

    private static string Text()
    {
        Random random = new(1981);
        StringBuilder text = new("residence,age,born,surviving\n");
        foreach (var (area, level, totalFertility) in new[] { ("urban", 16, 4.5), ("rural", 12, 6.5) })
        {
            ModelLifeTable model = ModelFamily.West.AtLevel(level, Sex.Both);
            for (int i = 0; i < WomenInEachArea; i++)
            {
                double age = 15 + 35 * random.NextDouble();
                var (born, surviving) = Children(random, age, totalFertility, model);
                text.Append($"{area},{(int)age},{born},{surviving}\n");
            }
        }

        return text.ToString();
    }

    /// <summary>Walks through a woman's life by quarters of a year, with births along Brass's fertility polynomial from age 15.</summary>
    private static (int Born, int Surviving) Children(Random random, double age, double totalFertility, ModelLifeTable model)
    {
        const double Step = 0.25, Span = 33, Area = Span * Span * Span * Span / 12;
        int born = 0, surviving = 0;
        for (double childAge = Step / 2; childAge < age - 15; childAge += Step)
        {
            double since = Math.Min(Span, age - childAge - 15);
            if (random.NextDouble() < totalFertility * Step * since * (Span - since) * (Span - since) / Area)
            {
                born++;
                surviving += random.NextDouble() < DeadBy(childAge, model) ? 0 : 1;
            }
        }

        return (born, surviving);
    }

    /// <summary>Infants' deaths crowd into the first weeks; later ones are spread evenly between the model's ages.</summary>
    private static double DeadBy(double age, ModelLifeTable model)
    {
        int width = age < 5 ? 1 : 5, from = (int)age / width * width;
        double before = model.ProbabilityOfDying(0, from), after = model.ProbabilityOfDying(0, from + width);
        return before + (after - before) * (age < 1 ? Math.Cbrt(age) : (age - from) / width);
    }
}
