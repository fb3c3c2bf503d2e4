using System.Collections.Concurrent;

namespace Muster.Simulation;

/// <summary>
/// The chance of being revoked on each day since entry, for someone who is still on the caseload. Beside it is the
/// chance of leaving early in another way, as for a new offence. The last day's chances hold for all later days.
/// </summary>
/// <param name="revoked">The chance of revocation, from day 1.</param>
/// <param name="other">The chance of the other way out, for those who are not revoked that day.</param>
internal sealed class RevocationRisk(double[] revoked, double[] other)
{
    /// <summary>The least chance of lasting a day, whose logarithm is still a number.</summary>
    private const double Least = 1e-30;

    private readonly ConcurrentDictionary<double, double[]> scaled = [];
    private readonly double[] usual = Cumulative(revoked, 1);
    private readonly double[] ofOther = Cumulative(other, 1);

    public static RevocationRisk None { get; } = new([0], [0]);

    /// <summary>The daily chance that holds after all the days that are known.</summary>
    public double Later => revoked[^1];

    /// <summary>With a constant daily chance between points, each the share revoked within so many days.</summary>
    public static RevocationRisk Through(IEnumerable<(int Days, double Share)> points)
    {
        var (daily, left) = (new List<double>(), 1.0);
        foreach (var (days, share) in points)
        {
            var span = days - daily.Count;
            daily.AddRange(Enumerable.Repeat(left == 0 ? 1 : 1 - Math.Pow((1 - share) / left, 1.0 / span), span));
            left = 1 - share;
        }

        return new RevocationRisk([.. daily], [0]);
    }

    /// <summary>The cumulative hazards after one day since entry, up to and including another.</summary>
    /// <param name="after">The first of those days.</param>
    /// <param name="upTo">The second.</param>
    /// <param name="factor">What the daily chance of revocation is multiplied by.</param>
    public (double Revoked, double Other) Between(int after, int upTo, double factor = 1)
    {
        var own = factor == 1 ? usual : scaled.GetOrAdd(factor, static (by, daily) => Cumulative(daily, by), revoked);
        return (At(own, upTo) - At(own, after), At(ofOther, upTo) - At(ofOther, after));
    }

    /// <summary>The chance of leaving in neither way within so many days.</summary>
    public double Lasting(int days) => Math.Exp(-At(usual, days) - At(ofOther, days));

    /// <summary>
    /// The share revoked within so many days, of those whose term runs that long: the cumulative incidence (Aalen and
    /// Johansen, 1978).
    /// </summary>
    public double Within(int days) =>
        Enumerable.Range(0, days).Sum(day => Lasting(day) * revoked[Math.Min(day, revoked.Length - 1)]);

    /// <summary>
    /// The terms that people would serve if none left early, from the lengths that they are seen to serve.
    /// </summary>
    public Length Apart(Length seen)
    {
        const int Days = 7_305;
        if (this == None || seen.IsExact)
            return seen;

        var survival = new double[Days + 1];
        for (var day = 0; day <= Days; day++)
        {
            survival[day] =
                Math.Min(day == 0 ? 1 : survival[day - 1], seen.Beyond(day) / Math.Max(Least, Lasting(day)));
        }

        var lastYear = survival[^1] > 0 ? Math.Pow(survival[^1] / survival[^366], 1 / 365.0) : 0;
        return Length.Spread(new DailyCurve(survival, Math.Max(1e-5, 1 - lastYear)));
    }

    private static double[] Cumulative(double[] daily, double factor)
    {
        var sums = new double[daily.Length + 1];
        for (var day = 0; day < daily.Length; day++)
            sums[day + 1] = sums[day] - Math.Log(Math.Max(Least, 1 - factor * daily[day]));
        return sums;
    }

    private static double At(double[] sums, int day) =>
        day < sums.Length ? sums[day] : sums[^1] + (day - sums.Length + 1) * (sums[^1] - sums[^2]);
}
