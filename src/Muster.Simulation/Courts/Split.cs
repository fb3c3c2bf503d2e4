namespace Muster.Simulation;

/// <summary>Shares that sum to one, each of which may grow or shrink from the origin on.</summary>
/// <param name="Shares">The shares at the origin.</param>
/// <param name="Trends">The yearly change in each, before they are made to sum to one again.</param>
internal sealed record Split(double[] Shares, double[] Trends)
{
    /// <summary>The shares in the middle of a period.</summary>
    public double[] In(int period)
    {
        if (!Trends.AsSpan().ContainsAnyExcept(0))
            return Shares;
        double[] grown = [.. Shares.Zip(Trends, (share, trend) => share * Math.Pow(1 + trend, (period - 0.5) / 12))];
        var whole = grown.Sum();
        return Array.ConvertAll(grown, share => whole > 0 ? share / whole : 0);
    }
}
