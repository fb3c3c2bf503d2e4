namespace Muster.Simulation;

/// <summary>A course, with the people who have taken it in each month under some changes.</summary>
internal sealed class Takers(Course course, int periods)
{
    public Course Course => course;

    /// <summary>By month, from the earliest possible.</summary>
    public double[] Joined { get; } = new double[Course.MostPastMonths + periods + 1];

    public IEnumerable<(int Month, double People)> Months =>
        Joined.Select((people, at) => (Month: at - Course.MostPastMonths, people)).Where(one => one.people != 0);

    /// <summary>Notes people who join in a month, and adds what becomes of them to some flows.</summary>
    public void Add(int month, double people, Flows[] flows)
    {
        Joined[month + Course.MostPastMonths] += people;
        Flows.Add(course.From(month), people, flows.AsSpan(Math.Max(0, month)));
    }
}

/// <summary>
/// The people on a caseload who share a cell and a sort, by period and year of birth. While the months pass, only their
/// revocations are wanted. The rest of their flows is worked out afterwards, with those of the other sorts.
/// </summary>
/// <param name="sort">Their sort.</param>
/// <param name="flows">The flows of everyone in their cell, by year of birth.</param>
/// <param name="closed">The last period that has passed.</param>
internal sealed class Pool(int sort, FlowsByBirth flows, int closed)
{
    /// <summary>People on up to so many courses are added up by month before they are followed.</summary>
    private const int MostGathered = 4;

    private readonly BirthTable revoked = new(flows.Years, flows.Periods);

    public FlowsByBirth Flows => flows;

    /// <summary>The people who join in each period and are not yet in the <see cref="Flows"/>.</summary>
    public (Takers Takers, BirthTable People)[] Gathered { get; private set; } = [];

    /// <summary>Takes people born in a year who join in some periods, each so many later and times a scale.</summary>
    public void Join(
        Takers takers, int birthYear, ReadOnlySpan<(int Period, double People)> joining, int later, double scale)
    {
        var (gathered, year) = (Gathering(takers), flows.PlaceOf(birthYear));
        foreach (var (first, size) in joining)
        {
            var (period, people) = (first + later, scale * size);
            if (period > flows.Periods)
                break;
            if (gathered is null)
                takers.Add(period, people, flows[year]);
            else
                gathered[period][year] += people;
            if (gathered is null || period <= closed)
                Revoke(takers.Course, period, year, people);
        }
    }

    /// <summary>Takes people who are on it at the origin. Those whose term should be over leave at once.</summary>
    public void Hold(Takers takers, int birthYear, int month, double people)
    {
        var year = flows.PlaceOf(birthYear);
        if (takers.Course.From(month)[0].Admissions is > Length.Negligible and var left)
        {
            takers.Add(month, people / left, flows[year]);
            Revoke(takers.Course, month, year, people / left);
            return;
        }

        flows[year][0].Admissions += people;
        flows[year][1].Releases += people;
    }

    /// <summary>
    /// Follows everyone who joins in the next period, and tells a group of all who are revoked in it.
    /// </summary>
    public void Close(int period, Revoked? group)
    {
        // Whoever was revoked, released and revoked again within the last month goes back to prison only now.
        var (late, isOver) = (revoked[closed], period > flows.Periods);
        for (var year = 0; year < late.Length; year++)
        {
            if (late[year] == 0)
                continue;
            flows[year][closed].Deaths -= late[year];
            if (isOver)
                continue;
            flows[year][period].Deaths += late[year];
            revoked[period][year] += late[year];
        }

        closed = period;
        if (isOver || group is null)
            return;

        foreach (var (takers, people) in Gathered)
        {
            var each = people.Has(period) ? takers.Course.RevokedFrom(period) : [];
            for (var later = 0; later < each.Length; later++)
                BirthTable.Add(people[period], each[later], revoked[period + later]);
        }

        group.Add(sort, flows.FirstYear, revoked[period]);
        Array.Clear(revoked[period]);
    }

    private BirthTable? Gathering(Takers takers)
    {
        foreach (var (own, people) in Gathered)
        {
            if (own == takers)
                return people;
        }

        if (Gathered.Length == MostGathered)
            return null;
        Gathered = [.. Gathered, (takers, new BirthTable(flows.Years, flows.Periods))];
        return Gathered[^1].People;
    }

    private void Revoke(Course course, int month, int year, double people)
    {
        var each = course.RevokedFrom(month);
        for (var later = 0; later < each.Length; later++)
            revoked[Math.Max(0, month) + later][year] += each[later] * people;
    }
}
