using MathNet.Numerics.RootFinding;

namespace Muster.Estimation;

/// <summary>
/// The hearings that the baseline's tariffs, intervals and board imply for the past. A scenario that assumes others
/// shares this history, and so keeps the same chance at each hearing.
/// </summary>
internal sealed class HearingHistory(Estimator baseline)
{
    private readonly Lazy<List<(GroupPart Part, ParoleStay Rule)>> heard = new(() =>
    [
        .. from own in baseline.Groups.Zip(baseline.Members)
           let stay = own.First.Stay
           where stay is { HasParole: true }
           from part in GroupPart.Divide(baseline, own.First.Name.Text, own.Second, stay, stay.Except)
           where part.Settings is ParoleSettings
           select (part, RuleOf((ParoleSettings)part.Settings, baseline.Records, 0)),
    ]);

    public static ParoleStay RuleOf(ParoleSettings settings, Records records, double chance)
    {
        var maximums = settings.Maximum is { } maximum ? Days(maximum) : null;
        return new ParoleStay(records, Days(settings.Tariff), maximums, settings.Months, chance);

        double[] Days(Expression length) => new Evaluation(length, records).As(Kind.Duration, length.Root).Values;
    }

    /// <summary>A part's hearings. One that the baseline does not put before the board has its own rule.</summary>
    public PastHearings Due(GroupPart part, Window window) => PastHearings.Of(
        part.Records,
        part.Members,
        heard.Value.Find(one => (one.Part.Group, one.Part.Where?.Place) == (part.Group, part.Where?.Place)).Rule
            ?? RuleOf((ParoleSettings)part.Settings, part.Records, 0),
        window);

    /// <summary>
    /// The months by which every hearing must have been delayed for the board to hold no more than its capacity.
    /// Without them a queue would be counted twice: as a low chance in the past, and as a queue in the future.
    /// </summary>
    public double MonthsLate(Window window)
    {
        if (baseline.Project.ParoleBoard is not { Hearings: > 0 and var aMonth })
            return 0;
        var capacity = aMonth * window.Stretches.Sum(days => days.Last - days.First + 1) / Duration.DaysInMonth;
        var due = heard.Value.ConvertAll(one => PastHearings.Of(baseline.Records, one.Part.Members, one.Rule, window));
        return Brent.TryFindRoot(late => due.Sum(one => one.Held(late)) - capacity, 0, 1e6, 1e-8, 200, out var months)
            ? months
            : 0;
    }
}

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

    /// <summary>The hearings that were held if each came so many months late.</summary>
    public double Held(double monthsLate) => Hearings / (1 + monthsLate / Interval);
}
