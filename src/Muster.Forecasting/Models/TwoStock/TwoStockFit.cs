using MathNet.Numerics.LinearAlgebra;

namespace Muster.Forecasting;

/// <summary>
/// Remand and sentenced fitted together. Paths simulated with one seed belong together: those of the parts sum to
/// the total's, and those with and without a change differ only by the change.
/// </summary>
internal sealed record TwoStockFit
{
    private readonly StockHistory history;
    private readonly FitSummary summary;
    private readonly List<(Hypothesis Hypothesis, Vector<double> Mean, Matrix<double> Root)> ends;

    public TwoStockFit(StockHistory history, RatePosterior posterior)
    {
        (this.history, summary) = (history, posterior.Summarise());
        ends = posterior.Latest
            .Select(end => (end.Hypothesis, end.Belief.Mean, RandomDraws.Root(end.Belief.Covariance)))
            .ToList();
    }

    public StockFit Remand => new(this, history.Remand, stocks => stocks.Remand);

    public StockFit Sentenced => new(this, history.Sentenced, stocks => stocks.Sentenced);

    public StockFit Total => new(this, history.Total, stocks => stocks.Remand + stocks.Sentenced);

    public FitSummary Summary => summary with { Notes = [.. summary.Notes, .. Changes.Select(Describe)] };

    private IReadOnlyList<RateChange> Changes { get; init; } = [];

    /// <summary>The same fit, whose forecasts also take in these changes. Changes to one rate multiply.</summary>
    public TwoStockFit Changing(params IReadOnlyList<RateChange> changes)
    {
        foreach (var (rate, from, factor) in changes)
        {
            if (factor is not (>= 0 and < double.PositiveInfinity))
                throw new InputException(default, $"The {Rates.Name(rate)} rate cannot fall by more than 100%.");
            if (from <= history.Total.Last)
            {
                throw new InputException(
                    default,
                    $"The change to the {Rates.Name(rate)} rate starts in {from}, which the counts already cover.",
                    $"Start it in {history.Total.Last + 1} or later.");
            }
        }

        return this with { Changes = [.. Changes, .. changes] };
    }

    /// <summary>The equations run on with the latest rates, averaged over the hypotheses.</summary>
    public Stocks[] Expected(int horizon)
    {
        var future = Future(horizon);
        var paths = ends.ConvertAll(end => Path(future, end.Hypothesis, end.Mean, null));
        return
        [
            .. Enumerable.Range(0, horizon).Select(step =>
                new Stocks(paths.Average(path => path[step].Remand), paths.Average(path => path[step].Sentenced))),
        ];
    }

    public IEnumerable<Stocks[]> Paths(int horizon, Random random)
    {
        var future = Future(horizon);
        while (true)
        {
            var (hypothesis, mean, root) = ends[random.Next(ends.Count)];
            yield return Path(future, hypothesis, mean + random.NextNormal(root), random);
        }
    }

    private static string Describe(RateChange change) =>
        $"From {change.From} the {Rates.Name(change.Rate)} rate changes by {change.Factor - 1:+0.##%;-0.##%}, "
        + "as far as its range allows.";

    private List<StockMonth> Future(int horizon) =>
    [
        .. Enumerable.Range(1, horizon * history.Total.Frequency.Months)
            .Select(ahead => history.At(history.Total.Last + ahead)),
    ];

    /// <summary>Without a source of chance, the rates stay put and the equations have no error.</summary>
    private Stocks[] Path(List<StockMonth> future, Hypothesis hypothesis, Vector<double> end, Random? chance)
    {
        var (state, stocks, path) = (end.ToArray(), history.Months[^1].Counts, new List<Stocks>());
        foreach (var month in future)
        {
            for (var rate = Rate.Entry; chance is not null && rate <= Rate.Release; rate++)
                state[StockFilter.FirstLink + (int)rate] += hypothesis.Drift[rate] * chance.NextNormal();

            stocks = history.Equations.Next(stocks, RatesIn(month, state), month.Population);
            stocks = chance is null ? stocks : stocks.Disturbed(hypothesis.Noise, chance);
            if ((month.Month - history.Total.Last) % history.Total.Frequency.Months == 0)
                path.Add(stocks);
        }

        return [.. path];
    }

    private Rates RatesIn(StockMonth month, double[] state)
    {
        var links = state[StockFilter.FirstLink..StockFilter.FirstCoefficient];
        for (var index = 0; index < month.Covariates.Length; index++)
        {
            links[(int)history.Settings.Covariates[index].Rate] +=
                state[StockFilter.FirstCoefficient + index] * month.Covariates[index];
        }

        var rates = history.Equations.FromLinks(links);
        return Changes.Count == 0 ? rates : Changed(rates, month.Month);
    }

    private Rates Changed(Rates rates, Month month) => Rates.Of(rate => Math.Min(
        history.Equations.Ceiling(rate),
        Changes.Where(change => change.Rate == rate && change.From <= month)
            .Aggregate(rates[rate], (value, change) => value * change.Factor)));
}
