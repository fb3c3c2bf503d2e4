namespace Muster.Simulation;

/// <summary>
/// One group's licences and recalls. It starts by living through the past, so that no pool starts empty.
/// </summary>
internal sealed class LicenceRun
{
    private readonly Recalls recalls;
    private readonly Timeline timeline;
    private readonly LicencePool pool;
    private readonly double[] rates;
    private readonly List<Recalled> past = [];
    private readonly List<Recalled> projected = [];

    public LicenceRun(Recalls recalls, Timeline timeline, DriverChanges changes)
    {
        (this.recalls, this.timeline) = (recalls, timeline);
        rates = changes.Apply(recalls.Control, 0, timeline, _ => recalls.Rate);
        var (months, first, again, lasting, terms) = recalls.Past;
        pool = new LicencePool(months.Origin, timeline.LastDay);
        for (var month = 1; month <= months.Periods; month++)
        {
            // A licence that is resumed must have been begun here, so those releases are the pool's own recalls'.
            var days = Math.Min(months.Ends[month], timeline.Origin) - months.Ends[month - 1];
            pool.Terms = terms[month];
            past.Add(Pass(days, recalls.Rate, first[month], recalls.Renews ? [(null, again[month])] : Due(past.Count)));
            Resume(past[^1].Licences, recalls.Renews ? 0 : past[^1].People * lasting[0]);
        }

        if (recalls.OnLicence is { } known)
            pool.Resize(known);
        OnLicence = new double[timeline.Periods + 1];
        OnLicence[0] = pool.People;
    }

    /// <summary>The number on licence at the end of each period.</summary>
    public double[] OnLicence { get; }

    /// <summary>The recalls that the rate gives in each past month, from the first.</summary>
    public IEnumerable<double> PastRecalls => past.Select(month => month.People);

    /// <summary>Passes the next period, and returns the people recalled in it.</summary>
    /// <param name="first">Its releases that start a licence.</param>
    /// <param name="again">Its releases after a recall, other than those that <paramref name="ending"/> gives.</param>
    /// <param name="ending">The share of one period's recalls who are released in another.</param>
    /// <param name="terms">How long the licences that start in it last.</param>
    public double Next(double first, double again, Func<int, int, double> ending, LicenceTerm[] terms)
    {
        pool.Terms = terms;
        var period = projected.Count + 1;
        var month = past.Count + period - (timeline.ShareOfMonth(1) < 1 ? 2 : 1);
        var returning = projected.Select((one, index) => (one.Licences, one.People * ending(index + 1, period)));
        projected.Add(Pass(timeline.Days(period), rates[period], first, [.. FromPast(again, month), .. returning]));
        Resume(projected[^1].Licences, projected[^1].People * ending(period, period));
        OnLicence[period] = pool.People;
        return projected[^1].People;
    }

    /// <summary>
    /// Those who resume a licence do so in mid-month, and those recalled have the licences of that day.
    /// </summary>
    private Recalled Pass(int days, double rate, double first, (Licences? Licences, double People)[] again)
    {
        var risk = 1 - Math.Exp(-rate);
        if (recalls.Renews)
            return new Recalled(pool.Pass(days, risk, (first + again.Sum(some => some.People)) / days), null);

        var people = pool.Pass(days / 2, risk, first / days);
        Array.ForEach(again, some => Resume(some.Licences, some.People));
        var licences = pool.Snapshot();
        return new Recalled(people + pool.Pass(days - days / 2, risk, first / days), licences);
    }

    private void Resume(Licences? licences, double people)
    {
        if (recalls.Renews)
            pool.Release(people);
        else if (licences is not null)
            pool.Resume(licences, people);
    }

    /// <summary>
    /// The records do not say when a recalled person's licence ends, so releases of people recalled before the origin
    /// are shared among the past months as those months' recalls would now be ending.
    /// </summary>
    private IEnumerable<(Licences? Licences, double People)> FromPast(double people, int month)
    {
        if (recalls.Renews)
            return [(null, people)];
        var due = Due(month);
        var whole = due.Sum(some => some.People);
        return whole > 0 ? due.Select(some => (some.Licences, people * some.People / whole)) : [];
    }

    /// <summary>Those of each past month's recalls whose stay ends in a later month.</summary>
    private (Licences? Licences, double People)[] Due(int month) =>
    [
        .. past.Select(
            (one, index) => (one.Licences, one.People * recalls.Past.Lasting.ElementAtOrDefault(month - index))),
    ];

    private sealed record Recalled(double People, Licences? Licences);
}
