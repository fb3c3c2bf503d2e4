namespace Muster.Forecasting;

/// <summary>
/// Growth at the history's mean rate. The interval treats each step's rate as an independent draw, and allows for
/// the error in their mean: the stochastic growth-rate model of Solano and Urdinola (2017), section 3.1.
/// </summary>
internal sealed class ExponentialModel : ForecastModel
{
    public override string Name => "exponential";

    public override ForecastModel OnLogarithm() => this;

    protected internal override Fit Estimate(Series history)
    {
        CannotFitException.ThrowIfFewer(history.Known.Count(), 3);
        if (!history.IsPositive)
            throw new CannotFitException("a count of zero has no growth rate");

        var walk = RandomWalk.DriftingThrough(CountScale.Logarithm.Apply(history));
        var perYear = history.Frequency.PerYear;
        var yearly = Math.Exp(perYear * walk.Drift);
        var summary = new FitSummary(Name)
        {
            Parameters =
            [
                new("annual growth", yearly - 1, yearly * perYear * Math.Sqrt(walk.DriftVariance)),
                new("variance", walk.Variance),
            ],
        };
        return new RandomWalkFit(history, summary, walk, CountScale.Logarithm, _ => history.Latest);
    }
}
