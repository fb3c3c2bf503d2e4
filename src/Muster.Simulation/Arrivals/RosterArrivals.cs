namespace Muster.Simulation;

/// <summary>Every future year has the admissions that a roster stands for, the same number on each day.</summary>
/// <param name="entrants">A year's admissions, with no dates.</param>
/// <param name="timeline">The periods.</param>
/// <param name="growth">The yearly change.</param>
/// <param name="methodOf">A record's stay method.</param>
internal sealed class RosterArrivals(
    List<Entrant> entrants,
    Timeline timeline,
    Share growth,
    Func<int, IStayMethod> methodOf) : IArrivals
{
    private readonly double daily = entrants.Sum(entrant => entrant.Weight) / RosterAdmissions.Year;
    private readonly Lazy<CaseMix> mix = new(() => new CaseMix(RosterAdmissions.Dated(entrants, timeline), timeline));

    public IEnumerable<Intake> Project(Timeline timeline) => daily == 0 ? [] : mix.Value.Intakes(Array.ConvertAll(
        Rows.All(timeline.Periods + 1),
        period => period == 0 ? 0 : daily * timeline.Days(period) * Math.Pow(1 + growth.Value, (period + 11) / 12)));

    /// <summary>
    /// A record that its method cannot use is here only if it has a scheduled date, which its copies follow.
    /// </summary>
    public IEnumerable<int> Models(Timeline timeline) =>
        entrants.Select(entrant => entrant.Record).Where(record => methodOf(record).Lacks(record) is null);
}
