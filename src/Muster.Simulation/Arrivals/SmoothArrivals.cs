namespace Muster.Simulation;

/// <summary>The same admissions on every day, but for a season and steady growth.</summary>
/// <param name="mix">
/// The kinds of people, in sets with the same length of stay, the shortest first. Only their weights' shares matter.
/// </param>
/// <param name="aDay">The admissions on a day of no season.</param>
/// <param name="season">The factor of each month, from January to December.</param>
/// <param name="growth">The yearly change.</param>
internal sealed class SmoothArrivals(Entrant[][] mix, double aDay, double[] season, Share growth) : IArrivals
{
    private const int Days = 365;

    public IEnumerable<int> Models(Timeline timeline) => mix.SelectMany(set => set).Select(entrant => entrant.Record);

    public IEnumerable<Intake> Project(Timeline timeline)
    {
        var even = Level(timeline);
        var scale = Days * aDay / even.Sum(entrant => entrant.Weight);
        var leapDay = timeline.InFirstYear(new Anniversary(0, Anniversary.LeapDay));
        var usual = Array.ConvertAll(even, entrant => On(entrant.Date, entrant));
        Entrant[] extra =
            [.. even.Where(entrant => entrant.Date.Slot == leapDay.Slot + 1).Select(entrant => On(leapDay, entrant))];
        for (var year = 1; year <= timeline.Years; year++)
        {
            var grown = Math.Pow(1 + growth.Value, year - 1);
            yield return new Intake(usual, year, grown);
            if (DateTime.IsLeapYear(leapDay.Year + year - 1))
                yield return new Intake(extra, year, grown);
        }

        Entrant On(Anniversary date, Entrant entrant)
        {
            var day = date.Real().Day;
            var grown = Math.Pow(1 + growth.Value, (day - timeline.Origin) / Duration.DaysInYear);
            return new Entrant(
                entrant.Record, date, entrant.Weight * scale * season[Day.ToDate(day).Month - 1] * grown);
        }
    }

    private static bool FillsYear(IEnumerable<Entrant> entrants) =>
        entrants.DistinctBy(entrant => entrant.Date.Slot).Count() == Days;

    /// <summary>
    /// An even year still has a few more entrants on one day than on the next, so each day is given the same weight.
    /// That is done for each length of stay that is common enough to come every day, and then for the rest together.
    /// </summary>
    private Entrant[] Level(Timeline timeline)
    {
        var setOf = mix.SelectMany((set, index) => set.Select(entrant => (entrant.Record, Set: index))).ToDictionary();
        var common = EvenYear.Of([.. mix.SelectMany(set => set)], timeline)
            .GroupBy(entrant => setOf[entrant.Record]).ToLookup(FillsYear);
        Entrant[] rest = [.. common[false].SelectMany(set => set)];
        return [.. common[true].SelectMany(set => Levelled([.. set])), .. FillsYear(rest) ? Levelled(rest) : rest];

        static Entrant[] Levelled(Entrant[] entrants)
        {
            var byDay = new double[Anniversary.Slots];
            foreach (var entrant in entrants)
                byDay[entrant.Date.Slot] += entrant.Weight;
            var mean = byDay.Sum() / Days;
            return Array.ConvertAll(entrants, one => one with { Weight = one.Weight * mean / byDay[one.Date.Slot] });
        }
    }
}
