namespace Muster;

/// <summary>
/// Tries the projection and the forecast one, two … five years before an origin, for the blend to learn from. Which
/// origins a backtest asks for, and how far ahead, makes no difference to it.
/// </summary>
internal sealed class EarlierOrigins(Reruns reruns)
{
    private const int MostYears = 5;
    private const int MonthsTried = 36;

    private readonly Dictionary<DateOnly, Trial?> trials = [];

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
        if (reruns.TryInTotal(origin, MonthsTried) is not { } projection || Origins.IsDoubtful(projection))
            return trials[origin] = null;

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
