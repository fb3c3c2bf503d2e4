namespace Muster.Simulation;

/// <summary>
/// The kinds of people, and a weightless record for each kind in each group that the revoked join. Such a record has
/// the kind's own columns and the group's name, so it takes that group's stay and is counted in it.
/// </summary>
/// <param name="KindOf">The kind of every record, the weightless ones included.</param>
/// <param name="Examples">A record of each kind.</param>
/// <param name="FirstOf">For each of those groups, the record of the first kind. The other kinds follow.</param>
internal sealed record Returners(int[] KindOf, int[] Examples, IReadOnlyDictionary<string, int> FirstOf)
{
    public static Returners None { get; } = new([], [], new Dictionary<string, int>());

    public int Kinds => Examples.Length;

    /// <summary>The weightless records of a group; none if nobody is revoked to it.</summary>
    public int[] In(string group) =>
        FirstOf.TryGetValue(group, out var first) ? [.. Enumerable.Range(first, Kinds)] : [];
}
