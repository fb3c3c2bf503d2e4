namespace Muster.Estimation;

/// <summary>The days that a cell's people spent inside in a window, their releases, and the mean stay.</summary>
internal sealed record Turnover(double Days, double Releases, double Mean, Window Window)
{
    /// <summary>Where these are the whole group's figures, the releases of the cell that borrows them.</summary>
    public double? BorrowersReleases { get; init; }
}

/// <summary>Everyone in a cell has the same chance of leaving each day, however long they have served.</summary>
internal sealed class TurnoverStay(Cells cells, Trait[] traits, Turnover[] learned) : IStayMethod, ICellwiseStay
{
    private readonly Curve[] curves = [.. learned.Select(cell => new GeometricCurve(cell.Mean))];

    public IReadOnlyList<Trait> By => traits;

    public int CellOf(int record) => cells.Of[record];

    public CellSupport SupportOf(int record)
    {
        var cell = learned[cells.Of[record]];
        var columns = cell.BorrowersReleases is null ? traits.Length : 0;
        return new(columns, cell.Releases, cell.BorrowersReleases ?? cell.Releases, cell.Window);
    }

    public void Add(in Stay person, List<Stay> stays) =>
        stays.Add(person with { Length = Length.Spread(curves[cells.Of[person.Record]]), Observed = true });

    public IEnumerable<string> Explain(int record)
    {
        var (cell, whom) =
            (learned[cells.Of[record]], traits.Length == 0 ? "in the group" : $"with {Trait.Describe(traits, record)}");
        return
        [
            $"From {cell.Window}, people {whom} spent {Phrase.Count(Math.Round(cell.Mean, 1), "day")} inside for each "
            + "release. Stays are exponential with that mean.",
        ];
    }
}
