using MathNet.Numerics.Distributions;
using Muster.Fans;

namespace Muster.Uncertainties;

/// <summary>
/// The fan of past editions. Each run stays at one percentile of it, in every month and scenario, so the runs'
/// quantiles are exactly the law's.
/// </summary>
internal sealed class FanErrors(FanLaw law, int measuredTo, Timeline timeline) : IErrors
{
    private const int Thousandths = 1_000;

    private readonly double[] scores =
        [.. Enumerable.Range(1, Thousandths - 1).Select(rank => Normal.InvCDF(0, 1, (double)rank / Thousandths))];

    public int Runs => scores.Length;

    /// <summary>Past editions say nothing of the parts.</summary>
    public int[] Rows => [0];

    public int? MeasuredTo => measuredTo;

    public double[][] Population(ScenarioResult scenario, int row) => Around(scenario.Population(row));

    public double[][] Impact(ScenarioResult scenario, ScenarioResult comparison, int row) =>
        Around([.. scenario.Population(row).Zip(comparison.Population(row), (own, other) => own - other)]);

    private double[][] Around(double[] central) =>
    [
        .. from period in Enumerable.Range(0, central.Length)
           let spread = central[period] * law.StandardDeviation(MonthsAhead(period)) / 100
           select Array.ConvertAll(scores, score => score * spread),
    ];

    private double MonthsAhead(int period) => period == 0 ? 0 : period - 1 + timeline.ShareOfMonth(1);
}
