namespace Muster.Tests.Pairs;

/// <summary>How far a count may lie from the slow one, which knows the day of every admission and release.</summary>
/// <param name="People">On any date.</param>
/// <param name="OfPeak">A further share of the largest figure expected, before the horizon.</param>
/// <param name="OfPeakAtHorizon">The same at the horizon, by when the system is steady again.</param>
internal sealed record Tolerance(double People, double OfPeak = 0, double OfPeakAtHorizon = 0)
{
    public static Tolerance Of(Pair pair, string group) => (group, pair) switch
    {
        // The rates are estimated from the counts, and the slow count has the true ones.
        ("nation", _) => new(5, 0.05, 0.05),

        // Muster spreads a month's releases evenly over it, even those that a change brings on its first day.
        ("recalled", { Change.Current: true }) => new(0.3, 0.3, 0.03),
        ("recalled", _) => new(0.3, 0.1, 0.03),

        // The method does not say on which day those who are held past their tariff are next heard.
        (_, { Lever.Holds: true, Change.Current: true, Stay.IsParole: true }) => new(0.5, 0.15),

        // People who come as a month's total do not fall evenly on its days.
        (_, { Lever.Number: not 0, Lever.IsDriver: false } or { Option.Key: "feedback" }) => new(1),
        _ when pair.Link == Link.Courts || pair.Link == Link.Drivers => new(0.5),
        _ => new(0.01),
    };

    /// <summary>Words for the date that is furthest outside it; null if none is.</summary>
    public string Breach(double[] expected, IReadOnlyList<double> actual)
    {
        var peak = expected.Max(Math.Abs);
        var worst = Enumerable.Range(0, expected.Length).MaxBy(Excess);
        return Excess(worst) <= 0
            ? null
            : $"{actual[worst]:0.00} on {Calendar.Text(Calendar.End(worst))}, not {expected[worst]:0.00}";

        double Excess(int month) => double.IsNaN(actual[month] - expected[month])
            ? double.PositiveInfinity
            : Math.Abs(actual[month] - expected[month]) - People
                - peak * (month == Calendar.Months ? OfPeakAtHorizon : OfPeak);
    }
}
