using static Muster.Tests.Pairs.Calendar;

namespace Muster.Tests.Pairs.Slow;

/// <summary>Licences and recalls, day by day since the first record, at one recall for each year on licence.</summary>
internal sealed class SlowLicences
{
    /// <summary>The days of a licence that does not run to the sentence's end.</summary>
    public const int Term = 180;

    /// <summary>The days inside after a recall.</summary>
    public const int Stay = 60;

    private static readonly int AllDays = End(Months) - Start + 1;

    private readonly Link link;
    private readonly SlowDrivers drivers;

    /// <summary>The licences that start on each day. Days are counted from the first record.</summary>
    private readonly List<(int Ends, double People)>[] starting =
        [.. Enumerable.Range(0, AllDays).Select(_ => new List<(int, double)>())];

    public SlowLicences(Link link, SlowDrivers drivers)
    {
        (this.link, this.drivers) = (link, drivers);
        foreach (var one in PastDays.SelectMany(Prisoner.AdmittedOn).Where(one => one.Leaves <= Origin))
            Release(one);
    }

    public void Release(Prisoner one)
    {
        var ends = link == Link.Recall ? one.Leaves + Term : one.SentenceEnd;
        starting[one.Leaves - Start].Add((Math.Min(ends - Start, AllDays), one.AliveOn(one.Leaves)));
    }

    /// <summary>The people recalled on each day.</summary>
    public double[] Recalls()
    {
        var (recalls, onLicence, latest) = (new double[AllDays], new double[AllDays + Term + 1], 0);
        var recalled = Enumerable.Range(0, Stay).Select(_ => new double[onLicence.Length]).ToArray();
        var risks = Enumerable.Range(0, Months + 1)
            .Select(month => 1 - Math.Exp(-drivers.In(month, "recall-rate", "recalled") / 365.25)).ToArray();
        for (var day = 0; day < AllDays; day++)
        {
            // Those recalled a whole stay ago come out today, and today's recalls take their place in the array.
            var (risk, inside) = (risks[Math.Max(0, MonthOf(Start + day))], recalled[day % Stay]);
            for (var ends = day; ends <= latest; ends++)
            {
                var people = onLicence[ends] * risk;
                onLicence[ends] += (link == Link.Recall ? 0 : inside[ends]) - people;
                recalls[day] += inside[ends] = people;
            }

            var renewed = link == Link.Recall && day >= Stay ? recalls[day - Stay] : 0;
            foreach (var (ends, people) in starting[day].Append((day + Term, renewed)))
                (onLicence[ends], latest) = (onLicence[ends] + people, Math.Max(latest, ends));
        }

        return recalls;
    }

    /// <summary>The recalled people inside at each month's end.</summary>
    public double[] Count() => Inside(Recalls());

    /// <summary>The same for the people who come back on each day.</summary>
    public static double[] Inside(double[] recalls) =>
        [.. Enumerable.Range(0, Months + 1).Select(month => recalls[..(End(month) - Start + 1)][^Stay..].Sum())];
}
