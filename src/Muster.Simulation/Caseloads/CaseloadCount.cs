namespace Muster.Simulation;

/// <summary>The people on one caseload under some changes.</summary>
/// <param name="Caseload">The caseload.</param>
/// <param name="Ledger">Its flows, in which the releases are completions and the deaths are revocations.</param>
/// <param name="Takers">The courses that its people have taken.</param>
internal sealed record CaseloadCount(Caseload Caseload, Ledger Ledger, IReadOnlyList<Takers> Takers)
{
    /// <summary>Its total by the period of joining.</summary>
    public Vintages Vintages() => Simulation.Vintages.Of(
        Ledger.Timeline,
        from takers in Takers
        from one in takers.Months
        select (Math.Max(0, one.Month), one.People, takers.Course.From(one.Month)));

    /// <summary>Adds the people on it whom a change touches.</summary>
    public void AddTouches(Change change, Touches sum)
    {
        foreach (var takers in Takers.Where(takers => takers.Course.Changes.Contains(change)))
        {
            foreach (var (month, people) in takers.Months)
                sum.Add(takers.Course.Touched(change, month)!, people);
        }
    }
}
