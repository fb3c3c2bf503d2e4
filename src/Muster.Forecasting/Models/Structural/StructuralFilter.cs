using System.Numerics.Tensors;

namespace Muster.Forecasting;

/// <summary>
/// The Kalman filter and state smoother with an exact diffuse start (Durbin and Koopman, Time Series Analysis by
/// State Space Methods, 2012, chapter 5). It stops at the prediction for the step after the last count.
/// </summary>
internal sealed class StructuralFilter
{
    private readonly StructuralSystem system;
    private readonly double[] shocks;
    private readonly double noise;
    private readonly double[][] diffuse;
    private readonly List<Update?> updates = [];
    private int unknownStates;

    /// <summary>Takes the variance of each part's shocks, and that of the noise in a count.</summary>
    public StructuralFilter(StructuralSystem system, double[] shocks, double noise, IEnumerable<double> counts)
    {
        (this.system, this.shocks, this.noise, unknownStates) = (system, shocks, noise, system.Size);
        State = new double[system.Size];
        Covariance = [.. State.Select(_ => new double[system.Size])];
        diffuse = [.. State.Select((_, row) => State.Select((_, column) => row == column ? 1.0 : 0).ToArray())];
        foreach (var count in counts)
        {
            updates.Add(double.IsNaN(count) ? null : Absorb(count));
            Predict(State, Covariance);
            if (!IsDetermined)
                system.AdvanceCovariance(diffuse);
        }
    }

    public double[] State { get; }

    public double[][] Covariance { get; }

    /// <summary>False while some state is still unknown, as when one season has never been counted.</summary>
    public bool IsDetermined => unknownStates == 0;

    /// <summary>One-step errors over their standard deviations; NaN at gaps and while the start is learned.</summary>
    public IEnumerable<double> Errors =>
        updates.Select(update =>
            update is { Correction: null } ? update.Error / Math.Sqrt(update.Variance) : double.NaN);

    public int Observations => Ordinary.Count();

    /// <summary>The factor on all variances that best fits the errors.</summary>
    public double BestScale => Ordinary.Average(update => update.Error * update.Error / update.Variance);

    /// <summary>The log-likelihood at that scale.</summary>
    public double LogLikelihood =>
        Likelihood.Concentrated(BestScale * Observations, Observations)
        - Ordinary.Sum(update => Math.Log(update.Variance)) / 2;

    private IEnumerable<Update> Ordinary => updates.OfType<Update>().Where(update => update.Correction is null);

    public void Predict(double[] state, double[][] covariance)
    {
        system.Advance(state);
        system.AdvanceCovariance(covariance);
        for (var part = 0; part < shocks.Length; part++)
            covariance[part][part] += shocks[part];
    }

    public double CountVariance(double[][] covariance) => system.Observe(WithCount(covariance)) + noise;

    /// <summary>The state at every step, given all the counts.</summary>
    public List<double[]> Smooth()
    {
        var (pull, diffusePull) = (new double[system.Size], new double[system.Size]);
        var pulls = new double[updates.Count][];
        for (var step = updates.Count - 1; step >= 0; step--)
        {
            pulls[step] = [.. pull];
            system.Retreat(pull);
            system.Retreat(diffusePull);
            if (updates[step] is not var (error, variance, gain, correction))
                continue;

            if (correction is not null)
                system.AddToObserved(diffusePull, error / variance - Dot(gain, diffusePull) - Dot(correction, pull));
            system.AddToObserved(pull, (correction is null ? error / variance : 0) - Dot(gain, pull));
        }

        var (states, state) = (new List<double[]>(), diffusePull);
        foreach (var later in pulls)
        {
            states.Add([.. state]);
            system.Advance(state);
            for (var part = 0; part < shocks.Length; part++)
                state[part] += shocks[part] * later[part];
        }

        return states;
    }

    private static double Dot(double[] left, double[] right) => TensorPrimitives.Dot<double>(left, right);

    /// <summary>matrix ← matrix − left·rightᵀ.</summary>
    private static void Subtract(double[][] matrix, double[] left, double[] right)
    {
        for (var row = 0; row < matrix.Length; row++)
            TensorPrimitives.MultiplyAdd<double>(right, -left[row], matrix[row], matrix[row]);
    }

    /// <summary>P·Zᵀ, the covariance of the state with the count.</summary>
    private double[] WithCount(double[][] covariance) => Array.ConvertAll(covariance, row => system.Observe(row));

    private Update Absorb(double count)
    {
        var (error, shared) = (count - system.Observe(State), WithCount(Covariance));
        var variance = system.Observe(shared) + noise;
        var update = !IsDetermined && WithCount(diffuse) is var unknown && system.Observe(unknown) > 1e-8
            ? LearnStart(error, variance, shared, unknown)
            : new Update(error, variance, Array.ConvertAll(shared, each => each / variance), null);

        Subtract(Covariance, update.Gain, shared);
        TensorPrimitives.MultiplyAdd<double>(update.Gain, error, State, State);
        return update;
    }

    /// <summary>A count that fixes one more unknown of the initial state, and so tells nothing of the fit.</summary>
    private Update LearnStart(double error, double variance, double[] shared, double[] unknown)
    {
        var diffuseVariance = system.Observe(unknown);
        var gain = Array.ConvertAll(unknown, each => each / diffuseVariance);
        double[] correction = [.. shared.Zip(gain, (each, weight) => (each - weight * variance) / diffuseVariance)];
        Subtract(Covariance, correction, unknown);
        Subtract(diffuse, gain, unknown);
        unknownStates--;
        return new Update(error, diffuseVariance, gain, correction);
    }

    private sealed record Update(double Error, double Variance, double[] Gain, double[]? Correction);
}
