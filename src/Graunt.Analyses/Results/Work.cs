using System.Runtime.ExceptionServices;

namespace Graunt.Analyses;

internal static class Work
{
    /// <summary>Runs the steps on every core, and throws a step's own exception rather than a wrapper.</summary>
    public static void InParallel(int count, Action<int> step)
    {
        if (count < 2 || OperatingSystem.IsBrowser())
        {
            for (int i = 0; i < count; i++)
            {
                step(i);
            }

            return;
        }

        try
        {
            Parallel.For(0, count, new() { MaxDegreeOfParallelism = Environment.ProcessorCount }, step);
        }
        catch (AggregateException faults)
        {
            ExceptionDispatchInfo.Throw(faults.InnerExceptions[0]);
        }
    }
}
