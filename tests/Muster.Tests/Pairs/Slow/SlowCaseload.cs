using static Muster.Tests.Pairs.Calendar;

namespace Muster.Tests.Pairs.Slow;

/// <summary>
/// A caseload that everyone joins on release, followed day by day. The revoked stay as long as recalls.
/// </summary>
internal sealed class SlowCaseload
{
    public const int Term = 180;

    /// <summary>The term of those whom a change sends there.</summary>
    public const int TermIfSent = 90;

    /// <summary>The shares revoked within 60 days and within the term.</summary>
    public const string Within = "{ 60 days: 20%, 180 days: 30% }";

    private static readonly double Early = 1 - Math.Pow(0.8, 1 / 60.0);
    private static readonly double Late = 1 - Math.Pow(0.7 / 0.8, 1 / 120.0);

    private readonly SlowChange[] changes;
    private readonly Dictionary<(int Day, bool IsLongClass, int Term), double> joining = [];

    public SlowCaseload(SlowChange[] all)
    {
        changes = Array.FindAll(all, change => change.Lever.IsOnCaseload);
        foreach (var one in PastDays.SelectMany(Prisoner.AdmittedOn).Where(one => one.Leaves <= Origin))
            Join(one.Leaves, one.IsLongClass, Term, one.Weight);
    }

    public void Join(int day, bool isLongClass, int term, double people) =>
        joining[(day, isLongClass, term)] = joining.GetValueOrDefault((day, isLongClass, term)) + people;

    /// <summary>The revoked who are inside at each month's end.</summary>
    public double[] Count()
    {
        var revoked = new double[End(Months) + Term - Start + 1];
        foreach (var (day, isLongClass, term) in
            from day in Enumerable.Range(Origin - Term, End(Months) - Origin + Term)
            from isLongClass in (bool[])[false, true]
            from term in (int[])[Term, TermIfSent]
            select (day, isLongClass, term))
        {
            foreach (var (one, scalings) in Ways(day, isLongClass, term))
            {
                var people = one.Weight;
                for (var since = 1; since <= one.Length && people != 0; since++)
                {
                    var today = day + since;
                    var factor = scalings.Where(change => today >= change.From && today - change.Lag <= change.Until)
                        .Aggregate(1.0, (product, change) => product * (1 + change.Lever.Percent));
                    var back = people * factor * (since <= 60 ? Early : Late);
                    people -= back;
                    if (today <= Origin)
                        continue;
                    revoked[today - Start] += back;
                    Join(today + SlowLicences.Stay, isLongClass, Term, back);
                }
            }
        }

        return SlowLicences.Inside(revoked);
    }

    /// <summary>One day's people as terms, each with the changes to revocations that reach it.</summary>
    private IEnumerable<(Prisoner One, SlowChange[] Scalings)> Ways(int day, bool isLongClass, int term)
    {
        var people = joining.GetValueOrDefault((day, isLongClass, term));
        (Prisoner One, SlowChange[] Scalings)[] ways =
            [(new Prisoner { Admitted = day, Length = term, IsLongClass = isLongClass, Weight = people }, [])];
        return changes.Aggregate(ways.AsEnumerable(), (all, change) => all.SelectMany(way =>
        {
            var share = change.Meets(way.One) ? change.UptakeOn(day) : 0;
            return change.Lever.Move is not null
                ? change.Apply(way.One).Select(one => (one, way.Scalings))
                : [(way.One.Part(1 - share), way.Scalings), (way.One.Part(share), [.. way.Scalings, change])];
        }));
    }
}
