using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;

namespace Muster.Forecasting;

/// <summary>
/// What the evidence says of the rates. Hypotheses are drawn in proportion to their probability, and the filter
/// follows the rates under each. One filter for all would be far too sure of what the counts cannot tell apart.
/// </summary>
internal sealed class RatePosterior
{
    private const int Draws = 100;

    /// <summary>A band more than half as wide as the prior's has learned little.</summary>
    private const double LittleLearned = 0.5;

    private readonly StockHistory history;
    private readonly List<(Hypothesis Hypothesis, Belief[] Beliefs)> draws;

    public RatePosterior(StockHistory history)
    {
        double LogDensity(double[] scores)
        {
            var hypothesis = Hypothesis.Of(scores, history);
            return hypothesis.LogPrior + new StockFilter(history, hypothesis).LogLikelihood();
        }

        var sample = Metropolis.Sample(LogDensity, Hypothesis.Unknowns, Draws);
        if (!double.IsFinite(LogDensity(sample[0])))
            throw new CannotFitException("no rates within their ranges explain the counts");

        this.history = history;
        draws = sample.Select(scores => Hypothesis.Of(scores, history))
            .Select(hypothesis => (hypothesis, new StockFilter(history, hypothesis).Smooth()))
            .ToList();
    }

    /// <summary>Each hypothesis, with what it makes of the last month.</summary>
    public IEnumerable<(Hypothesis Hypothesis, Belief Belief)> Latest =>
        draws.Select(draw => (draw.Hypothesis, draw.Beliefs[^1]));

    public FitSummary Summarise()
    {
        var rates = Enum.GetValues<Rate>().Select(Follow).ToList();
        var assumed = rates.Where(rate => rate.Component.RestsOnPrior).Select(rate => rate.Component.Name).ToList();
        var widths = rates.Select(rate => new Parameter($"{rate.Component.Name} band over prior", rate.Narrowing));
        string[] caution = assumed.Count == 0 ? [] :
        [
            $"These rates rest mostly on their prior, not on the counts: {string.Join(", ", assumed)}. "
                + "Give known flows or mean stays as anchors before relying on them, or on a change to a rate.",
        ];
        return new FitSummary("two-stock")
        {
            Parameters = [.. Parameters(), .. widths],
            Components = [.. rates.Select(rate => rate.Component)],
            Notes = [.. history.Notes(), .. caution],
        };
    }

    private IEnumerable<Parameter> Parameters()
    {
        Parameter Sampled(string name, Func<Hypothesis, double> value)
        {
            var (mean, spread) = draws.Select(draw => value(draw.Hypothesis)).MeanStandardDeviation();
            return new Parameter(name, mean, spread);
        }

        foreach (var rate in Enum.GetValues<Rate>())
            yield return Sampled($"{Rates.Name(rate)} drift", hypothesis => hypothesis.Drift[rate]);
        yield return Sampled("remand noise", hypothesis => hypothesis.Noise.Remand);
        yield return Sampled("sentenced noise", hypothesis => hypothesis.Noise.Sentenced);

        foreach (var (index, covariate) in history.Settings.Covariates.Index())
        {
            var perUnit = NoWeights();
            perUnit[StockFilter.FirstCoefficient + index] = 1 / history.SpreadOf(index);
            var (mean, variance) = Mixture(history.Months.Count - 1, perUnit);
            var name = $"{Rates.Name(covariate.Rate)}~{covariate.Indicator}";
            yield return new Parameter(name, mean, Math.Sqrt(variance));
        }
    }

    /// <summary>A rate through the history, and its band's mean width as a share of the prior's.</summary>
    private (Component Component, double Narrowing) Follow(Rate rate)
    {
        var links = history.Months.Select((month, index) => Mixture(index, LinkWeights(rate, month))).ToList();
        var narrowing = links.Average(link => Math.Sqrt(link.Variance)) / Hypothesis.PriorSpread[rate];
        var points = history.Months.Zip(links, (month, link) =>
        {
            var band = Band.Normal(link.Mean, link.Variance, Level.Ninety)
                .Map(each => history.Equations.FromLink(rate, each));
            return new ComponentPoint(month.Month, band.Centre, band.Lower, band.Upper);
        });
        var component = new Component(Rates.Name(rate), [.. points])
        {
            Unit = UnitOf(rate),
            RestsOnPrior = narrowing > LittleLearned,
        };
        return (component, narrowing);
    }

    private string UnitOf(Rate rate) => rate switch
    {
        Rate.Entry => history.Settings.Population is null ? "people a month" : "share of the population a month",
        Rate.Trial => "share of those on remand a month",
        Rate.Conviction => "share of those tried",
        _ => "share of the sentenced a month",
    };

    private Vector<double> NoWeights() => Vector<double>.Build.Dense(draws[0].Beliefs[0].Mean.Count);

    private Vector<double> LinkWeights(Rate rate, StockMonth month)
    {
        var weights = NoWeights();
        weights[StockFilter.FirstLink + (int)rate] = 1;
        foreach (var (index, covariate) in history.Settings.Covariates.Index())
            weights[StockFilter.FirstCoefficient + index] = covariate.Rate == rate ? month.Covariates[index] : 0;
        return weights;
    }

    /// <summary>A linear function of one month's state: its variance between hypotheses plus that within.</summary>
    private (double Mean, double Variance) Mixture(int month, Vector<double> weights)
    {
        var beliefs = draws.ConvertAll(draw => draw.Beliefs[month]);
        var (mean, between) = beliefs.Select(belief => belief.Mean * weights).MeanVariance();
        return (mean, between + Math.Max(0, beliefs.Average(belief => belief.Covariance * weights * weights)));
    }
}
