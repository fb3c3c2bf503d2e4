using Muster.Scenarios;

namespace Muster.Uncertainties;

internal static class LevelErrors
{
    public static double[][] Of(Projection projection, int row, int runs, int seed) =>
        Draws.Zeros(projection.Basis.Timeline.Periods + 0 * (row + seed), runs);
}
