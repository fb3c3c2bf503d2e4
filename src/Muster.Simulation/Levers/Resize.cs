namespace Muster.Simulation;

/// <summary>A change to a length of time: so much longer or shorter, then held within bounds.</summary>
internal sealed record Resize
{
    public Duration Plus { get; init; }

    /// <summary>−20% multiplies the length by 0.8.</summary>
    public Share Percent { get; init; }

    public Duration AtLeast { get; init; }

    public Duration AtMost { get; init; } = Duration.Life;

    /// <summary>Life is neither longer nor shorter for it, but a cap ends it.</summary>
    public double Apply(double days) => Math.Clamp(
        double.IsInfinity(days) ? days : days * (1 + Percent.Value) + Plus.Days, AtLeast.Days, AtMost.Days);
}
