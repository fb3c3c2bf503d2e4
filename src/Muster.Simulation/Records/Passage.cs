namespace Muster.Simulation;

/// <summary>How a stay that stands in for totals began and ended, where that was not by the gate.</summary>
[Flags]
internal enum Passage : byte
{
    None = 0,

    /// <summary>It began with a move from another category, or with a count that no admission explains.</summary>
    In = 1,

    /// <summary>It ended with a move to another category.</summary>
    Out = 2,
}
