namespace Muster;

/// <summary>
/// A period life table: for each day of a stay, the share of those who reached it in one year who left on it. Where a
/// cell had too few on some day, the wider cell's share stands in.
/// </summary>
/// <param name="wider">The next wider cell; null for the widest.</param>
/// <param name="byTimeServed">False for totals, which give only one chance for every day of a stay.</param>
internal sealed class YearOfStays(YearOfStays? wider, bool byTimeServed)
{
    private const double EnoughAtRisk = 10;
    private const double Nobody = 1e-7;

    /// <summary>
    /// Stands for no chance at all, so that the chance of staying on from a later day can still be taken.
    /// </summary>
    private const double LeastChance = 1e-14;

    private double[] entering = [];
    private double[] ended = [];
    private double[]? hazards;
    private double[]? logSurvival;

    /// <summary>
    /// Some people were watched from one day of their stay to another, and a number of them left on the last.
    /// </summary>
    public void Watch(int first, int last, double people, double leaving)
    {
        if (last + 2 > entering.Length)
        {
            Array.Resize(ref entering, 2 * last + 2);
            Array.Resize(ref ended, 2 * last + 2);
        }

        entering[first] += people;
        entering[last + 1] -= people;
        ended[last] += leaving;
        wider?.Watch(first, last, people, leaving);
    }

    /// <summary>
    /// The chance of staying over some days, for someone who has stayed over others: −1 on admission.
    /// </summary>
    public double Staying(int served, int days)
    {
        if (!byTimeServed)
            return Math.Pow(1 - Hazards[0], days - Math.Max(0, served));
        if (logSurvival is null)
        {
            var sum = 0.0;
            logSurvival = [0, .. Hazards.Select(hazard => sum += Math.Log(Math.Max(LeastChance, 1 - hazard)))];
        }

        var last = logSurvival.Length - 1;
        return Math.Exp(logSurvival[Math.Min(days + 1, last)] - logSurvival[Math.Min(served + 1, last)]);
    }

    private double[] Hazards => hazards ??= byTimeServed ? ByDay() : [Overall()];

    private double[] AtRisk()
    {
        var people = 0.0;
        return Array.ConvertAll(entering, change => people += change);
    }

    private double[] ByDay()
    {
        var (atRisk, shares) = (AtRisk(), (double[]?)wider?.Hazards.Clone() ?? new double[entering.Length]);
        for (var day = 0; day < Math.Min(atRisk.Length, shares.Length); day++)
        {
            if (atRisk[day] >= (wider is null ? Nobody : EnoughAtRisk))
                shares[day] = Math.Clamp(ended[day] / atRisk[day], 0, 1);
        }

        return shares;
    }

    private double Overall() => AtRisk().Skip(1).Sum() is > Nobody and var days
        ? Math.Clamp(ended.Sum() / days, 0, 1)
        : wider?.Hazards[0] ?? 0;
}
