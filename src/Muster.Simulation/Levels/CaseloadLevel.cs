namespace Muster.Simulation;

/// <summary>Remand that rises and falls with the cases waiting in the higher court.</summary>
/// <param name="atOrigin">Each cell's count at the origin.</param>
/// <param name="waiting">The share of them who wait for that court. The rest stay as many as they are.</param>
/// <param name="timeline">The periods.</param>
internal sealed class CaseloadLevel(double[] atOrigin, Share waiting, Timeline timeline) : ILevel
{
    public double[][] Project(DriverChanges changes, CourtRun? courts)
    {
        var open = courts!.Open[..(timeline.Periods + 1)];
        return Array.ConvertAll(
            atOrigin, people => Array.ConvertAll(open, cases => people * (1 + waiting.Value * (cases / open[0] - 1))));
    }
}
