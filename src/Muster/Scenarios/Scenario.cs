using Muster.Modelling;
using Muster.Settings;

namespace Muster.Scenarios;

/// <summary>A scenario with everything that it includes written out.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Settings">The project as it assumes it to be.</param>
/// <param name="Changes">Its changes, in order.</param>
internal sealed record Scenario(string Name, ProjectSettings Settings, Proposal[] Changes)
{
    public string? Title { get; init; }

    /// <summary>The assumptions that make its settings, in the order in which they apply.</summary>
    public Named<Yaml.Node>[] Assumptions { get; init; } = [];

    /// <summary>Whether it is the projection to plan on.</summary>
    public bool Preferred { get; init; }

    public Share Discount { get; init; }

    public string CompareTo { get; init; } = ScenarioSettings.Baseline;
}
