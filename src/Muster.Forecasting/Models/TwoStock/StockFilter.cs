using System.Runtime.CompilerServices;
using MathNet.Numerics.LinearAlgebra;

namespace Muster.Forecasting;

/// <summary>
/// The extended Kalman filter of equations 9 and 10 under one hypothesis. The state is the two stocks, the four
/// rates' links, and a coefficient for each covariate. Counts are exact, and anchors are further measurements.
/// </summary>
internal sealed class StockFilter
{
    public const int FirstLink = 2;
    public const int FirstCoefficient = FirstLink + Rates.Count;

    private const double BalanceSpread = 0.3;
    private const double CoefficientSpread = 0.25;
    private const double RoundingVariance = 1.0 / 12;

    private readonly StockHistory history;
    private readonly Hypothesis hypothesis;
    private readonly StockEquations equations;
    private readonly int[] covariateRates;
    private readonly int size;
    private readonly double[] state;
    private readonly double[] covariance;
    private readonly double[] ofRemand;
    private readonly double[] ofSentenced;
    private readonly double[] gradient;
    private readonly double[] shared;
    private double logLikelihood;

    public StockFilter(StockHistory history, Hypothesis hypothesis)
    {
        (this.history, this.hypothesis, equations) = (history, hypothesis, history.Equations);
        covariateRates = [.. history.Settings.Covariates.Select(covariate => (int)covariate.Rate)];
        size = FirstCoefficient + covariateRates.Length;
        (state, covariance, shared) = (new double[size], new double[size * size], new double[size]);
        (ofRemand, ofSentenced, gradient) = (new double[size], new double[size], new double[size]);

        (state[0], state[1]) = history.Months[0].Counts;
        foreach (var rate in Enum.GetValues<Rate>())
            state[FirstLink + (int)rate] = equations.ToLink(rate, hypothesis.Start[rate]);
        Variance(FirstLink + (int)Rate.Entry) = Variance(FirstLink + (int)Rate.Release) = Math.Pow(BalanceSpread, 2);
        for (var index = FirstCoefficient; index < size; index++)
            Variance(index) = Math.Pow(CoefficientSpread, 2);
    }

    private Stocks Stocks => new(state[0], state[1]);

    public double LogLikelihood()
    {
        Run(null);
        return double.IsFinite(logLikelihood) ? logLikelihood : double.NegativeInfinity;
    }

    /// <summary>The state in every month given all the evidence, by Rauch, Tung and Striebel (1965).</summary>
    public Belief[] Smooth()
    {
        var steps = new List<Step>();
        Run(steps);

        var beliefs = new Belief[steps.Count + 1];
        beliefs[^1] = Snapshot();
        for (var month = steps.Count - 1; month >= 0; month--)
        {
            var ((before, transition, predicted), after) = (steps[month], beliefs[month + 1]);
            var gain = predicted.Covariance.Solve(transition * before.Covariance).Transpose();
            beliefs[month] = new Belief(
                before.Mean + gain * (after.Mean - predicted.Mean),
                before.Covariance + (gain * (after.Covariance - predicted.Covariance)).TransposeAndMultiply(gain));
        }

        return beliefs;
    }

