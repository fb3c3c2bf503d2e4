namespace Muster.Simulation;

/// <summary>Each cell holds the same number throughout.</summary>
/// <param name="atOrigin">Each cell's count at the origin.</param>
/// <param name="later">Its count from the first period on.</param>
/// <param name="timeline">The periods.</param>
internal sealed class ConstantLevel(double[] atOrigin, double[] later, Timeline timeline) : ILevel
{
    public double[][] Project(DriverChanges changes) =>
        [.. atOrigin.Zip(later, (first, then) => (double[])[first, .. Enumerable.Repeat(then, timeline.Periods)])];
}
