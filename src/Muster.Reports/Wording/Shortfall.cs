namespace Muster.Reports;

internal static class Shortfall
{
    /// <summary>The most beds that a row ever lacks.</summary>
    public static double MostShort(this ScenarioResult scenario, int row) =>
        WholeBeds(scenario.Population(row).Zip(scenario.Capacity[row], (held, beds) => held - beds).Max());

    /// <summary>Part of a bed is a bed, but rounding noise is not.</summary>
    public static double WholeBeds(double beds) => Math.Ceiling(beds - 1e-6) + 0.0;
}
