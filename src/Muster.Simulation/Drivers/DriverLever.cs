using System.Collections.Concurrent;

namespace Muster.Simulation;

/// <summary>Moves a driver, such as the courts' sitting days, by a percentage or by a number.</summary>
internal sealed class DriverLever(string key, Driver driver, Share percent, double number, Expression? where) : Lever
{
    private readonly ConcurrentDictionary<CellTable, bool[]> reached = [];

    public override string Key => key;

    public override bool ActsOnStays => false;

    public Driver Driver => driver;

    public Share Percent => percent;

    public double Number => number;

    /// <summary>Whether it has asked for less than nothing, or for a share above 100%.</summary>
    public bool WasClipped { get; set; }

    public bool[] Reaches(CellTable cells) => reached.GetOrAdd(cells, _ => cells.Meet(where));
}
