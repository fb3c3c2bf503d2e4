namespace Muster.Simulation;

/// <summary>A course, with the people who have taken it in each month under some changes.</summary>
internal sealed class Takers(Course course, int periods)
{
    public Course Course => course;

    /// <summary>By month, from the earliest possible.</summary>
    public double[] Joined { get; } = new double[Course.MostPastMonths + periods + 1];

    public IEnumerable<(int Month, double People)> Months =>
        Joined.Select((people, at) => (Month: at - Course.MostPastMonths, people)).Where(one => one.people != 0);
}

/// <summary>The people on a caseload who share a cell, a sort and a year of birth.</summary>
internal sealed class Pool(int cell, int sort, int birthYear, int periods)
{
    /// <summary>People on up to so many courses are added up by month before they are followed.</summary>
    private const int MostWaiting = 4;

    private (Takers Takers, double[] People)[] waiting = [];
    private int closed;
    private double sent;

    public int Cell => cell;

    public int Sort => sort;

    public int BirthYear => birthYear;

    public Flows[] Flows { get; } = new Flows[periods + 1];

    /// <summary>Takes people who join in some periods, each so many periods later and times a scale.</summary>
    public void Join(Takers takers, ReadOnlySpan<(int Period, double People)> joining, int later, double scale)
    {
        var byPeriod = Waiting(takers);
        foreach (var (period, people) in joining)
        {
            if (period + later > periods)
                break;
            if (byPeriod is not null && period + later > closed)
                byPeriod[period + later] += scale * people;
            else
                Follow(takers, period + later, scale * people);
        }
    }

    /// <summary>Takes people who are on it at the origin. Those whose term should be over leave at once.</summary>
    public void Hold(Takers takers, int month, double people)
    {
        if (takers.Course.From(month)[0].Admissions is > Length.Negligible and var left)
        {
            Follow(takers, month, people / left);
            return;
        }

        Flows[0].Admissions += people;
        Flows[1].Releases += people;
    }

    /// <summary>Follows everyone who has joined by the next period, and returns those revoked in it.</summary>
    public double Close(int period)
    {
        // Whoever was revoked, released and revoked again within the last month goes back to prison only now.
        var late = Flows[closed].Deaths - sent;
        Flows[closed].Deaths = sent;
        closed = period;
        if (period > periods)
            return 0;

        Flows[period].Deaths += late;
        foreach (var (takers, people) in waiting)
        {
            if (people[period] != 0)
                Follow(takers, period, people[period]);
        }

        return sent = Flows[period].Deaths;
    }

    /// <summary>Says that the periods up to one have passed, for a pool that starts in it.</summary>
    public void StartIn(int period) => closed = period;

    private double[]? Waiting(Takers takers)
    {
        foreach (var (own, people) in waiting)
        {
            if (own == takers)
                return people;
        }

        return waiting.Length == MostWaiting
            ? null
            : (waiting = [.. waiting, (takers, new double[periods + 1])])[^1].People;
    }

    private void Follow(Takers takers, int month, double people)
    {
        takers.Joined[month + Course.MostPastMonths] += people;
        Simulation.Flows.Add(takers.Course.From(month), people, Flows.AsSpan(Math.Max(0, month)));
    }
}
