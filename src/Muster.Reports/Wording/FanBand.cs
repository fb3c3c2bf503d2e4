namespace Muster.Reports;

/// <summary>The range that holds the outcome with a chance of <paramref name="Level"/>, such as 0.9.</summary>
internal sealed record FanBand(double Level, IReadOnlyList<double> Lower, IReadOnlyList<double> Upper)
{
    public string Name(Words words)
    {
        var level = words.Exact(100 * Level) + words.PercentSign;
        return words[$"{level} range"];
    }
}
