using BenchmarkDotNet.Attributes;

namespace Graunt.Benchmarks;

/// <summary>The life-table kernel on a Gompertz-Makeham schedule, to age 100.</summary>
[MemoryDiagnoser, InProcess]
public class LifeTableBenchmarks
{
    private static readonly LifeTableOptions Chiang = new() { Rule = SeparationRule.Chiang };

    private AgeGroups ages = AgeGroups.Abridged(100);
    private double[] rates = [], deaths = [], population = [], probabilities = [];

    [Params(false, true)]
    public bool SingleYears { get; set; }

    [GlobalSetup]
    public void MakeSchedule()
    {
        ages = SingleYears ? AgeGroups.SingleYears(100) : AgeGroups.Abridged(100);
        rates = [.. ages.Select(age => 0.0005 + 0.00003 * Math.Exp(0.095 * age.Start))];
        population = [.. ages.Select(_ => 10_000.0)];
        deaths = [.. rates.Select(rate => Math.Round(10_000 * rate))];
        probabilities = [.. FromRates().Probabilities];
    }

    [Benchmark]
    public LifeTable FromRates() => LifeTable.FromRates(ages, rates);

    [Benchmark]
    public Estimate FromCountsWithInterval() => LifeTable.FromCounts(ages, deaths, population, Chiang).ExpectancyIntervalAt(0);

    [Benchmark]
    public LifeTable FromProbabilities() => LifeTable.FromProbabilities(ages, probabilities);
}
