namespace Muster.Simulation;

/// <summary>The people on licence, day by day, by the day on which their licence ends.</summary>
/// <param name="start">The day before the first that it follows.</param>
/// <param name="last">The last day that it follows.</param>
/// <param name="length">The most days that a licence lasts.</param>
internal sealed class LicencePool(int start, int last, int length)
{
    private readonly double[] ending = new double[last - start + length + 1];

    /// <summary>Everyone runs the same risk, so one factor stands for the recalls since the last settling.</summary>
    private double unrecalled = 1;
    private int today;

    public double People { get; private set; }

    /// <summary>The days that a licence lasts if it starts now.</summary>
    public required int Term { get; set; }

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

    /// <summary>Starts a licence today for so many people.</summary>
    public void Release(double people)
    {
        ending[today + Term] += people / unrecalled;
        People += people;
    }

    /// <summary>
    /// When the licences of those now in the pool end, for when they are recalled and released again.
    /// </summary>
    public Licences Snapshot()
    {
        var shares = ending[(today + 1)..(today + length + 1)];
        return new Licences(today + 1, Array.ConvertAll(shares, people => People > 0 ? people / People : 0));
    }

    /// <summary>Takes back people whose licences run on, unless they have ended meanwhile.</summary>
    public void Resume(Licences licences, double people)
    {
        for (var day = Math.Max(today + 1, licences.First); people != 0 && day < licences.First + length; day++)
        {
            var resuming = people * licences.Shares[day - licences.First];
            (ending[day], People) = (ending[day] + resuming, People + resuming);
        }
    }

    /// <summary>Makes the pool a known size, with its licences ending as before.</summary>
    public void Resize(double people) => Scale(People > 0 ? people / People : 0, People > 0 ? people : 0);

    private void Scale(double factor, double people)
    {
        foreach (ref var entry in ending.AsSpan(today + 1, length))
            entry *= factor;
        (unrecalled, People) = (1, people);
    }
}

/// <summary>The shares of some people whose licence ends on each day, from <c>First</c> on.</summary>
internal sealed record Licences(int First, double[] Shares);
