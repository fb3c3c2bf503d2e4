namespace Muster.Estimation;

/// <summary>Who has joined a caseload in the past, and how many of them are left at the origin.</summary>
internal sealed class PastEntries(Caseload caseload)
{
    /// <summary>Earlier years are followed back until only this share of their people is left.</summary>
    private const double LastShare = 1e-4;

    private readonly Timeline timeline = caseload.Context.Timeline;
    private readonly Dictionary<Joiners, double> left = [];

    public double People => left.Values.Sum();

    /// <summary>The stays that ended in a release since a day, and meet a condition.</summary>
    public static List<Stay> Releases(Records records, bool[] takes, Condition where, int since = 0)
    {
        List<Stay> stays =
        [
            .. from record in Rows.All(records.Recorded)
               where takes[record] && records.HasEnded(record) && records.Released[record] >= since
                   && !records.Died[record] && records.Weight[record] > 0
                   && records.Passages?[record].HasFlag(Passage.Out) != true
               select Stay.Of(records, record) with
               {
                   Length = Length.Exactly(records.Released[record] - records.Admitted[record]),
                   Born = Anniversary.Of(Math.Max(0, records.Born[record])),
               },
        ];
        where.Sift(stays, 0, []);
        return stays;
    }

    /// <summary>Adds people who are known to be on it.</summary>
    public void Hold(Joiners joiners) =>
        left[joiners with { People = 0 }] = left.GetValueOrDefault(joiners with { People = 0 }) + joiners.People;

    /// <summary>Adds what is left of some who joined, and returns their share.</summary>
    public double Add(Joiners joiners)
    {
        var (_, last) = Course.DaysOf(joiners.Month, timeline);
        var share = joiners.Term.Longest <= timeline.Origin - last
            ? 0
            : caseload.CourseOf(joiners.Record, joiners.Term).From(joiners.Month)[0].Admissions;
        if (share > Length.Negligible)
            Hold(joiners with { People = joiners.People * share });
        return share;
    }

    /// <summary>
    /// Adds the like of some people for each earlier year, and returns whether any of those are left.
    /// </summary>
    public bool Repeat(Joiners joiners)
    {
        var years = 1;
        while (joiners.Month - 12 * years > -Course.MostPastMonths && Add(joiners with
        {
            Month = joiners.Month - 12 * years,
            BirthYear = Math.Max(1, joiners.BirthYear - years),
        }) > LastShare)
        {
            years++;
        }

        return years > 1;
    }

    /// <summary>Everyone who is left, brought to a known number.</summary>
    public List<Joiners> ToList(double? count)
    {
        if (count == 0)
            return [];
        var scale = count / People ?? 1;
        return [.. left.Select(one => one.Key with { People = one.Value * scale })];
    }
}
