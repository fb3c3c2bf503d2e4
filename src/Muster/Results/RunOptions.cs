namespace Muster;

/// <summary>How to run a project.</summary>
public sealed record RunOptions
{
    internal const int UsualSeed = 1;

    /// <summary>Seeds whatever is drawn at random. The central projection never is.</summary>
    public int Seed { get; init; } = UsualSeed;

    /// <summary>Whether to give intervals even if the project has no <c>uncertainty</c> section.</summary>
    public bool Intervals { get; init; }

    /// <summary>Whether to work out why the population moves, which only the report shows.</summary>
    internal bool GivesCauses { get; init; } = true;

    /// <summary>Is told of each step as it starts, perhaps on another thread. The words may change.</summary>
    public IProgress<string>? Progress { get; init; }
}
