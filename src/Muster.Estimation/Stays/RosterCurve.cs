namespace Muster.Estimation;

/// <summary>
/// The share of admissions who stay over each number of days: the people on a roster who have served that long, over
/// the admissions of that day, made never to rise (Grenander, 1956). Where an earlier roster lists the same people, it
/// says how many were admitted on those days, so the curve follows who left between the two.
/// </summary>
internal static class RosterCurve
{
    /// <summary>A rate of admission rests on whole weeks that hold at least so many people, or on a year.</summary>
    private const int EnoughAdmitted = 50;
    private const int Week = 7;

    /// <summary>Each pass carries what the rosters show one gap further along the curve.</summary>
    private const int MostPasses = 400;

    /// <summary>
    /// The admissions a day that the newest people on the roster show. Those who left at once are missed.
    /// </summary>
    public static double DailyAdmissions(Records records, int[] rows)
    {
        var served = Served(records, rows, records.Origin);
        var (people, most) = (0.0, 0.0);
        foreach (var (index, week) in served.Chunk(Week).Index())
        {
            people += week.Sum();
            if (people >= EnoughAdmitted || Week * (index + 1) >= Math.Min(served.Length, 52 * Week))
                most = Math.Max(most, people / (Week * (index + 1)));
        }

        return most;
    }

    /// <param name="records">All the records.</param>
    /// <param name="rows">Those to learn from. One must be inside.</param>
    /// <param name="admitted">Their admissions so many days before the origin.</param>
    /// <param name="days">The days of the rosters to use, the origin last.</param>
    public static Curve Of(Records records, int[] rows, Func<int, double> admitted, int[] days)
    {
        var latest = Served(records, rows, records.Origin);
        var survival = NeverRising(latest, Array.ConvertAll(Rows.All(latest.Length), ago => admitted(ago)));
        var rosters = Array.ConvertAll(days, day => Served(records, rows, day));
        for (var pass = 0; days.Length > 1 && pass < Math.Min(
            MostPasses, 3 + latest.Length / (days[^1] - days[^2])); pass++)
        {
            survival = Followed(survival, days, rosters, admitted);
        }

        return new StepCurve([.. survival, 0], tailHazard: 1);
    }

    /// <summary>The people inside on a day, by the days that they had served.</summary>
    private static double[] Served(Records records, int[] rows, int day)
    {
        var listed = rows.Keeping(row => records.Admitted[row] <= day && records.Weight[row] > 0
            && (records.Released[row] > day || (day < records.Origin && records.LastListed[row] >= day)));
        var people = new double[listed.Length == 0 ? 0 : day - records.Admitted.Gather(listed).Min() + 1];
        foreach (var row in listed)
            people[day - records.Admitted[row]] += records.Weight[row];
        return people;
    }

    /// <summary>
    /// Ten people who had served 100 days on one roster, where half stay that long, are what is left of 20 admissions.
    /// Those of them on the next roster are set against the 20.
    /// </summary>
    private static double[] Followed(double[] survival, int[] days, double[][] rosters, Func<int, double> admitted)
    {
        var length = Rows.All(days.Length)[1..].Max(at => rosters[at - 1].Length + days[at] - days[at - 1]);
        var (inside, came) = (new double[length], new double[length]);
        var least = survival.Last(share => share > 0);
        for (var at = 1; at < days.Length; at++)
        {
            var gap = days[at] - days[at - 1];
            for (var served = 0; served < gap + rosters[at - 1].Length; served++)
            {
                inside[served] += served < rosters[at].Length ? rosters[at][served] : 0;
                came[served] += served < gap
                    ? admitted(days[^1] - days[at] + served)
                    : rosters[at - 1][served - gap] / Math.Max(least, survival.ElementAtOrDefault(served - gap));
            }
        }

        return NeverRising(inside, came);
    }

    /// <summary>
    /// The ratios, with neighbouring days pooled until none exceeds 1 or the one before (Ayer and others, 1955).
    /// Pooling keeps everyone, so steady admissions with these lengths would fill the same roster again.
    /// </summary>
    private static double[] NeverRising(double[] inside, double[] admitted)
    {
        var pools = new List<(int Days, double Inside, double Admitted)>();
        for (var day = 0; day < inside.Length; day++)
        {
            var pool = (Days: 1, Inside: inside[day], Admitted: admitted[day]);
            while (pools.Count > 0 && pools[^1] is var last
                && (last.Inside * pool.Admitted <= pool.Inside * last.Admitted || last.Inside > last.Admitted))
            {
                pool = (pool.Days + last.Days, pool.Inside + last.Inside, pool.Admitted + last.Admitted);
                pools.RemoveAt(pools.Count - 1);
            }

            pools.Add(pool);
        }

        return [.. pools.SelectMany(pool =>
            Enumerable.Repeat(pool.Inside >= pool.Admitted ? 1 : pool.Inside / pool.Admitted, pool.Days))];
    }
}
