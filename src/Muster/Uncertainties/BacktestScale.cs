namespace Muster;

/// <summary>The total that a project gave from an earlier origin, and what happened. Each array is by period.</summary>
/// <param name="Dates">The origin, and then each month's end.</param>
/// <param name="Projected">The projection.</param>
/// <param name="Actual">The count; NaN where it is not known.</param>
internal sealed record PastProjection(DateOnly[] Dates, double[] Projected, double[] Actual);

/// <summary>
/// Sizes simulated errors by the project's own backtest. Drift says how errors grow with time and how they divide
/// among groups and scenarios; only a backtest shows how large they are once the methods' own faults are in them.
/// </summary>
internal static class BacktestScale
{
    /// <summary>The origins are a year apart, so errors up to this many months ahead do not overlap.</summary>
    public const int Months = 12;

    /// <summary>A few origins may be lucky, so the simulation as it stands counts as this many more.</summary>
    private const double SimulatedOrigins = 3;

    private const int FewestOrigins = 2;

    /// <summary>
    /// What drift and chance are multiplied by. It is 1 if a drift is stated, if the project cannot be run from two
    /// earlier origins, or if most people are in groups with only counts, whose errors are already measured ones.
    /// </summary>
    /// <param name="projection">The project, which is told of the result.</param>
    /// <param name="settings">Its settings for intervals.</param>
    /// <param name="backtest">Its projections from earlier origins.</param>
    /// <param name="simulate">Gives the errors in the baseline's total at a scale of 1, by period and run.</param>
    public static double Of(
        Projection projection,
        SimulatedSettings settings,
        IEnumerable<PastProjection> backtest,
        Func<double[][]> simulate)
    {
        var central = projection.Baseline.Ledger.Population();
        if ((settings.ArrivalsDrift ?? settings.StayDrift) is not null || projection.Baseline.Prison.Groups.Count == 0
            || 2 * projection.Baseline.Outcome.Levels.Population(0)[0] > central[0])
        {
            return 1;
        }

        var (months, first) =
            (Math.Min(Months, projection.Timeline.Periods), Day.AddYears(projection.Timeline.Origin, -settings.Years));
        var scored = backtest.TakeWhile(past => past.Dates[0].DayNumber + 1 >= first)
            .Select(past => (Past: past, Periods: Scored(past, months, settings.Skip)))
            .Where(one => one.Periods.Length > 0).ToList();
        if (scored.Count < FewestOrigins)
            return 1;

        double[] variances =
        [
            .. simulate().Take(months + 1).Select((runs, period) =>
                runs.Average(error => Math.Pow(LogRatio(central[period] + error, central[period]), 2))),
        ];
        if (variances.Skip(1).Any(variance => variance < 1e-12))
            return 1;

        // A ratio of sums gives the later months most say. A fault in the first must not widen all ten years.
        var squares = scored.Sum(one =>
            one.Periods.Sum(period => Math.Pow(LogRatio(one.Past.Actual[period], one.Past.Projected[period]), 2))
            / variances.SumAt(one.Periods));
        var scale = Math.Sqrt((SimulatedOrigins + squares) / (SimulatedOrigins + scored.Count));
        projection.Learn(new BandsFromBacktest(scored.Count, months, Math.Sqrt(squares / scored.Count), scale));
        return scale;
    }

    /// <summary>One person is added to each, so that an empty prison has a logarithm.</summary>
    private static double LogRatio(double actual, double projected) =>
        Math.Log((Math.Max(0, actual) + 1) / (Math.Max(0, projected) + 1));

    /// <summary>The periods that have a count, as far as the first month that is skipped.</summary>
    private static int[] Scored(PastProjection past, int months, PeriodSettings[] skip) =>
    [
        .. Enumerable.Range(0, Math.Min(months + 1, past.Dates.Length))
            .TakeWhile(period => !skip.Any(skipped => skipped.Touches(Month.Of(past.Dates[period]))))
            .Where(period => period > 0 && double.IsFinite(past.Actual[period])),
    ];
}
