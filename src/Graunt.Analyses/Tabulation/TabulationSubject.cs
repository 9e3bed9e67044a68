namespace Graunt.Analyses;

internal static class TabulationSubject
{
    public static Subject Subject { get; } = new(
        "Counting",
        [new TabulateAnalysis()],
        [new("simulated-people", "Simulated: 4,000 weighted survey records that stand for 400,000 people, 40% of them urban, with a mean age of 30.", SimulatedPeople)]);

    /// <summary>Ages follow a triangle from 0 to 90, whose mean is 30. Towns are oversampled, which the weights undo.</summary>
    private static string SimulatedPeople()
    {
        const int Records = 4000, UrbanRecords = 2000;
        return "residence,sex,age,weight\n" + string.Concat(Enumerable.Range(0, Records).Select(record =>
        {
            // Multiples of the golden ratio spread as evenly as a sample can.
            double share = (record + 0.5) * 0.6180339887498949 % 1;
            bool urban = record < UrbanRecords;
            return $"{(urban ? "urban" : "rural")},{(record % 2 == 0 ? "female" : "male")},{(int)(90 * (1 - Math.Sqrt(share)))},{(urban ? 80 : 120)}\n";
        }));
    }
}
