using Muster.Drivers;
using Muster.Settings;

namespace Muster.Modelling;

/// <summary>The rest of a world, as one group's methods may need it.</summary>
/// <param name="Project">The settings, as the scenario assumes them.</param>
/// <param name="Mortality">Who dies; null if nobody does.</param>
/// <param name="Courts">The courts; null if the project has none.</param>
internal sealed record Surroundings(ProjectSettings Project, Mortality? Mortality, CourtPlan? Courts)
{
    /// <summary>How long the group's own members stay.</summary>
    public Func<int, StayRule> RuleFor { get; init; } = null!;
}
