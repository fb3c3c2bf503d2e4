namespace Muster.Estimation;

/// <summary>
/// How fast <c>auto</c> forgets. Each half-life is tried by how well it foretold each recent month from the
/// months before, and counts in proportion to its quasi-Poisson likelihood. So a rate that only has noise is averaged
/// over years, and a rate that moves is taken from the latest months.
/// </summary>
internal static class Fading
{
    /// <summary>The longest half-life that is tried, in days. With it, ten years count nearly alike.</summary>
    private const double Slowest = 2_600;

    /// <summary>The months that are foretold. With more, many calm years would outvote a recent change.</summary>
    private const int MonthsTried = 36;

    /// <summary>The weight of one day in each month. Over all the window's days, the weights add up to 1.</summary>
    /// <param name="rate">The past months.</param>
    /// <param name="lasting">
    /// A half-life that keeps a part of the weight even where a shorter one did best. The latest month is the best
    /// guide to the next, but a projection must also hold for the years after it.
    /// </param>
    public static double[] Weights(MonthlyRate rate, double lasting)
    {
        // A system of long stays should not turn on one month, so its shortest half-life is longer.
        List<double> halfLives = [Math.Clamp(rate.MeanStay / 6, 15, 90)];
        while (2 * halfLives[^1] < Slowest)
            halfLives.Add(2 * halfLives[^1]);

        var weights = new double[rate.Days.Length];
        foreach (var (halfLife, chance) in halfLives.Zip(Chances(rate, halfLives)))
        {
            var longer = Math.Max(halfLife, lasting);
            foreach (var one in (double[])[halfLife, Math.Sqrt(halfLife * longer), longer])
                Add(weights, rate.Days, one, chance / 3);
        }

        return weights;
    }

    private static IEnumerable<double> Chances(MonthlyRate rate, List<double> halfLives)
    {
        var open = Rows.Where(rate.Days.Length, month => rate.Exposure[month] > 0);
        int[] tried = [.. open.Skip(1).TakeLast(MonthsTried)];
        var deviances = halfLives.ConvertAll(halfLife => Deviances(rate, halfLife).SumAt(tried));
        var least = deviances.Min();
        var dispersion = Math.Max(1, least / Math.Max(1, tried.Length));
        var likelihoods = deviances.ConvertAll(deviance => Math.Exp((least - deviance) / dispersion / 2));
        var whole = likelihoods.Sum();
        return likelihoods.Select(likelihood => likelihood / whole);
    }

    /// <summary>The Poisson deviance of each month's events from what the months before it foretold.</summary>
    private static double[] Deviances(MonthlyRate rate, double halfLife)
    {
        var (events, exposure, deviances) = (0.0, 0.0, new double[rate.Days.Length]);
        foreach (var (month, seen) in rate.Events.Index())
        {
            if (exposure > 0 && rate.Exposure[month] > 0)
            {
                // After months with no event at all, one event is a surprise but not an impossibility.
                var due = Math.Max(events / exposure * rate.Exposure[month], Math.Min(0.1, seen));
                deviances[month] = 2 * ((seen > 0 ? seen * Math.Log(seen / due) : 0) - seen + due);
            }

            var kept = Math.Pow(0.5, rate.Days[month] / halfLife);
            (events, exposure) = (kept * events + seen, kept * exposure + rate.Exposure[month]);
        }

        return deviances;
    }

    /// <summary>Adds weights that halve with each half-life. Skipped days add nothing to a month's age.</summary>
    private static void Add(double[] weights, double[] days, double halfLife, double share)
    {
        var (left, whole) = (1.0, 1 - Math.Pow(0.5, days.Sum() / halfLife));
        for (var month = days.Length - 1; month >= 0; month--)
        {
            var own = left * (1 - Math.Pow(0.5, days[month] / halfLife));
            weights[month] += days[month] > 0 ? share * own / whole / days[month] : 0;
            left -= own;
        }
    }
}
