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
    private const double Nobody = 1e-8;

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
    public static double[][] Lasting(double[][] scores, Vintages vintages, int index, double scale)
    {
        var (population, luck) = (vintages.Population(index), RunTables.Zeros(scores.Length - 1, scores[0].Length));
        for (var period = 1; period < scores.Length; period++)
        {
            var same = period == 1 || population[period] <= 0
                ? 0
                : Math.Clamp(1 - vintages[index, period][period] / population[period], 0, 0.99);
            luck[period].Add(same, luck[period - 1]);
            luck[period].Add(scale * Math.Sqrt(1 - same * same), scores[period]);
        }

        return luck;
    }

    /// <summary>
    /// The errors in a count. Arrivals and stays multiply it, and chance acts on its square root, so they cannot take
    /// it below zero.
    /// </summary>
    /// <param name="own">The count.</param>
    /// <param name="index">The row's place in it.</param>
    /// <param name="yearsOfLuck">The years of admissions that stand for the future's, which had their own luck.</param>
    /// <param name="added">Where those whom a scenario adds to another count have arrivals of their own.</param>
    public double[][] Errors(
        Response own, int index, double yearsOfLuck, (Response To, double[][] Arrivals)? added = null)
    {
        var (errors, central) = (Drifted(own, index, added), own.Vintages.Population(index));
        for (var period = 1; period < errors.Length; period++)
        {
            if (central[period] > Nobody)
            {
                // The square root of a Poisson count has about the same spread, whatever the count.
                var spread = Math.Sqrt(Chance(own, null, index, period, yearsOfLuck) / central[period]) / 2;
                var (runs, luck) = (errors[period], Luck[period]);
                for (var run = 0; run < runs.Length; run++)
                {
                    var root = Math.Max(0, Math.Sqrt(Math.Max(0, central[period] + runs[run])) + spread * luck[run]);
                    runs[run] = root * root - central[period];
                }
            }

            errors[period].Add(own.ToLevels[index][period], Levels[period]);
        }

        return errors;
    }

    /// <summary>The errors in the difference between two counts that meet these same futures.</summary>
    public double[][] Difference(Response own, Response less, int index, double yearsOfLuck)
    {
        var (errors, others) = (Drifted(own, index, null), Drifted(less, index, null));
        for (var period = 1; period < errors.Length; period++)
        {
            var runs = errors[period];
            for (var run = 0; run < runs.Length; run++)
                runs[run] = Rounded(runs[run] - others[period][run]);
            runs.Add(Math.Sqrt(Chance(own, less, index, period, yearsOfLuck)), ImpactLuck[period]);
            runs.Add(own.ToLevels[index][period] - less.ToLevels[index][period], Levels[period]);
        }

        return errors;
    }

    /// <summary>What rounding leaves of no difference at all must not be given a band or a square root.</summary>
    private static double Rounded(double people) => Math.Abs(people) > Nobody ? people : 0;

    /// <summary>
    /// The variance by chance. Of the people inside at the origin a binomial number is left, and of later arrivals a
    /// Poisson number.
    /// </summary>
    private static double Chance(Response own, Response? less, int index, int period, double yearsOfLuck)
    {
        var (start, left) = (own.Vintages[index, 0][0], Inside(0));
        var variance = start > 0 ? left * Math.Max(0, 1 - left / start) : 0;
        for (var admitted = 1; admitted <= period; admitted++)
        {
            // One replayed record is inside once for each year of its stay, so its luck counts many times.
            var copies = less is null ? 2 * ((period - admitted) / 12) + 1.0 : 1;
            variance += Inside(admitted) * (1 + copies / yearsOfLuck);
        }

        return variance;

        double Inside(int admitted) =>
            Math.Abs(Rounded(own.Vintages[index, admitted][period] - (less?.Vintages[index, admitted][period] ?? 0)));
    }

    /// <summary>The errors from drift in arrivals, and then from drift in the stays of those who are inside.</summary>
    private double[][] Drifted(Response own, int index, (Response To, double[][] Arrivals)? added)
    {
        var (errors, central) =
            (RunTables.Zeros(Arrivals.Length - 1, Arrivals[0].Length), own.Vintages.Population(index));
        for (var period = 1; period < errors.Length; period++)
        {
            var runs = errors[period];
            for (var admitted = 1; admitted <= period; admitted++)
            {
                var people = Rounded(own.Vintages[index, admitted][period]);
                var more = Math.Max(0, Rounded(people - (added?.To.Vintages[index, admitted][period] ?? people)));
                if (people != more)
                    runs.Add(people - more, Arrivals[admitted]);
                if (more > 0)
                    runs.Add(more, added!.Value.Arrivals[admitted]);
            }

            var (toStays, longer) = (own.ToStays[index][period], Stays[period]);
            if (central[period] <= Nobody)
            {
                runs.Add(toStays, Array.ConvertAll(longer, share => Math.Max(0, share)));
                continue;
            }

            // Where stays 10% shorter take away 30% of the people, stays 40% shorter cannot take away 120%.
            var elasticity = toStays / central[period];
            for (var run = 0; run < runs.Length; run++)
            {
                runs[run] += (central[period] + runs[run]) * (elasticity > 1 && longer[run] < 0
                    ? Math.Pow(1 + longer[run], elasticity) - 1
                    : elasticity * longer[run]);
            }
        }

        return errors;
    }
}
