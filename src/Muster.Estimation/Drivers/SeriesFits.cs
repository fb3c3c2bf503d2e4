using Muster.Forecasting;

namespace Muster.Estimation;

/// <summary>Forecasts series, and lays the forecasts over a project's periods.</summary>
internal static class SeriesFits
{
    /// <summary>Each series' forecast up to the timeline's end. Scenarios with the same key share one fit.</summary>
    public static IReadOnlyList<SeriesForecast> Of(
        Estimator fit, object key, Func<Findings, Panel> series, ISeriesSettings settings, Timeline timeline) =>
        fit.Once((key, settings.Model.Text, settings.Log), findings =>
        {
            var panel = series(findings);
            var horizon = panel.Members.Max(member => StepsTo(member.Series, timeline.MonthOf(timeline.Periods)));
            var forecast = PanelForecast.Of(panel, settings.Parse(), Math.Max(1, horizon), Level.Ninety);
            foreach (var warning in forecast.Warnings)
                findings.Warn(warning with { Place = settings.PlaceOfModel });
            return forecast.Parts;
        });

    /// <summary>The steps after a series' last that reach a month.</summary>
    public static int StepsTo(Series series, Month month) =>
        (int)Math.Ceiling((double)(month - series.Last) / series.Frequency.Months);

    /// <summary>A rate's value, known or forecast, in the month, quarter or year that a month falls in.</summary>
    public static double RateIn(this SeriesForecast forecast, Month month)
    {
        var (history, steps) = (forecast.Fit.History, StepsTo(forecast.Fit.History, month));
        return steps > 0 ? forecast.Points[steps - 1].Value : history[Math.Max(0, history.Length - 1 + steps)];
    }

    /// <summary>A count at the origin and each period's end, on straight lines between its forecasts.</summary>
    public static double[] AtEnds(Series history, IReadOnlyList<double> forecast, Timeline timeline)
    {
        return Array.ConvertAll(timeline.Ends, day =>
        {
            var step = Math.Max(day > DayOf(0) ? 1 : 0, StepsTo(history, Month.Of(Day.ToDate(day))));
            return step == 0 ? history.Latest
                : double.Lerp(
                    At(step - 1), At(step), (double)(day - DayOf(step - 1)) / (DayOf(step) - DayOf(step - 1)));
        });

        double At(int step) => step == 0 ? history.Latest : forecast[Math.Min(step, forecast.Count) - 1];

        // A count in the origin's month is the origin's.
        int DayOf(int step) => step == 0
            ? Math.Min(timeline.Origin, history.Last.LastDay.DayNumber)
            : history.MonthAhead(step).LastDay.DayNumber;
    }
}
