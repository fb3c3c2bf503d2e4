using System.Collections.Concurrent;

namespace Muster.Simulation;

/// <summary>Shares that sum to one, each of which may grow or shrink from the origin on.</summary>
/// <param name="Shares">The shares at the origin.</param>
/// <param name="Trends">The yearly change in each, before they are made to sum to one again.</param>
internal sealed record Split(double[] Shares, double[] Trends)
{
    private readonly ConcurrentDictionary<int, double[]> trended = [];

    /// <summary>The shares in the middle of a period. Every run of the courts asks for them again.</summary>
    public double[] In(int period) =>
        Trends.AsSpan().ContainsAnyExcept(0) ? trended.GetOrAdd(period, Trended) : Shares;

    private double[] Trended(int period)
    {
        double[] grown = [.. Shares.Zip(Trends, (share, trend) => share * Math.Pow(1 + trend, (period - 0.5) / 12))];
        var whole = grown.Sum();
        return Array.ConvertAll(grown, share => whole > 0 ? share / whole : 0);
    }
}
