namespace Muster.Estimation;

/// <summary>
/// The people by whom a group's stays are described: the first projected year's admissions. A group that a link feeds,
/// or that nobody joins, is described by last year's admissions, and failing those by the people inside.
/// </summary>
internal sealed class GroupSample
{
    private readonly Stock prison;
    private readonly Group group;
    private readonly List<Cohort> admitted;
    private readonly int[] recent = [];

    /// <param name="prison">The stock.</param>
    /// <param name="group">The group.</param>
    /// <param name="cohorts">Its cohorts.</param>
    public GroupSample(Stock prison, Group group, IEnumerable<Cohort> cohorts)
    {
        (this.prison, this.group) = (prison, group);
        Inside = cohorts.FirstOrDefault(cohort => cohort.Year == 0)?.Pattern;
        admitted =
        [
            .. cohorts.Where(cohort => cohort is { Year: 1, Scale: > 0 }).GroupBy(
                cohort => cohort.Pattern, (pattern, same) => new Cohort(pattern, 1, same.Sum(one => one.Scale))),
        ];
        var (records, year) = (prison.Records, Window.LastYears(1, prison.Timeline.Origin));
        if (admitted.Count == 0 && !records.IsRoster)
        {
            recent = group.Members.Keeping(record => year.Contains(records.Admitted[record])
                && records.Weight[record] > 0 && group.RuleFor(record).Method.Lacks(record) is null);
        }
    }

    public StayBasis Basis => admitted.Count + recent.Length > 0 ? StayBasis.Admissions : StayBasis.Inside;

    /// <summary>The stays of the people inside at the origin; null if there are none.</summary>
    public Pattern? Inside { get; }

    public IEnumerable<Stay> Stays()
    {
        var cohorts = Basis == StayBasis.Inside && Inside is not null ? [new Cohort(Inside, 0, 1)] : admitted;
        foreach (var (pattern, year, scale) in cohorts)
        {
            for (var index = 0; index < pattern.Count; index++)
            {
                var stay = pattern.In(year, index);
                yield return stay with { Weight = stay.Weight * scale };
            }
        }

        var ways = new List<Stay>();
        foreach (var record in recent)
        {
            ways.Clear();
            var person = Stay.Of(prison.Records, record) with { Admitted = prison.Timeline.Origin + 1 };
            group.RuleFor(record).Method.Add(person, ways);
            foreach (var stay in ways)
                yield return stay;
        }
    }
}
