using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using MathNet.Numerics.Statistics;

namespace Muster.Forecasting;

/// <summary>
/// The likelihood of one ETS form, maximised over its weights and initial states together. The search sees α, β/α,
/// γ/(1 − α) and φ, so that the usual region is a box, and then the states in units of the series' size.
/// </summary>
internal sealed class EtsLikelihood(Series history, EtsForm form)
{
    private static readonly (double, double) Share = (1e-4, 1 - 1e-4);
    private static readonly (double, double) Damping = (0.8, 0.98);
    private static readonly (double, double) Free = (double.NegativeInfinity, double.PositiveInfinity);

    private readonly double[] values = [.. history.Values];
    private readonly int counts = history.Known.Count();
    private readonly int period = form.HasSeason ? history.Frequency.PerYear : 1;
    private readonly double unit = Math.Max(1e-9, history.Known.Average(Math.Abs));

    /// <summary>The best initial state from a quick and a slow start. Null if both give counts below zero.</summary>
    public (EtsState Start, Likelihood Likelihood)? Maximise()
    {
        var bounds = Enumerable.Range(0, form.Unknowns(period))
            .Select(index => index >= form.Weights ? Free : form.Damped && index == form.Weights - 1 ? Damping : Share);
        var search = new Marquardt((guess, into) => ScaledErrors(State(guess), into), values.Length, [.. bounds]);
        var states = StartingStates();
        var (best, sum) = ((double[])[0.9, 0.3])
            .Select(alpha => search.Minimise([.. StartingWeights(alpha), .. states], 1e-7))
            .MinBy(result => result.SumOfSquares);
        return double.IsFinite(sum)
            ? (State(best), new Likelihood(Likelihood.Concentrated(sum, counts), best.Length + 1, counts))
            : null;
    }

    /// <summary>
    /// One-step errors whose sum of squares gives the likelihood: relative errors are multiplied by the geometric
    /// mean of the forecasts. At a gap the states move on with no error.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool ScaledErrors(EtsState state, double[] errors)
    {
        var (relative, mustBePositive) = (form.Error == EtsPart.Multiplicative, !form.IsAdditive);
        var (logSum, product) = (0.0, 1.0);
        for (var step = 0; step < values.Length; step++)
        {
            var expected = state.Expected;
            if (mustBePositive && !(expected > 0))
                return false;

            var known = !double.IsNaN(values[step]);
            var surprise = known ? values[step] - expected : 0;
            errors[step] = relative ? surprise / expected : surprise;
            state.Advance(surprise);

            product *= relative && known ? expected : 1;
            if (product is > 1e100 or < 1e-100)
                (logSum, product) = (logSum + Math.Log(product), 1);
        }

        TensorPrimitives.Multiply<double>(errors, Math.Exp((logSum + Math.Log(product)) / counts), errors);
        return true;
    }

    private EtsState State(double[] guess)
    {
        var next = 0;
        var alpha = guess[next++];
        var weights = new EtsWeights(
            alpha,
            form.HasTrend ? alpha * guess[next++] : 0,
            form.HasSeason ? (1 - alpha) * guess[next++] : 0,
            form.Damped ? guess[next++] : 1);
        var level = unit * guess[next++];
        var slope = form.HasTrend ? Effect(form.Trend, guess[next++]) : 0;

        var (seasons, sum) = (new double[period], 0.0);
        for (var season = 0; season < period - 1; season++)
        {
            sum += guess[next];
            seasons[season] = Effect(form.Season, guess[next++]);
        }

        seasons[^1] = Effect(form.Season, -sum);
        return new EtsState(form, weights, level, slope, seasons);
    }

    private double Effect(EtsPart part, double share) => part == EtsPart.Multiplicative ? 1 + share : unit * share;

    private double[] StartingWeights(double alpha) =>
        [alpha, .. Enumerable.Repeat(0.1, form.Weights - (form.Damped ? 2 : 1)), .. form.Damped ? [0.9] : (double[])[]];

    private double[] StartingStates()
    {
        var shares = Array.ConvertAll(history.Bridged(), value => value / unit);
        var multiplies = form.Season == EtsPart.Multiplicative;
        var seasons = new Seasons(multiplies ? Array.ConvertAll(shares, Math.Log) : shares, period);
        var level = shares.Take(3)
            .Select((share, step) => multiplies ? share / Math.Exp(seasons[step]) : share - seasons[step]).Mean();
        double[] slope = form.HasTrend ? [0] : [];
        return [level, .. slope, .. Enumerable.Range(0, period - 1).Select(step => seasons[step])];
    }
}
