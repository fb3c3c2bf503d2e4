namespace Muster.Forecasting;

/// <summary>The last count carried forward, with a random walk's interval. It suits every series.</summary>
internal sealed class NoChangeModel : ForecastModel
{
    public override string Name => "no-change";

    protected internal override Fit Estimate(Series history)
    {
        var alone = history.Length == 1;
        var walk = alone ? RandomWalk.OfChance(history.Latest) : RandomWalk.Through(history);
        var summary = new FitSummary(Name)
        {
            Parameters = [new("variance", walk.Variance)],
            Notes = alone ? ["One count cannot show how much a series moves: the interval is for chance only."] : [],
        };
        return new RandomWalkFit(history, summary, walk, CountScale.Counts, _ => history.Latest);
    }
}
