using BenchmarkDotNet.Running;
using Graunt.Benchmarks;

BenchmarkRunner.Run<LifeTableBenchmarks>(args: args);
