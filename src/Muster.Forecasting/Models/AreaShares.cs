namespace Muster.Forecasting;

/// <summary>The ratio-correlation line across a panel's areas, between the last two dates that count all.</summary>
internal sealed class AreaShares
{
    private readonly List<Series> areas;
    private readonly Series total;
    private readonly Month earlier;
    private readonly RatioRegression line;
    private readonly Dictionary<Month, double[]> forecasts = [];

    public AreaShares(Panel panel)
    {
        areas = [.. panel.Members.Select(member => member.Series)];
        if (panel.Total() is not { Length: > 1, IsPositive: true } sum || areas.Exists(area => area.Last != sum.Last))
            throw new CannotFitException("every series must be counted on the last date and on one earlier date");

        var names = areas[0].Indicators.Select(indicator => indicator.Name).ToList();
        if (areas.Exists(area => !area.Indicators.Select(indicator => indicator.Name).SequenceEqual(names)))
            throw new CannotFitException("every series must have the same indicators");

        total = sum.WithIndicators([.. names.Select((name, index) => new Indicator(name, IndicatorTotal(index)))]);
        earlier = total.Last - total.Moves().Last().Steps * total.Frequency.Months;
        var ratios = areas.Where(area => area.At(earlier) > 0).Select(area =>
            (Share(area, total.Last) / Share(area, earlier), IndicatorRatios(area, earlier, total.Last)));
        line = new RatioRegression([.. ratios], names);
    }

    private int MonthsFitted => total.Last - earlier;

    public Fit FitOf(int area, string model)
    {
        if (areas[area].Latest == 0)
            throw new CannotFitException("a count of zero has no share to carry forward");

        var ofShare = line.Variance * total.Frequency.Months / MonthsFitted;
        var walk = new RandomWalk(ofShare + (CensalRatioModel.PastErrors(total, CountScale.Logarithm)?.Variance ?? 0));
        var summary = new FitSummary(model)
        {
            Parameters = line.Parameters,
            Notes =
            [
                $"The line is fitted across {areas.Count} series, from {earlier} to {total.Last}. It gives their "
                    + "shares of a total that grows as the indicators' totals do on average.",
            ],
        };
        return new RandomWalkFit(
            areas[area], summary, walk, CountScale.Logarithm, steps => Counts(total.MonthAhead(steps))[area]);
    }

    private Series IndicatorTotal(int index) =>
        Panel.Sum([.. areas.Select(area => area.Indicators[index].Values)])
            ?? throw new CannotFitException("no date has an indicator's value for every series");

    private double Share(Series area, Month month) => area.At(month)!.Value / total.At(month)!.Value;

    private double[] IndicatorRatios(Series area, Month from, Month to) =>
    [
        .. area.Indicators.Zip(total.Indicators, (own, all) =>
            own.At(to) / all.PositiveAt(to) / (own.PositiveAt(from) / all.PositiveAt(from))),
    ];

    private double[] Counts(Month month)
    {
        lock (forecasts)
        {
            if (forecasts.TryGetValue(month, out var known))
                return known;

            var sizes = areas.ConvertAll(area => area.Latest * line.Predict(IndicatorRatios(area, total.Last, month)));
            var toTotal = total.Latest * CensalRatioModel.Growth(total, total.Last, month) / sizes.Sum();
            return forecasts[month] = [.. sizes.Select(size => size * toTotal)];
        }
    }
}
