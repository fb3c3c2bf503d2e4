namespace Muster.Settings;

/// <summary>A unit of new beds, of which any number can be built.</summary>
internal sealed record BuildSettings : Section
{
    [Setting("The beds in one unit.", Required = true, Min = 1, Max = 1_000_000)]
    public int Size { get; init; }

    [Setting("What one unit costs to build, at the prices of the first projected year.", Required = true, Min = 0)]
    public double Cost { get; init; }

    [Setting("The time from ordering a unit to opening it.", Required = true, Min = 0, Max = 50 * Duration.DaysInYear)]
    public Duration LeadTime { get; init; }
}
