namespace Muster.Simulation;

/// <summary>
/// Several sets of changes, laid out so that sets which start alike share the work. Of {A, B} and {A, C}, the root
/// makes A once, and its two branches go on with B and with C.
/// </summary>
/// <param name="Changes">The changes that every set through here makes next.</param>
/// <param name="Ends">The sets that have no more changes after those.</param>
/// <param name="Branches">The ways in which the others go on.</param>
/// <param name="Number">Its place among the <see cref="Nodes"/> of the root.</param>
internal sealed record ChangeTree(Change[] Changes, int[] Ends, ChangeTree[] Branches, int Number)
{
    /// <summary>Itself, and then the nodes of each branch.</summary>
    public IEnumerable<ChangeTree> Nodes => Branches.SelectMany(branch => branch.Nodes).Prepend(this);

    public static ChangeTree Of(IReadOnlyList<Change[]> sets)
    {
        var nodes = 0;
        return Grow(Rows.All(sets.Count), 0);

        ChangeTree Grow(int[] through, int start)
        {
            var (first, end, number) = (sets[through[0]], start, nodes++);
            while (Array.TrueForAll(through, set => end < sets[set].Length && sets[set][end] == first[end]))
                end++;
            return new ChangeTree(
                first[start..end],
                Array.FindAll(through, set => sets[set].Length == end),
                [
                    .. through.Where(set => sets[set].Length > end).GroupBy(set => sets[set][end])
                        .Select(same => Grow([.. same], end)),
                ],
                number);
        }
    }
}
