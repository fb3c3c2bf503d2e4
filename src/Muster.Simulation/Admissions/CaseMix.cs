namespace Muster.Simulation;

/// <summary>
/// The kinds of people in a stream of admissions whose size is given month by month. Each month's entrants have
/// weights that sum to one.
/// </summary>
internal sealed class CaseMix
{
    private readonly int mostRepeated;
    private readonly Timeline timeline;
    private readonly Lazy<Entrant[]>[] months;

    /// <param name="entrants">At least one must have some weight.</param>
    /// <param name="timeline">The periods.</param>
    /// <param name="mostRepeated">Up to this many records, every month has them all; beyond it, its own.</param>
    public CaseMix(IEnumerable<Entrant> entrants, Timeline timeline, int mostRepeated = 600)
    {
        (this.timeline, this.mostRepeated) = (timeline, mostRepeated);
        Entrants = Normalised([.. entrants.Where(entrant => entrant.Weight > 0)]);

        // Place 0 is the first period, which is only part of a month after an origin in mid-month.
        months = [.. Enumerable.Range(0, 13).Select(place => new Lazy<Entrant[]>(() => InMonth(place)))];
    }

    public Entrant[] Entrants { get; }

    /// <summary>Admits <paramref name="people"/> in one period.</summary>
    public Intake Intake(int period, double people)
    {
        var partial = period == 1 && timeline.ShareOfMonth(1) < 1;
        return new Intake(months[partial ? 0 : (period - 1) % 12 + 1].Value, (period - 1) / 12 + 1, people);
    }

    /// <summary>Admits the given number of people in each period.</summary>
    public IEnumerable<Intake> Intakes(double[] byPeriod) => Enumerable.Range(1, timeline.Periods)
        .Where(period => byPeriod[period] != 0)
        .Select(period => Intake(period, byPeriod[period]));

    private static Entrant[] Normalised(Entrant[] entrants)
    {
        var everyone = entrants.Sum(entrant => entrant.Weight);
        return Array.ConvertAll(entrants, entrant => entrant with { Weight = entrant.Weight / everyone });
    }

    /// <summary>
    /// Each keeps its place within the month. A few records are each spread over several days as well.
    /// </summary>
    private Entrant[] InMonth(int place)
    {
        var month = timeline.MonthOf(Math.Max(1, place));
        var first = place == 0 ? timeline.Origin + 1 : month.FirstDay.DayNumber;
        var days = month.LastDay.DayNumber - first + 1;
        var own = Entrants.Length <= mostRepeated
            ? []
            : Array.FindAll(Entrants, entrant => DateOf(entrant).Month == month.Number);
        var chosen = own.Length * 24 < Entrants.Length ? Entrants : own;
        var copies = Math.Clamp(mostRepeated / 10 / chosen.Length, 1, days);
        return Normalised(
        [
            .. from entrant in chosen
               let date = DateOf(entrant)
               let within = (date.Day - 0.5) / Month.Of(date).Days
               from copy in Enumerable.Range(0, copies)
               select entrant with { Date = Anniversary.Of(first + (int)((copy + within) / copies * days)) },
        ]);

        static DateOnly DateOf(Entrant entrant) => Day.ToDate(entrant.Date.Real().Day);
    }
}
