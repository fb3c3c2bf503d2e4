namespace Muster.Forecasting;

/// <summary>The forecast for the end of a month. <c>Horizon</c> counts the series' own steps, from 1.</summary>
internal readonly record struct ForecastPoint(Month Month, int Horizon, double Value, double Lower, double Upper);
