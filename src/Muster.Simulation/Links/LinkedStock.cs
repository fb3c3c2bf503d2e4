namespace Muster.Simulation;

/// <summary>A stock under some changes, as its links see it while they run.</summary>
/// <param name="census">Does the counting.</param>
/// <param name="ledgers">The counts that add up to the stock's without its links.</param>
internal sealed class LinkedStock(Census census, Lazy<Ledger[]> ledgers)
{
    private readonly Dictionary<(string Group, int Period), double> released = [];

    public Census Census => census;

    public required DriverChanges Drivers { get; init; }

    /// <summary>Everyone but those whom the links admit, after the changes.</summary>
    public required IReadOnlyList<Cohort> Cohorts { get; init; }

    /// <summary>The changes that those whom the links admit will meet.</summary>
    public required Change[] Changes { get; init; }

    /// <summary>A group's releases in a period, with those by links but without the people whom links admit.</summary>
    public double Releases(string group, int period) => released.GetValueOrDefault((group, period))
        + (census.Layout.RowOfGroup(group) is { } row ? ledgers.Value.Sum(ledger => ledger[row][period].Releases) : 0);

    public void Release(string group, int period, double people) =>
        released[(group, period)] = released.GetValueOrDefault((group, period)) + people;
}
