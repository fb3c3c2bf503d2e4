using System.Collections.Concurrent;

namespace Muster.Simulation;

/// <summary>A list of stays to work in, borrowed until disposed. A model may have thousands of small cohorts.</summary>
internal readonly struct Batch() : IDisposable
{
    private static readonly ConcurrentBag<List<Stay>> Spare = [];

    public List<Stay> Stays { get; } = Spare.TryTake(out var spare) ? spare : [];

    public void Dispose()
    {
        Stays.Clear();
        Spare.Add(Stays);
    }
}
