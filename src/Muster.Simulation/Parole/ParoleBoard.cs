namespace Muster.Simulation;

/// <summary>The link that releases people whose stay is <c>parole</c>.</summary>
/// <param name="groups">The groups that have any.</param>
/// <param name="hearingsAMonth">The most that it can hold; null for no limit.</param>
internal sealed class ParoleBoard(IReadOnlyList<string> groups, double? hearingsAMonth) : ILink
{
    private static readonly Control Capacity = new(Driver.Hearings, CellTable.Whole, HasNumber: true);

    public IEnumerable<Control> Controls => groups.Select(ChanceOf).Concat(hearingsAMonth is null ? [] : [Capacity]);

    public static Control ChanceOf(string group) => new(Driver.ReleaseChance, CellTable.Whole.InGroup(group));

    public LinkRun Start(LinkedStock prison) => new BoardRun(
        prison,
        prison.Drivers.Apply(Capacity, 0, prison.Census.Stock.Timeline, _ => hearingsAMonth ?? double.MaxValue));
}
