namespace Muster.Simulation;

/// <summary>People who arrive and stay by the same methods.</summary>
/// <param name="Name">Its name in the project and the results.</param>
/// <param name="Members">Its records.</param>
/// <param name="Arrivals">Who will be admitted.</param>
/// <param name="RuleFor">How long a member stays.</param>
internal sealed record Group(string Name, int[] Members, IReadOnlyList<IArrivals> Arrivals, Func<int, StayRule> RuleFor)
{
    /// <summary>Its usual rule and its exceptions.</summary>
    public required IReadOnlyList<StayRule> Rules { get; init; }
}
