namespace Muster.Estimation;

/// <summary>How far the fullest day of a year stands above the average of its month.</summary>
/// <param name="Peak">That share, on average over the years.</param>
/// <param name="Years">How many years it was measured in.</param>
/// <param name="From">The first day of those.</param>
/// <param name="To">Their last day.</param>
internal sealed record PeakMargin(Share Peak, int Years, DateOnly From, DateOnly To) : Fact;
