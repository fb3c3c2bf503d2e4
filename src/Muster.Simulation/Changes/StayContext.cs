namespace Muster.Simulation;

/// <summary>What a stay is judged against when it is changed or counted.</summary>
/// <param name="Records">The records that stays take their columns from.</param>
/// <param name="Timeline">The periods.</param>
/// <param name="Mortality">Who dies; null if nobody does.</param>
/// <param name="RuleFor">How long a record stays.</param>
internal sealed record StayContext(
    Records Records, Timeline Timeline, Mortality? Mortality, Func<int, StayRule> RuleFor)
{
    /// <summary>Is told of the stays that a change does away with, where it sends those people elsewhere.</summary>
    public Action<Stay, Destination>? Diverted { get; init; }
}
