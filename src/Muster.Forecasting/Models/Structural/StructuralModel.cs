using MathNet.Numerics.LinearAlgebra;

namespace Muster.Forecasting;

/// <summary>A level, a slope and a season that each take random shocks, seen through noise.</summary>
internal sealed class StructuralModel(bool slope = true, bool season = true) : ForecastModel
{
    public override string Name => slope && season ? "structural" : NameOf(new StructuralSystem(slope, season ? 2 : 1));

    protected internal override Fit Estimate(Series history)
    {
        var (counts, perYear) = (history.Known.Count(), history.Frequency.PerYear);
        var wanted = new StructuralSystem(slope, season ? perYear : 1);
        var system = ((StructuralSystem[])[wanted, wanted with { Period = 1 }])
            .FirstOrDefault(each => counts >= CountsNeeded(each), new StructuralSystem(false, 1));
        CannotFitException.ThrowIfFewer(counts, CountsNeeded(system));

        var fit = FitSystem(history, system);
        var dropped = wanted.Parts.Except(system.Parts).ToList();
        return dropped.Count == 0
            ? fit
            : fit.Noting($"{counts} counts are too few for a {string.Join(" or a ", dropped)}.");
    }

    private static string NameOf(StructuralSystem system) => $"structural({string.Join(',', system.Parts)})";

    private static int CountsNeeded(StructuralSystem system) =>
        Math.Max(system.Size + system.Parts.Count + 3, 2 * system.Period + 1);

    private static StructuralFit FitSystem(Series history, StructuralSystem system)
    {
        StructuralFilter Filter(double[] variances) => new(system, variances[..^1], variances[^1], history.Values);

        var parts = system.Parts.Count;
        if (!Filter(Shares([.. Enumerable.Repeat(1.0, parts)])).IsDetermined)
            throw new CannotFitException("a season is never counted");

        var (angles, _) = ((double[])[0.2, 1.2])
            .Select(first => Simplex.Minimise(
                guess => -Filter(Shares(guess)).LogLikelihood, [first, .. Enumerable.Repeat(1.3, parts - 1)]))
            .MinBy(result => result.Value);
        var shares = Shares(angles);
        var scale = Math.Max(Filter(shares).BestScale, 1e-18);
        var variances = Array.ConvertAll(shares, share => share * scale);

        var filter = Filter(variances);
        var states = filter.Smooth();
        var names = system.Parts.Append("observation").Select(part => $"{part} variance");
        var summary = new FitSummary(NameOf(system))
        {
            Parameters = [.. names.Zip(variances, (name, size) => new Parameter(name, size))],
            Likelihood = new Likelihood(filter.LogLikelihood, variances.Length, filter.Observations),
            Components =
                [.. system.Parts.Select((part, at) => Component.Of(part, history, states.Select(state => state[at])))],
            Diagnostics = Diagnostics.Of([.. filter.Errors], history.Frequency, parts),
        };
        return new StructuralFit(history, summary, system, filter, variances);
    }

    /// <summary>Shares of the whole variance from any angles, so that the search can reach zero for each.</summary>
    private static double[] Shares(double[] angles)
    {
        var (shares, left) = (new double[angles.Length + 1], 1.0);
        for (var part = 0; part < angles.Length; part++)
        {
            shares[part] = left * Math.Pow(Math.Cos(angles[part]), 2);
            left -= shares[part];
        }

        shares[^1] = left;
        return shares;
    }

    private sealed class StructuralFit(
        Series history, FitSummary summary, StructuralSystem system, StructuralFilter filter, double[] variances)
        : Fit(history, summary)
    {
        protected internal override Band[] Project(int horizon, Level level)
        {
            var (state, bands) = (filter.State.ToArray(), new Band[horizon]);
            var covariance = Array.ConvertAll(filter.Covariance, row => row.ToArray());
            for (var step = 0; step < horizon; step++)
            {
                bands[step] = Band.Normal(system.Observe(state), filter.CountVariance(covariance), level);
                filter.Predict(state, covariance);
            }

            return bands;
        }

        protected internal override IEnumerable<double[]> Paths(int horizon, Random random)
        {
            var root = RandomDraws.Root(Matrix<double>.Build.DenseOfRowArrays(filter.Covariance));
            return RandomDraws.Endless(() =>
            {
                var state = filter.State.Zip(random.NextNormal(root), (mean, error) => mean + error).ToArray();
                var path = new double[horizon];
                for (var step = 0; step < horizon; step++)
                {
                    path[step] = system.Observe(state) + Math.Sqrt(variances[^1]) * random.NextNormal();
                    system.Advance(state);
                    for (var part = 0; part < variances.Length - 1; part++)
                        state[part] += Math.Sqrt(variances[part]) * random.NextNormal();
                }

                return path;
            });
        }
    }
}
