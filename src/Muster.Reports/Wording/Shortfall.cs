namespace Muster.Reports;

internal static class Shortfall
{
    /// <summary>The most beds that a row ever lacks. Part of a bed is a bed, but rounding noise is not.</summary>
    public static double MostShort(this ScenarioResult scenario, int row) =>
        Math.Ceiling(scenario.Population(row).Zip(scenario.Capacity[row], (held, beds) => held - beds).Max() - 1e-6);
}
