using MathNet.Numerics.Distributions;

namespace Muster.Forecasting;

/// <summary>How often an interval is meant to hold the truth.</summary>
internal sealed record Level
{
    public Level(double percent)
    {
        if (percent is not (>= 1 and < 100))
        {
            throw new InputException(
                default, $"An interval's level cannot be {percent}.", "Give a percentage from 1 to below 100, say 90.");
        }

        Percent = percent;
        Deviations = Normal.InvCDF(0, 1, 1 - Tail);
    }

    public static Level Ninety { get; } = new(90);

    public double Percent { get; }

    /// <summary>The chance of falling beyond each bound: 0.05 at 90%.</summary>
    public double Tail => (100 - Percent) / 200;

    /// <summary>Standard deviations from the centre of a normal interval to a bound: 1.645 at 90%.</summary>
    public double Deviations { get; }
}
