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

    /// <summary>Makes items on other cores while the caller uses the earlier ones, in order. At most <paramref name="ahead"/> exist at once.</summary>
    public static IEnumerable<T> InOrder<T>(int count, int ahead, Func<int, T> make)
    {
        bool alone = count < 2 || OperatingSystem.IsBrowser();
        Queue<Task<T>> started = [];
        for (int used = 0; used < count; used++)
        {
            while (!alone && started.Count < Math.Min(ahead, count - used))
            {
                int index = used + started.Count;
                started.Enqueue(Task.Run(() => make(index)));
            }

            yield return alone ? make(used) : started.Dequeue().GetAwaiter().GetResult();
        }
    }
}
