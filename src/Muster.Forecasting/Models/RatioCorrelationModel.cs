namespace Muster.Forecasting;

/// <summary>
/// The ratio-correlation method (Swanson and Tayman, Subnational Population Estimates, 2012). Across the areas of a
/// panel, the change in each one's share of the count is regressed on the changes in its shares of the indicators.
/// A lone series has no shares, so its year-on-year ratios are regressed on those of the indicators instead.
/// </summary>
internal sealed class RatioCorrelationModel : ForecastModel
{
    public override string Name => "ratio-correlation";

    public override bool UsesCountsAlone => false;

    public override bool TakesIndicators => true;

    public override ForecastModel OnLogarithm() => this;

    public override IReadOnlyList<Attempt> FitEach(Panel panel)
    {
        var areas = panel.Members.Select(member => member.Series).ToList();
        areas.ForEach(area => CensalRatioModel.RequireIndicators(area, Name));
        if (areas.Count < areas[0].Indicators.Count + 2)
            return base.FitEach(panel);

        var shares = new Lazy<AreaShares>(() => new AreaShares(panel));
        return [.. areas.Select((_, area) => Attempt.To(() => shares.Value.FitOf(area, Name)))];
    }

    protected internal override Fit Estimate(Series history)
    {
        CensalRatioModel.RequireIndicators(history, Name);
        if (!history.IsPositive)
            throw new CannotFitException("a count of zero has no ratio");

        double[] Ratios(Month from, Month to) =>
            [.. history.Indicators.Select(indicator => indicator.PositiveAt(to) / indicator.PositiveAt(from))];

        var years = new List<(double, double[])>();
        for (var end = history.Last; end - 12 >= history.First; end -= 12)
        {
            var covered = history.Indicators.All(indicator => indicator.Covers(end - 12));
            if (covered && history.At(end) / history.At(end - 12) is { } ratio)
                years.Add((ratio, Ratios(end - 12, end)));
        }

        var line = new RatioRegression(years, [.. history.Indicators.Select(indicator => indicator.Name)]);
        var perYear = history.Frequency.PerYear;

        // Each step takes its share of the growth that the line gives for the year up to it.
        double CountAhead(int steps) => Enumerable.Range(1, steps).Select(history.MonthAhead).Aggregate(
            history.Latest, (count, month) => count * Math.Pow(line.Predict(Ratios(month - 12, month)), 1.0 / perYear));

        var walk = new RandomWalk(line.Variance / perYear, 0, line.Variance / years.Count / (perYear * perYear));
        var summary = new FitSummary(Name)
        {
            Parameters = line.Parameters,
            Notes = ["There are too few series to compare their shares, so the line runs through this one's years."],
        };
        return new RandomWalkFit(history, summary, walk, CountScale.Logarithm, CountAhead);
    }
}
