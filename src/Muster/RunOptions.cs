namespace Muster;

/// <summary>How to run a project.</summary>
public sealed record RunOptions
{
    /// <summary>Seeds whatever is drawn at random. The central projection never is.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>Whether to give intervals even if the project has no <c>uncertainty</c> section.</summary>
    public bool Intervals { get; init; }

    /// <summary>Is told, in a few words, of each step as it starts.</summary>
    public IProgress<string>? Progress { get; init; }
}
