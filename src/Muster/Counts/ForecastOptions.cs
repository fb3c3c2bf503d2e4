using Muster.Forecasting;

namespace Muster;

/// <summary>How to forecast.</summary>
public sealed record ForecastOptions
{
    private const int UsualYears = 3;
    private const int MostYears = 100;

    /// <summary>The model, as <c>--model</c> takes it: <c>auto</c>, or <c>sarima(0,1,1)(0,1,1)</c>, say.</summary>
    public string Model { get; init; } = "auto";

    /// <summary>Months, quarters or years ahead, as the counts are; three years by default.</summary>
    public int? Horizon { get; init; }

    /// <summary>How often the interval should hold the truth, in percent.</summary>
    public double Level { get; init; } = 90;

    /// <summary>Fits the logarithm of the counts. The forecast is still in counts.</summary>
    public bool Log { get; init; }

    /// <summary>The last day of the history. Later counts are not used.</summary>
    public DateOnly? Until { get; init; }

    /// <summary>Also forecasts the total of several series, and makes their forecasts sum to it.</summary>
    internal bool Total { get; init; }

    internal int StepsAhead(Frequency frequency, int fewest)
    {
        var most = MostYears * frequency.PerYear;
        return Horizon < fewest || Horizon > most
            ? throw new InputException(
                default,
                $"the horizon cannot be {Horizon}.",
                $"The counts are {frequency}, so give a number of {frequency.Step}s from {fewest} to {most}.")
            : Horizon ?? UsualYears * frequency.PerYear;
    }
}
