namespace Muster.Forecasting;

/// <summary>
/// The stepwise search of Hyndman and Khandakar (2008): move to a neighbouring order whenever it has a lower AICc.
/// Every candidate is judged by its exact likelihood, starting from the best coefficients so far.
/// </summary>
internal sealed class OrderSearch
{
    private const int MostTerms = 5;
    private const int MostSeasonalTerms = 2;
    private const double SmallestRoot = 1.01;

    /// <summary>A gain in log-likelihood too small to change which order wins.</summary>
    private const double NegligibleGain = 0.005;

    private static readonly (int Ar, int Ma)[] Moves =
        [(-1, 0), (0, -1), (1, 0), (0, 1), (-1, -1), (-1, 1), (1, -1), (1, 1)];

    private readonly SarimaOrder bare;
    private readonly SarimaLikelihood withConstant;
    private readonly SarimaLikelihood withoutConstant;
    private readonly int counts;
    private readonly bool allowsConstant;
    private readonly HashSet<SarimaOrder> tried = [];
    private SarimaEstimate? best;
    private bool skippedLargeOrders;

    /// <summary>A <paramref name="trendless"/> search keeps to one difference and no drift, so it levels off.</summary>
    public OrderSearch(Series history, IReadOnlyList<Regressor> regressors, bool trendless = false)
    {
        counts = history.Known.Count();
        bare = trendless
            ? new SarimaOrder(0, 1, 0)
            : Differencing.Choose(Unexplained(history, regressors), history.Frequency.PerYear);
        allowsConstant = !trendless && bare.AllDifferences < 2;
        withConstant = new SarimaLikelihood(history, bare with { Constant = true }, regressors);
        withoutConstant = new SarimaLikelihood(history, bare, regressors);
    }

    public Fit Run()
    {
        var fit = Search().ToFit();
        return skippedLargeOrders ? fit.Noting($"Orders too large for {counts} counts were skipped.") : fit;
    }

    private SarimaEstimate Search()
    {
        CannotFitException.ThrowIfFewer(counts, withoutConstant.CountsNeeded(bare));
        var (plain, seasonal) = (bare with { Constant = allowsConstant }, withConstant.Period > 1 ? 1 : 0);
        Improves(plain with { Ar = 2, Ma = 2, SeasonalAr = seasonal, SeasonalMa = seasonal });
        Improves(plain);
        Improves(plain with { Ar = 1, SeasonalAr = seasonal });
        Improves(plain with { Ma = 1, SeasonalMa = seasonal });
        Improves(bare);
        if (best is null)
            throw SarimaModel.Undetermined();

        var moved = true;
        while (moved)
            moved = Neighbours(best.Order).Any(Improves);

        var polished = best.Data.Maximise(best.Order, best.Partials, SarimaEstimate.FineTolerance)!;
        return polished.Process.HasRootsBeyond(SmallestRoot) ? polished : best;
    }

    /// <summary>A known break should not be mistaken for a need to difference.</summary>
    private static double[] Unexplained(Series history, IReadOnlyList<Regressor> regressors)
    {
        var values = history.Bridged();
        double[][] columns = [.. regressors.Prepend(Regressor.Mean).Select(term => term.Values(history.Length))];
        return regressors.Count == 0 || LeastSquares.Of(values, columns) is not null
            ? values
            : throw SarimaModel.Undetermined();
    }

    private static IEnumerable<SarimaOrder> Neighbours(SarimaOrder order) =>
    [
        .. Moves.Select(move =>
            order with { SeasonalAr = order.SeasonalAr + move.Ar, SeasonalMa = order.SeasonalMa + move.Ma }),
        .. Moves.Select(move => order with { Ar = order.Ar + move.Ar, Ma = order.Ma + move.Ma }),
        order with { Constant = !order.Constant },
    ];

    private bool IsAllowed(SarimaOrder order) =>
        order is { Ar: >= 0 and <= MostTerms, Ma: >= 0 and <= MostTerms }
            and { SeasonalAr: >= 0 and <= MostSeasonalTerms, SeasonalMa: >= 0 and <= MostSeasonalTerms }
        && (withConstant.Period > 1 || !order.IsSeasonal)
        && (allowsConstant || !order.Constant);

    private bool Improves(SarimaOrder order)
    {
        if (!IsAllowed(order) || !tried.Add(order))
            return false;

        var data = order.Constant ? withConstant : withoutConstant;
        if (counts < data.CountsNeeded(order))
        {
            skippedLargeOrders = true;
            return false;
        }

        var candidate = data.Maximise(order, Start(order), 2 * NegligibleGain / data.Observations);
        if (candidate is null || candidate.Likelihood.Aicc >= best?.Likelihood.Aicc)
            return false;
        if (!candidate.Process.HasRootsBeyond(SmallestRoot))
            return false;

        best = candidate;
        return true;
    }

    /// <summary>A further partial autocorrelation of zero leaves a polynomial as it was.</summary>
    private double[] Start(SarimaOrder order)
    {
        var start = new double[order.Terms];
        foreach (var (own, known) in order.Blocks.Zip(best?.Order.Blocks ?? []))
        {
            var target = start.AsSpan(own.Range);
            var source = best!.Partials.AsSpan(known.Range);
            source[..Math.Min(source.Length, target.Length)].CopyTo(target);
        }

        return start;
    }
}
