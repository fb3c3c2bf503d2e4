using MathNet.Numerics.Statistics;

namespace Muster.Estimation;

/// <summary>The errors of past editions at one distance, each 100 × (actual / projected − 1).</summary>
/// <param name="MonthsAhead">Calendar months from an edition's origin to the date projected.</param>
/// <param name="Count">How many editions have an error at this distance.</param>
/// <param name="Bias">Their mean, which is negative when projections ran high.</param>
/// <param name="StandardDeviation">Their sample standard deviation; null for a single error.</param>
/// <param name="RootMeanSquare">Their distance from zero, which takes in the bias.</param>
internal sealed record PastErrors(
    int MonthsAhead, int Count, double Bias, double? StandardDeviation, double RootMeanSquare)
{
    public static PastErrors Of(int monthsAhead, IReadOnlyList<double> errors) => new(
        monthsAhead,
        errors.Count,
        errors.Average(),
        errors.Count > 1 ? errors.StandardDeviation() : null,
        errors.RootMeanSquare());

    /// <summary>What the law is fitted to.</summary>
    public double Spread(bool rootMeanSquare) => rootMeanSquare ? RootMeanSquare : StandardDeviation ?? 0;
}
