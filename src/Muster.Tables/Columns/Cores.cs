using System.Runtime.ExceptionServices;

namespace Muster.Tables;

/// <summary>Spreads work over the processor's cores without letting their number change any result.</summary>
internal static class Cores
{
    /// <summary>
    /// Works on the items side by side, and hands each result on in the items' order, so that sums are always made in
    /// the same order and few results are held at once. Of several failures, the first item's is thrown.
    /// </summary>
    public static void InOrder<TItem, TResult>(
        IReadOnlyList<TItem> items,
        Func<TItem, TResult> work,
        Action<TItem, TResult> use,
        CancellationToken cancellation)
    {
        var finished = new Dictionary<int, (TResult? Result, ExceptionDispatchInfo? Failure)>();
        var (started, used) = (-1, 0);
        ExceptionDispatchInfo? failure = null;
        Parallel.For(0, Math.Min(Environment.ProcessorCount, items.Count), _ =>
        {
            while (failure is null && Interlocked.Increment(ref started) is var index && index < items.Count)
            {
                var outcome = Attempt(items[index]);
                lock (finished)
                {
                    finished[index] = outcome;
                    for (; failure is null && finished.Remove(used, out var next); used++)
                    {
                        if ((failure = next.Failure) is null)
                            use(items[used], next.Result!);
                    }
                }
            }
        });
        failure?.Throw();

        (TResult?, ExceptionDispatchInfo?) Attempt(TItem item)
        {
            try
            {
                cancellation.ThrowIfCancellationRequested();
                return (work(item), null);
            }
            catch (Exception refusal)
            {
                return (default, ExceptionDispatchInfo.Capture(refusal));
            }
        }
    }

    /// <summary>The result for each item, in order.</summary>
    public static TResult[] Map<TItem, TResult>(
        IReadOnlyList<TItem> items, Func<TItem, TResult> work, CancellationToken cancellation = default)
    {
        var (results, next) = (new TResult[items.Count], 0);
        InOrder(items, work, (_, result) => results[next++] = result, cancellation);
        return results;
    }
}
