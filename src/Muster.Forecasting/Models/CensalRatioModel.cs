namespace Muster.Forecasting;

/// <summary>
/// The count keeps its latest ratio to an indicator, such as the population at risk; several indicators are
/// averaged (Swanson and Tayman, Subnational Population Estimates, 2012). For the method by age and sex, give each
/// cell of a panel its own population. The interval treats the logarithm of the ratio as a random walk.
/// </summary>
internal sealed class CensalRatioModel : ForecastModel
{
    public override string Name => "censal-ratio";

    public override bool UsesCountsAlone => false;

    public override bool TakesIndicators => true;

    public override ForecastModel OnLogarithm() => this;

    /// <summary>The mean of the indicators' growth factors between two months.</summary>
    public static double Growth(Series series, Month from, Month to) =>
        series.Indicators.Average(indicator => indicator.PositiveAt(to) / indicator.PositiveAt(from));

    /// <summary>How the series has strayed from the method, over the moves that the indicators cover, if any.</summary>
    public static RandomWalk? PastErrors(Series history, CountScale scale)
    {
        var squares = new List<double>();
        foreach (var (end, steps, _) in history.Moves())
        {
            var from = history.MonthAt(end - steps);
            if (!history.Indicators.All(indicator => indicator.Covers(from)))
                continue;
            var expected = history[end - steps] * Growth(history, from, history.MonthAt(end));
            squares.Add(Math.Pow(scale.FromCount(history[end]) - scale.FromCount(expected), 2) / steps);
        }

        return squares.Count > 0 ? new RandomWalk(squares.Average()) : null;
    }

    public static void RequireIndicators(Series history, string model)
    {
        if (history.Indicators.Count == 0)
        {
            throw new InputException(
                default,
                $"{model} needs an indicator, such as the national population, and none was given.",
                "Name a column that has values for the history and for the dates to forecast.");
        }
    }

    protected internal override Fit Estimate(Series history)
    {
        RequireIndicators(history, Name);
        var scale = history.IsPositive ? CountScale.Logarithm : CountScale.Counts;
        var seen = PastErrors(history, scale);
        var walk = seen ?? RandomWalk.OfChance(history.Latest);
        var ratios = history.Indicators.Select(indicator =>
            new Parameter($"ratio to {indicator.Name}", history.Latest / indicator.PositiveAt(history.Last)));
        var summary = new FitSummary(Name)
        {
            Parameters = [.. ratios, new("variance", walk.Variance)],
            Notes = seen is null ? ["One ratio cannot show how much it moves: the interval is for chance only."] : [],
        };
        double CountAhead(int steps) => history.Latest * Growth(history, history.Last, history.MonthAhead(steps));
        return new RandomWalkFit(history, summary, walk, seen is null ? CountScale.Counts : scale, CountAhead);
    }
}
