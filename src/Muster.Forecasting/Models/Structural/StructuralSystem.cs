namespace Muster.Forecasting;

/// <summary>
/// The basic structural model of Harvey (1989). The state is the level, then the slope if there is one, then the
/// last <c>Period</c> − 1 seasonal effects, newest first. A period of 1 means no season.
/// </summary>
internal sealed record StructuralSystem(bool HasSlope, int Period)
{
    public int FirstSeason => HasSlope ? 2 : 1;

    public int Size => FirstSeason + Period - 1;

    /// <summary>The parts that take shocks, which are the first elements of the state.</summary>
    public IReadOnlyList<string> Parts =>
        ["level", .. HasSlope ? ["slope"] : (string[])[], .. Period > 1 ? ["season"] : (string[])[]];

    /// <summary>Z·x: level plus season.</summary>
    public double Observe(ReadOnlySpan<double> state) => state[0] + (Period > 1 ? state[FirstSeason] : 0);

    /// <summary>x ← x + Zᵀ·amount.</summary>
    public void AddToObserved(Span<double> state, double amount)
    {
        state[0] += amount;
        if (Period > 1)
            state[FirstSeason] += amount;
    }

    /// <summary>x ← T·x: the level gains the slope, and the new season brings the year's sum to zero.</summary>
    public void Advance(Span<double> state)
    {
        if (HasSlope)
            state[0] += state[1];
        if (Period == 1)
            return;

        var sum = state[^1];
        for (var index = state.Length - 1; index > FirstSeason; index--)
            sum += state[index] = state[index - 1];
        state[FirstSeason] = -sum;
    }

    /// <summary>x ← Tᵀ·x, for the smoother's backward pass.</summary>
    public void Retreat(Span<double> state)
    {
        if (HasSlope)
            state[1] += state[0];
        if (Period == 1)
            return;

        var newest = state[FirstSeason];
        for (var index = FirstSeason; index < state.Length; index++)
            state[index] = (index + 1 < state.Length ? state[index + 1] : 0) - newest;
    }

    /// <summary>P ← T·P·Tᵀ for a symmetric P.</summary>
    public void AdvanceCovariance(double[][] covariance)
    {
        foreach (var row in covariance)
            Advance(row);
        for (var i = 0; i < covariance.Length; i++)
        {
            for (var j = 0; j < i; j++)
                (covariance[i][j], covariance[j][i]) = (covariance[j][i], covariance[i][j]);
        }

        foreach (var row in covariance)
            Advance(row);
    }
}
