namespace Muster.Simulation;

/// <summary>The people on licence, day by day, by the day on which their licence ends.</summary>
/// <param name="start">The day before the first that it follows.</param>
/// <param name="last">The last day that it follows.</param>
internal sealed class LicencePool(int start, int last)
{
    /// <summary>Its last place holds all the licences that end after the last day.</summary>
    private readonly double[] ending = new double[last - start + 2];

    /// <summary>Everyone runs the same risk, so one factor stands for the recalls since the last settling.</summary>
    private double unrecalled = 1;
    private int today;
    private int latestEnd;

    public double People { get; private set; }

    /// <summary>How long the licences that start now last.</summary>
    public LicenceTerm[] Terms { get; set; } = [];

    private Span<double> Running => ending.AsSpan(today + 1, Math.Max(0, latestEnd - today));

    /// <summary>Passes some days, and returns the people recalled in them.</summary>
    /// <param name="days">How many.</param>
    /// <param name="risk">The chance of recall on each.</param>
    /// <param name="releasedADay">The people who start a licence on each.</param>
    public double Pass(int days, double risk, double releasedADay)
    {
        var recalled = 0.0;
        for (var end = today + days; today < end;)
        {
            recalled += People * risk;
            unrecalled *= 1 - risk;
            People = Math.Max(0, People * (1 - risk) - ending[++today] * unrecalled);
            Release(releasedADay);
        }

        Scale(unrecalled, People);
        return recalled;
    }

    /// <summary>
    /// Starts a licence today for so many people. Those who have served their whole sentence have none.
    /// </summary>
    public void Release(double people)
    {
        foreach (var (days, share) in Terms)
        {
            if (days == 0)
                continue;
            var end = Math.Min(today + days, ending.Length - 1);
            ending[end] += people * share / unrecalled;
            (People, latestEnd) = (People + people * share, Math.Max(latestEnd, end));
        }
    }

    /// <summary>
    /// When the licences of those now in the pool end, for when they are recalled and come out again.
    /// </summary>
    public Licences Snapshot()
    {
        var shares = Running.ToArray();
        foreach (ref var share in shares.AsSpan())
            share = People > 0 ? share / People : 0;
        return new Licences(today + 1, shares);
    }

    /// <summary>Takes back people whose licences run on, unless they have ended meanwhile.</summary>
    public void Resume(Licences licences, double people)
    {
        var (over, resumed) = (today + 1 - licences.First, 0.0);
        if (Math.Abs(people) < Length.Negligible || over >= licences.Shares.Length)
            return;
        var shares = licences.Shares.AsSpan(over);
        var ends = ending.AsSpan(today + 1, shares.Length);
        for (var day = 0; day < shares.Length; day++)
        {
            ends[day] += people * shares[day];
            resumed += shares[day];
        }

        People += people * resumed;
    }

    /// <summary>Makes the pool a known size, with its licences ending as before.</summary>
    public void Resize(double people) => Scale(People > 0 ? people / People : 0, People > 0 ? people : 0);

    private void Scale(double factor, double people)
    {
        foreach (ref var entry in Running)
            entry *= factor;
        (unrecalled, People) = (1, people);
    }
}

/// <summary>The shares of some people whose licence ends on each day, from <c>First</c> on.</summary>
internal sealed record Licences(int First, double[] Shares);
