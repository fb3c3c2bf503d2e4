using MathNet.Numerics.RootFinding;
using Muster.Modelling;
using Muster.Settings;

namespace Muster.Drivers;

/// <summary>The parole hearings that the records imply, were each held on the day on which it was due.</summary>
/// <param name="Hearings">The hearings in a window.</param>
/// <param name="Released">Those that ended in a release.</param>
/// <param name="Interval">The months from one to the next.</param>
internal sealed record PastHearings(double Hearings, double Released, int Interval)
{
    public static PastHearings Of(Records records, IEnumerable<int> members, ParoleStay rule, Window window)
    {
        var cycle = rule.Interval * Duration.DaysInMonth;
        double refused = 0, released = 0;
        foreach (var record in members.Where(record => rule.Lacks(record) is null))
        {
            var (admitted, end, weight) = (records.Admitted[record], records.Released[record], records.Weight[record]);
            var byBoard = records.HasEnded(record) && !records.Died[record] && end < admitted + rule.MaximumOf(record);

            // A release stands for the hearing that was due nearest to it.
            var refusedBefore = Math.Min(window.Last + 1, byBoard ? end - cycle / 2 : end);
            for (double day = admitted + rule.TariffOf(record); day < refusedBefore; day += cycle)
                refused += window.Contains((int)day) ? weight : 0;
            released += byBoard && window.Contains(end) ? weight : 0;
        }

        return new PastHearings(refused + released, released, rule.Interval);
    }

    /// <summary>
    /// The months that each hearing must have been late for the baseline's board to hold no more than its capacity.
    /// Without them a queue would be counted twice: as a low chance in the past, and as a queue in the future.
    /// </summary>
    public static double MonthsLate(Basis basis, Window window)
    {
        if (basis.Project.ParoleBoard is not { Hearings: > 0 and var aMonth })
            return 0;
        var capacity = aMonth * window.Stretches.Sum(days => days.Last - days.First + 1) / Duration.DaysInMonth;
        List<PastHearings> due =
        [
            .. from own in basis.Project.Groups.Zip(basis.Members)
               let stay = own.First.Stay
               where stay is { HasParole: true }
               from part in Part.Divide(basis, own.First.Name.Text, own.Second, stay, stay.Except)
               where part.Settings is ParoleSettings
               select Of(basis.Records, part.Members, ((ParoleSettings)part.Settings).Rule(basis.Records, 0), window),
        ];
        return Brent.TryFindRoot(late => due.Sum(one => one.Held(late)) - capacity, 0, 1e6, 1e-8, 200, out var months)
            ? months
            : 0;
    }

    /// <summary>The hearings that were held if each came so many months late.</summary>
    public double Held(double monthsLate) => Hearings / (1 + monthsLate / Interval);
}