    private void Run(List<Step>? steps)
    {
        foreach (var anchor in history.Months[0].Anchors)
            ObserveAnchor(anchor, Stocks, history.Months[0]);

        for (var index = 1; index < history.Months.Count; index++)
        {
            var (month, last, before) = (history.Months[index], Stocks, steps is null ? null : Snapshot());
            Predict(month);
            steps?.Add(new Step(before!, Transition(), Snapshot()));
            ObserveCount(0, month.Counts.Remand);
            ObserveCount(1, month.Counts.Sentenced);
            foreach (var anchor in month.Anchors)
                ObserveAnchor(anchor, last, month);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Predict(StockMonth month)
    {
        for (var rate = Rate.Entry; rate <= Rate.Release; rate++)
            Variance(FirstLink + (int)rate) += hypothesis.Drift[rate] * hypothesis.Drift[rate];

        var (last, rates) = (Stocks, RatesIn(month));
        var (tried, convicted) = (rates.Trial * last.Remand, rates.Conviction * rates.Trial * last.Remand);
        Differentiate(ofRemand, new Rates(rates.Entry * month.Population, -tried, 0, 0), rates, month);
        Differentiate(ofSentenced, new Rates(0, convicted, convicted, -rates.Release * last.Sentenced), rates, month);
        ofRemand[0] = 1 - equations.Mortality - rates.Trial;
        (ofSentenced[0], ofSentenced[1]) = (rates.Conviction * rates.Trial, 1 - equations.Mortality - rates.Release);

        // The sentenced go first, because they depend on last month's remand and remand does not depend on them.
        (state[0], state[1]) = equations.Next(last, rates, month.Population);
        Propagate(1, ofSentenced, hypothesis.Noise.Sentenced);
        Propagate(0, ofRemand, hypothesis.Noise.Remand);
    }

    private Rates RatesIn(StockMonth month)
    {
        Span<double> links = [state[FirstLink], state[FirstLink + 1], state[FirstLink + 2], state[FirstLink + 3]];
        for (var index = 0; index < covariateRates.Length; index++)
            links[covariateRates[index]] += state[FirstCoefficient + index] * month.Covariates[index];
        return equations.FromLinks(links);
    }

    /// <summary>The chain rule, from derivatives by the rates' logarithms to derivatives by the state.</summary>
    private void Differentiate(double[] into, Rates byLogarithm, Rates rates, StockMonth month)
    {
        into[0] = into[1] = 0;
        for (var rate = Rate.Entry; rate <= Rate.Release; rate++)
            into[FirstLink + (int)rate] = byLogarithm[rate] * equations.Elasticity(rate, rates);
        for (var index = 0; index < covariateRates.Length; index++)
            into[FirstCoefficient + index] = into[FirstLink + covariateRates[index]] * month.Covariates[index];
    }

    private void Propagate(int stock, double[] derivatives, double noise)
    {
        var variance = Share(derivatives);
        for (var other = 0; other < size; other++)
            covariance[stock * size + other] = covariance[other * size + stock] = shared[other];
        Variance(stock) = variance + noise * noise * Math.Max(1, state[stock]) + RoundingVariance;
    }

    private void ObserveCount(int stock, double count)
    {
        if (double.IsNaN(count))
            return;
        Array.Copy(covariance, stock * size, shared, 0, size);
        Update(count - state[stock], Variance(stock));
    }

    private void ObserveAnchor(Anchor anchor, Stocks last, StockMonth month)
    {
        var rates = RatesIn(month);
        var (modelled, powers) = anchor.Modelled(last, rates, month.Population, equations.Mortality);
        Differentiate(gradient, powers, rates, month);
        Update(Math.Log(anchor.Value / modelled), Share(gradient) + anchor.Error * anchor.Error);
    }

    /// <summary>Returns the variance of a linear function of the state, and keeps its covariance with it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Share(double[] weights)
    {
        var variance = 0.0;
        for (var row = 0; row < size; row++)
        {
            var sum = 0.0;
            for (var column = 0; column < size; column++)
                sum += covariance[row * size + column] * weights[column];
            shared[row] = sum;
            variance += sum * weights[row];
        }

        return variance;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Update(double error, double variance)
    {
        logLikelihood -= (Math.Log(Math.Tau * variance) + error * error / variance) / 2;
        var precision = 1 / variance;
        for (var row = 0; row < size; row++)
        {
            state[row] += shared[row] * precision * error;
            for (var column = 0; column < size; column++)
                covariance[row * size + column] -= shared[row] * shared[column] * precision;
        }
    }

    private ref double Variance(int index) => ref covariance[index * size + index];

    private Belief Snapshot() =>
        new(Vector<double>.Build.DenseOfArray(state), Matrix<double>.Build.Dense(size, size, [.. covariance]));

    private Matrix<double> Transition()
    {
        var transition = Matrix<double>.Build.DenseIdentity(size);
        transition.SetRow(0, ofRemand);
        transition.SetRow(1, ofSentenced);
        return transition;
    }

    private sealed record Step(Belief Before, Matrix<double> Transition, Belief Predicted);
}

/// <summary>A normal distribution of the filter's state.</summary>
internal sealed record Belief(Vector<double> Mean, Matrix<double> Covariance);
