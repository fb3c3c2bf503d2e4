namespace Muster.Forecasting;

/// <summary>An ETS model at the end of its history.</summary>
internal sealed class EtsFit : Fit
{
    private readonly EtsState end;
    private readonly double variance;

    private EtsFit(Series history, FitSummary summary, EtsState end, double variance)
        : base(history, summary) => (this.end, this.variance) = (end, variance);

    private bool HasRelativeErrors => end.Form.Error == EtsPart.Multiplicative;

    /// <summary>Runs a model whose weights and initial state are known through the history.</summary>
    public static EtsFit From(Series history, EtsState start, Likelihood? likelihood = null)
    {
        var (state, form) = (start.Copy(), start.Form);
        var steps = new List<(double Error, double Level, double Slope, double Season)>();
        foreach (var count in history.Values)
        {
            var (expected, season) = (state.Expected, state.Season);
            state.Advance(double.IsNaN(count) ? 0 : count - expected);
            var error = (count - expected) / (form.Error == EtsPart.Multiplicative ? expected : 1);
            steps.Add((error, state.Level, state.Slope, season));
        }

        var errors = steps.ConvertAll(step => step.Error);
        var variance = errors.Where(double.IsFinite).Sum(error => error * error)
            / (history.Known.Count() - form.Unknowns(start.Period));
        List<Parameter> parameters = [new("alpha", start.Weights.Alpha)];
        List<Component> components = [Component.Of("level", history, steps.Select(step => step.Level))];
        if (form.HasTrend)
        {
            parameters.Add(new("beta", start.Weights.Beta));
            components.Add(Component.Of("slope", history, steps.Select(step => step.Slope)));
        }

        if (form.HasSeason)
        {
            parameters.Add(new("gamma", start.Weights.Gamma));
            components.Add(Component.Of("season", history, steps.Select(step => step.Season)));
        }

        if (form.Damped)
            parameters.Add(new("phi", start.Weights.Phi));

        var summary = new FitSummary(form.ToString())
        {
            Parameters = [.. parameters, new("variance", variance)],
            Likelihood = likelihood,
            Components = components,
            Diagnostics = Diagnostics.Of(errors, history.Frequency, form.Weights),
        };
        return new EtsFit(history, summary, state, variance);
    }

    protected internal override Band[] Project(int horizon, Level level)
    {
        if (HasRelativeErrors && end.Form is { Season: EtsPart.Multiplicative, Trend: not EtsPart.Multiplicative })
        {
            var moments = SeasonalProduct.Moments(end, variance, horizon);
            return [.. moments.Select(step => Band.Normal(step.Mean, step.Variance, level))];
        }

        var means = Path(horizon, () => 0);
        return end.Form.HasLinearStates
            ? [.. means.Zip(Variances(means), (mean, spread) => Band.Normal(mean, spread, level))]
            : SimulatedBands(means, level);
    }

    protected internal override IEnumerable<double[]> Paths(int horizon, Random random) =>
        RandomDraws.Endless(() => Path(horizon, () => Math.Sqrt(variance) * random.NextNormal()));

    private double[] Path(int horizon, Func<double> nextError)
    {
        var (state, path) = (end.Copy(), new double[horizon]);
        for (var step = 0; step < horizon; step++)
        {
            var expected = state.Expected;
            var surprise = nextError() * (HasRelativeErrors ? expected : 1);
            path[step] = expected + surprise;

            // States that multiply have no meaning at or below zero, so such a path ends there.
            if (!end.Form.HasLinearStates && path[step] <= 0)
                break;
            state.Advance(surprise);
        }

        return path;
    }

    /// <summary>Classes 1 and 2 of Hyndman, Koehler, Ord and Snyder (2008), chapter 6.</summary>
    private double[] Variances(double[] means)
    {
        var (alpha, beta, gamma, phi) = end.Weights;
        var (echo, size, variances) = (new double[means.Length], new double[means.Length], new double[means.Length]);
        var damping = 0.0;
        for (var step = 0; step < means.Length; step++)
        {
            damping = phi * (1 + damping);
            echo[step] = Math.Pow(alpha + beta * damping + ((step + 1) % end.Period == 0 ? gamma : 0), 2);
            var inherited = variance * Enumerable.Range(0, step).Sum(lag => echo[lag] * size[step - 1 - lag]);
            size[step] = HasRelativeErrors ? means[step] * means[step] + inherited : 1;
            variances[step] = inherited + variance * size[step];
        }

        return variances;
    }
}
