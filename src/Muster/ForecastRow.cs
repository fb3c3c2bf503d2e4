using Muster.Forecasting;

namespace Muster;

/// <summary>A forecast for one date.</summary>
public sealed class ForecastRow
{
    private readonly ForecastPoint point;

    internal ForecastRow(ForecastPoint point) => this.point = point;

    /// <summary>The last day of the month, quarter or year.</summary>
    public DateOnly Date => point.Month.LastDay;

    /// <summary>How many of those it lies after the last count.</summary>
    public int Horizon => point.Horizon;

    /// <summary>The central figure.</summary>
    public double Value => point.Value;

    /// <summary>The interval's lower bound, at <see cref="ForecastOptions.Level"/>.</summary>
    public double Lower => point.Lower;

    /// <summary>The interval's upper bound.</summary>
    public double Upper => point.Upper;
}
