namespace Muster;

/// <summary>The futures that one row of the layout may meet, each by period and then by run.</summary>
/// <param name="Arrivals">The share by which the period's arrivals differ from the projection's.</param>
/// <param name="Stays">The share by which the stays that end in the period differ.</param>
/// <param name="Levels">The share by which the groups that have only counts differ.</param>
/// <param name="Luck">
/// Standard scores for the chance in who comes and goes, which last as long as the people do.
/// </param>
/// <param name="ImpactLuck">The same for the people whom a change reaches.</param>
internal sealed record Futures(
    double[][] Arrivals, double[][] Stays, double[][] Levels, double[][] Luck, double[][] ImpactLuck)
{
    /// <summary>
    /// Stays are served faster or slower month by month. Those that end in a period have felt the mean pace since they
    /// began, or since the origin.
    /// </summary>
    public static double[][] StaysEnding(double[][] pace, Vintages vintages, int index)
    {
        var felt = RunTables.Zeros(pace.Length - 1, pace[0].Length);
        for (var period = 1; period < pace.Length; period++)
        {
            var weights = new double[period + 1];
            var ending = 0.0;
            for (var month = 1; month <= period; month++)
            {
                var inside = vintages[index, month - 1];
                weights[month] = ending += Math.Max(0, inside[period - 1] - inside[period]);
            }

            var whole = weights.Sum();
            for (var month = 1; month <= period; month++)
                felt[period].Add(whole > 0 ? weights[month] / whole : 1.0 / period, pace[month]);
        }

        return felt.AsShares();
    }

    /// <summary>Makes each period's scores follow the last's, as far as the same people are inside.</summary>
    public static double[][] Lasting(double[][] scores, Vintages vintages, int index)
    {
        var (population, luck) = (vintages.Population(index), RunTables.Zeros(scores.Length - 1, scores[0].Length));
        for (var period = 1; period < scores.Length; period++)
        {
            var same = period == 1 || population[period] <= 0
                ? 0
                : Math.Clamp(1 - vintages[index, period][period] / population[period], 0, 0.99);
            luck[period].Add(same, luck[period - 1]);
            luck[period].Add(Math.Sqrt(1 - same * same), scores[period]);
        }

        return luck;
    }

    /// <summary>The errors in a count, or in its difference from another.</summary>
    /// <param name="own">The count.</param>
    /// <param name="less">The other, if any.</param>
    /// <param name="index">The row's place in both.</param>
    /// <param name="yearsReplayed">
    /// The years of admissions that stand for the future's, which had their own luck.
    /// </param>
    public double[][] Errors(Response own, Response? less, int index, int yearsReplayed)
    {
        var errors = RunTables.Zeros(Arrivals.Length - 1, Arrivals[0].Length);
        var start = own.Vintages[index, 0][0];
        for (var period = 1; period < errors.Length; period++)
        {
            // Of the people inside at the origin a binomial number is left, and of later arrivals a Poisson number.
            var left = Math.Abs(Inside(0, period));
            var variance = start > 0 ? left * Math.Max(0, 1 - left / start) : 0;
            for (var admitted = 1; admitted <= period; admitted++)
            {
                if (Inside(admitted, period) is var people and not 0)
                {
                    // One replayed record is inside once for each year of its stay, so its luck counts many times.
                    var copies = less is null ? 2 * ((period - admitted) / 12) + 1.0 : 1;
                    variance += Math.Abs(people) * (1 + copies / yearsReplayed);
                    errors[period].Add(people, Arrivals[admitted]);
                }
            }

            errors[period].Add(Math.Sqrt(variance), (less is null ? Luck : ImpactLuck)[period]);
            errors[period].Add(own.ToStays[index][period] - (less?.ToStays[index][period] ?? 0), Stays[period]);
            errors[period].Add(own.ToLevels[index][period] - (less?.ToLevels[index][period] ?? 0), Levels[period]);
        }

        return errors;

        // What rounding leaves of no difference at all must not be given a square root.
        double Inside(int admitted, int period) =>
            own.Vintages[index, admitted][period] - (less?.Vintages[index, admitted][period] ?? 0) is var people
            && Math.Abs(people) > 1e-8 ? people : 0;
    }
}
