using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace Muster.Forecasting;

/// <summary>Independent work on every core, with the outcome that one core would give.</summary>
internal static class Cores
{
    /// <summary>Results keep the items' order. If any item fails, the first one's exception is thrown.</summary>
    public static TResult[] Map<TItem, TResult>(IReadOnlyList<TItem> items, Func<TItem, TResult> work)
    {
        var results = new TResult[items.Count];
        var failures = new ExceptionDispatchInfo?[items.Count];
        var oneAtATime = Partitioner.Create(Enumerable.Range(0, items.Count), EnumerablePartitionerOptions.NoBuffering);
        var everyCore = new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount };
        Parallel.ForEach(oneAtATime, everyCore, index =>
        {
            try
            {
                results[index] = work(items[index]);
            }
            catch (Exception failure)
            {
                failures[index] = ExceptionDispatchInfo.Capture(failure);
            }
        });

        Array.Find(failures, failure => failure is not null)?.Throw();
        return results;
    }
}
