namespace Muster;

/// <summary>
/// Tries the projection and the forecast one, two … five years before an origin, for the blend and the intervals to
/// learn from. Which origins a backtest asks for, and how far ahead, makes no difference to it.
/// </summary>
/// <param name="reruns">Runs the project.</param>
/// <param name="forBlend">Whether a blend will ask. The intervals alone need less, which is quicker.</param>
internal sealed class EarlierOrigins(Reruns reruns, bool forBlend)
{
    private const int MostYears = 5;
    private const int MonthsTried = 36;

    private readonly Dictionary<DateOnly, Trial?> trials = [];

    /// <summary>For a run from the project's own origin.</summary>
    public static EarlierOrigins Of(Projection projection) => new(
        new Reruns(projection.Plan, projection.Sources, projection.Cancellation),
        forBlend: projection.Plan.Settings.Headline == HeadlineMethod.Blend);

    /// <summary>
    /// The projections from earlier origins, the latest first, beside the counts that were known at this one. Each is
    /// run only when it is read. An origin that cannot be run is passed over.
    /// </summary>
    public IEnumerable<PastProjection> Behind(Projection projection)
    {
        var origin = Day.ToDate(projection.Timeline.Origin);
        var counts = projection.Past([0])[projection.Breakdowns.Layout.Categories[0]];
        for (var years = 1; years <= MostYears; years++)
        {
            if (TrialAt(Origins.YearsBefore(origin, years)) is { } trial)
            {
                yield return new PastProjection(
                    trial.Dates,
                    trial.Projected,
                    Array.ConvertAll(
                        trial.Dates, date => counts.TryGetValue(date, out var count) ? count.Population : double.NaN));
            }
        }
    }

    /// <summary>Scored only against the counts that were known at the outlook's origin.</summary>
    public List<Miss> Before(OriginForecasts outlook)
    {
        var counts = outlook.Counts();
        return
        [
            .. Enumerable.Range(1, MostYears).Select(years => TrialAt(Origins.YearsBefore(outlook.Origin, years)))
                .TakeWhile(trial => trial is not null).Select(trial => trial!.Against(counts)).OfType<Miss>(),
        ];
    }

    private Trial? TrialAt(DateOnly origin)
    {
        if (trials.TryGetValue(origin, out var known))
            return known;
        if (reruns.TryInTotal(origin, forBlend ? MonthsTried : BacktestScale.Months) is not { } projection
            || Origins.IsDoubtful(projection))
        {
            return trials[origin] = null;
        }

        if (!forBlend)
        {
            return trials[origin] = new Trial(
                Array.ConvertAll(projection.Timeline.Ends, Day.ToDate), projection.Baseline.Ledger.Population(), []);
        }

        var outlook = new OriginForecasts(projection);
        var (_, law, overlays) = outlook.Law();
        return trials[origin] = new Trial(
            outlook.Dates,
            outlook.Projected(),
            [.. outlook.Forecast().Select((band, period) => band.Centre * law[period] + overlays[period])]);
    }

    private sealed record Trial(DateOnly[] Dates, double[] Projected, double[] Forecast)
    {
        /// <summary>
        /// Errors grow with the root of the months ahead, so each is divided by that. Null if none is known.
        /// </summary>
        public Miss? Against(IReadOnlyDictionary<DateOnly, double> counts)
        {
            var known = Rows.Where(Dates.Length, period => period > 0 && counts.GetValueOrDefault(Dates[period]) > 0);
            return known.Length == 0 ? null : new Miss(Errors(Projected), Errors(Forecast));

            double Errors(double[] said) =>
                known.Sum(period => Math.Abs(said[period] / counts[Dates[period]] - 1) / Math.Sqrt(period));
        }
    }
}
