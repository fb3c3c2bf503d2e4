using System.Numerics;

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
/// The people on a caseload who share a cell, a sort and a year of birth. While the months pass, only their
/// revocations are wanted. The rest of their flows is worked out afterwards, with those of the other sorts.
/// </summary>
/// <param name="sort">Their sort.</param>
/// <param name="birthYear">Their year of birth.</param>
/// <param name="flows">The flows of everyone with their cell and year of birth.</param>
/// <param name="closed">The last period that has passed.</param>
internal sealed class Pool(int sort, int birthYear, Flows[] flows, int closed)
{
    /// <summary>People on up to so many courses are added up by month before they are followed.</summary>
    private const int MostGathered = 4;

    private readonly double[] revoked = new double[flows.Length];

    public int Sort => sort;

    public int BirthYear => birthYear;

    public Flows[] Flows => flows;

    /// <summary>The people who join in each period and are not yet in the <see cref="Flows"/>.</summary>
    public (Takers Takers, double[] People)[] Gathered { get; private set; } = [];

    /// <summary>Takes people who join in some periods, each so many periods later and times a scale.</summary>
    public void Join(Takers takers, ReadOnlySpan<(int Period, double People)> joining, int later, double scale)
    {
        var byPeriod = Gathering(takers);
        foreach (var (first, size) in joining)
        {
            var (period, people) = (first + later, scale * size);
            if (period >= flows.Length)
                break;
            if (byPeriod is null)
                takers.Add(period, people, flows);
            else
                byPeriod[period] += people;
            if (byPeriod is null || period <= closed)
                Revoke(takers.Course, period, people);
        }
    }

    /// <summary>Takes people who are on it at the origin. Those whose term should be over leave at once.</summary>
    public void Hold(Takers takers, int month, double people)
    {
        if (takers.Course.From(month)[0].Admissions is > Length.Negligible and var left)
        {
            takers.Add(month, people / left, flows);
            Revoke(takers.Course, month, people / left);
            return;
        }

        flows[0].Admissions += people;
        flows[1].Releases += people;
    }

    /// <summary>Follows everyone who joins in the next period, and returns all who are revoked in it.</summary>
    public double Close(int period)
    {
        // Whoever was revoked, released and revoked again within the last month goes back to prison only now.
        var late = revoked[closed];
        if (late != 0)
            flows[closed].Deaths -= late;
        if ((closed = period) == flows.Length)
            return 0;

        if (late != 0)
            flows[period].Deaths += late;
        foreach (var (takers, people) in Gathered)
        {
            if (people[period] != 0)
                Revoke(takers.Course, period, people[period]);
        }

        (late, revoked[period]) = (late + revoked[period], 0);
        return late;
    }

    private double[]? Gathering(Takers takers)
    {
        foreach (var (own, people) in Gathered)
        {
            if (own == takers)
                return people;
        }

        if (Gathered.Length == MostGathered)
            return null;
        Gathered = [.. Gathered, (takers, new double[flows.Length])];
        return Gathered[^1].People;
    }

    private void Revoke(Course course, int month, double people)
    {
        ReadOnlySpan<double> each = course.RevokedFrom(month);
        var all = revoked.AsSpan(Math.Max(0, month), each.Length);
        var at = 0;
        for (; at + Vector<double>.Count <= each.Length; at += Vector<double>.Count)
            (new Vector<double>(all[at..]) + new Vector<double>(each[at..]) * people).CopyTo(all[at..]);
        for (; at < each.Length; at++)
            all[at] += each[at] * people;
    }
}
