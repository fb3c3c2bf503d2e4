namespace Muster.Forecasting.Studies;

/// <summary>Backtests of real counts, under rules that were fixed before any model was scored.</summary>
internal static class AccuracyStudy
{
    /// <summary>Three years ahead from every June (December if annual) with some years before and one after.</summary>
    public static Backtest Yearly(Panel panel, IEnumerable<ForecastModel> models, int yearsBefore = 5)
    {
        var perYear = panel.Frequency.PerYear;
        var plan = new BacktestPlan(3 * perYear) { StepsBefore = yearsBefore * perYear, StepsAfter = perYear };
        var origins = Enumerable.Range(panel.First.Year, panel.Last.Year - panel.First.Year + 1)
            .Select(year => new Month(year, perYear == 1 ? 12 : 6))
            .Where(origin => panel.Members.Any(member => plan.Tests(member.Series, origin)));
        return Backtest.Run(panel, models, plan with { Origins = [.. origins] });
    }

    /// <summary>Mean absolute percentage errors on the 2015–2024 editions' dates, up to 48 months ahead.</summary>
    public static (int Points, double Ministry, double NoChange, double Auto) AgainstTheMinistry(RealCounts data)
    {
        var counts = data.EnglandAndWales;
        var published = (
            from row in data.File("england-wales/published-projections.csv").Rows
            let origin = Month.Of(StudyCounts.Date(row("origin")))
            let month = Month.Of(StudyCounts.Date(row("date")))
            where StudyCounts.Number(row("edition")[..4]) is >= 2015 and <= 2024
            where month - origin is > 0 and <= 48 && counts.At(month) is not null
            select (Origin: origin, Month: month, Value: StudyCounts.Number(row("projected"))!.Value))
            .ToDictionary(point => (point.Origin, point.Month), point => point.Value);

        var plan = new BacktestPlan(48) { Origins = [.. published.Keys.Select(key => key.Origin)] };
        var scores = Backtest.Run(new Panel(counts), [new AutoModel()], plan)
            .Where(point => published.ContainsKey((point.Origin, point.Forecast.Month))).Overall;
        var ministry = published.Average(point => 100 * Math.Abs(point.Value / counts.At(point.Key.Month)!.Value - 1));
        return (published.Count, ministry, scores[1].PercentageError!.Value, scores[0].PercentageError!.Value);
    }
}
