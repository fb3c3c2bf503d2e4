namespace Muster.Simulation;

/// <summary>Nobody is admitted, so the group only drains.</summary>
internal sealed class NoArrivals : IArrivals
{
    public IEnumerable<Intake> Project(Timeline timeline) => [];
}
