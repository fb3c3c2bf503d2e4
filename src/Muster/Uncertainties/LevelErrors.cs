using Muster.Forecasting;

namespace Muster;

/// <summary>
/// The errors of groups that have only counts. Whatever their method, they are as large as those that the model
/// <c>auto</c> made out of sample on their past total, since a model's own intervals are too narrow.
/// </summary>
internal static class LevelErrors
{
    private const int FewestCounts = 8;

    /// <summary>
    /// The share by which a row's counted people differ from the projection, by period and then by run.
    /// </summary>
    public static double[][] Of(Projection projection, int row, int runs, PeriodSettings[] skip, int seed)
    {
        var timeline = projection.Timeline;
        var (counts, errors) = (projection.Evidence.Counts.Levels, RunTables.Zeros(timeline.Periods, runs));
        var stated =
            projection.Plan.Settings.Groups.Where(group => group.Level is ConstantLevelSettings { Count: not null })
            .Select(group => group.Name.Text).ToList();
        var cells = Rows.Where(counts.Cells.Count, cell =>
            projection.Breakdowns.Layout.RowsOfCounted(cell).Contains(row)
            && !stated.Contains(counts.Cells.ValueOf(cell, Trait.Group)));
        if (cells.Length == 0)
            return errors;

        var total = counts.Keep(cells).By([]);
        var history =
            total.Rows[0].Any(one => one.Count is not null) ? total.Panel(new Findings()).Members[0].Series : null;
        history = history is null || skip.Length == 0 ? history : Without(history, skip);
        if (history is null || history.Known.Count() < FewestCounts
            || history.Last - history.First + 1 < Drift.FewestMonths)
        {
            throw new InputException(
                counts.Place,
                $"simulated intervals need at least {FewestCounts} counts over {Drift.FewestMonths} months for the "
                + $"groups with a `level`, and there are {history?.Known.Count() ?? 0} dates on which all have one"
                + (skip.Length > 0 ? " outside `skip`." : "."),
                "Add earlier counts, or state the errors: `uncertainty: { method: fan, a: 1.4, b: 0.3 }`.");
        }

        var steps = Math.Max(1, SeriesFits.StepsTo(history, timeline.MonthOf(timeline.Periods)));
        var forecast = PanelForecast.Of(new Panel(history), new AutoModel(), steps, Level.Ninety).Parts[0];
        var central = SeriesFits.AtEnds(history, [.. forecast.Points.Select(point => point.Value)], timeline);
        foreach (var (run, path) in forecast.Fit.Simulate(steps, runs, seed).Index())
        {
            var people = SeriesFits.AtEnds(history, path, timeline);
            for (var period = 1; period <= timeline.Periods; period++)
                errors[period][run] = central[period] > 0 ? people[period] / central[period] - 1 : 0;
        }

        return errors;
    }

    /// <summary>
    /// The counts as if nothing had happened in the skipped periods. Those become gaps, the earlier counts are scaled
    /// so that there is no step across a gap, and the whole is dated so that it ends when it did.
    /// </summary>
    private static Series Without(Series history, PeriodSettings[] skip)
    {
        var (values, factor) = (history.Values.ToArray(), 1.0);
        foreach (var (end, steps, _) in history.Moves().Reverse())
        {
            var (from, months) = (end - steps, steps * history.Frequency.Months);
            if (Enumerable.Range(1, months).Any(
                later => skip.Any(period => period.Touches(history.MonthAt(from) + later))))
            {
                factor *= history[from] > 0 && history[end] > 0 ? history[end] / history[from] : 1;
                values[end] = double.NaN;
            }

            values[from] *= factor;
        }

        var kept = history.WithValues(values);
        return new Series(kept.First + (history.Last - kept.Last), kept.Frequency, kept.Values);
    }
}
