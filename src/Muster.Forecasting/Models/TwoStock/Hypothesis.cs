using MathNet.Numerics;

namespace Muster.Forecasting;

/// <summary>
/// The unknowns that the filter takes as given. Counts fix only the balance of flows in and out of each stock, so
/// the first month's trial and conviction rates are guessed, and entry and release start where they balance them.
/// </summary>
internal sealed record Hypothesis(Rates Start, Rates Drift, Stocks Noise, double LogPrior)
{
    /// <summary>
    /// The prior standard deviation of each rate's link. With 90% probability a stay on remand lasts 2.5 to 18
    /// months, 29% to 85% are convicted, and a sentence keeps someone 9 months to 9 years. Entry inherits trial's.
    /// </summary>
    public static Rates PriorSpread { get; } = new(0.625, 0.75, 0.8, 0.8);

    private static readonly double UsualRelease = SpecialFunctions.Logit(1 / 30.0);

    /// <summary>The prior of the trial and conviction links, then of the logarithms of drifts and of noises.</summary>
    private static readonly (double Mean, double Spread)[] Prior =
    [
        (SpecialFunctions.Logit(1 / 6.0), PriorSpread.Trial),
        (SpecialFunctions.Logit(0.6), PriorSpread.Conviction),
        (Math.Log(0.015), 0.8),
        (Math.Log(0.01), 0.8),
        (Math.Log(0.01), 0.8),
        (Math.Log(0.01), 0.8),
        (0, 1.2),
        (0, 1.2),
    ];

    public static int Unknowns => Prior.Length;

    /// <summary>Each unknown is given in standard deviations from its prior mean.</summary>
    public static Hypothesis Of(double[] scores, StockHistory history)
    {
        var values = scores.Zip(Prior, (z, prior) => prior.Mean + z * prior.Spread).ToArray();
        var equations = history.Equations;
        var start = Balanced(
            history, equations.FromLink(Rate.Trial, values[0]), equations.FromLink(Rate.Conviction, values[1]));
        var releaseScore = (equations.ToLink(Rate.Release, start.Release) - UsualRelease) / PriorSpread.Release;
        return new Hypothesis(
            start,
            Rates.Of(rate => Math.Exp(values[2 + (int)rate])),
            new Stocks(Math.Exp(values[6]), Math.Exp(values[7])),
            -scores.Append(releaseScore).Sum(z => z * z) / 2);
    }

    /// <summary>The rates that give about the first year's growth, kept clear of the ends of their ranges.</summary>
    private static Rates Balanced(StockHistory history, double trial, double conviction)
    {
        var (first, mortality) = (history.Months[0], history.Equations.Mortality);
        var later = history.Months.Skip(Math.Min(12, history.Months.Count - 1))
            .First(month => double.IsFinite(month.Counts.Remand + month.Counts.Sentenced));
        (double Mean, double Gain) Course(double from, double to) =>
            (Math.Max(1, (from + to) / 2), (to - from) / (later.Month - first.Month));

        var remand = Course(first.Counts.Remand, later.Counts.Remand);
        var sentenced = Course(first.Counts.Sentenced, later.Counts.Sentenced);
        var (tried, convicted) = (trial * remand.Mean, conviction * trial * remand.Mean);
        var entries = Math.Max(tried + mortality * remand.Mean + remand.Gain, tried / 10);
        var releases = Math.Max(convicted - mortality * sentenced.Mean - sentenced.Gain, convicted / 10);
        return new Rates(
            entries / first.Population, trial, conviction, Math.Min(releases / sentenced.Mean, 0.9 * (1 - mortality)));
    }
}
