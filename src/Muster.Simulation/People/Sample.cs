namespace Muster.Simulation;

/// <summary>One whole person, drawn from the expected stays.</summary>
/// <param name="Stay">The way in which their stay went.</param>
/// <param name="Released">The day on which it ends; <see cref="Day.Never"/> if not within the horizon.</param>
/// <param name="Died">Whether it ends in death.</param>
internal readonly record struct DrawnPerson(Stay Stay, int Released, bool Died);

/// <summary>Turns weights into whole people, for files that look like an agency's own.</summary>
internal sealed class Sample(Stock stock, int seed)
{
    private readonly Random random = new(seed);

    /// <summary>
    /// Draws those admitted by a day. Fractions of a person are carried from one record to the next (systematic
    /// sampling), so each cohort has its expected size to within one person.
    /// </summary>
    public IEnumerable<DrawnPerson> Draw(IEnumerable<Cohort> cohorts, int lastDay)
    {
        foreach (var cohort in cohorts.Where(cohort => cohort.Pattern.Span(cohort.Year).First <= lastDay))
        {
            var carried = 0.001 + 0.998 * random.NextDouble();
            foreach (var batch in cohort.Batches(stock.Context))
            {
                foreach (var person in batch.Where(stay => stay.Admitted <= lastDay).GroupBy(stay => stay.Person))
                {
                    var weight = person.Sum(stay => stay.Weight);
                    for (carried += weight * cohort.Scale; carried >= 1; carried--)
                        yield return Live(Pick(person, weight * random.NextDouble()));
                }
            }
        }
    }

    private static Stay Pick(IEnumerable<Stay> stays, double point) =>
        stays.FirstOrDefault(stay => (point -= stay.Weight) < 0, stays.Last());

    private DrawnPerson Live(Stay stay)
    {
        var horizon = stock.Timeline.LastDay;
        var due = stay.Admitted + stay.Length.Quantile(random.NextDouble());
        var start = Math.Max(stay.Admitted, stock.Timeline.Origin);
        var life = stock.Mortality?.Of(stay, start) ?? Life.Endless;
        var luck = random.NextDouble();
        var (alive, dead) = (start, Math.Min(due, horizon));
        if (life.Alive(stay.Born, start, dead) > luck)
            return new DrawnPerson(stay, due > horizon ? Day.Never : due, Died: false);

        while (dead - alive > 1)
        {
            var middle = alive + (dead - alive) / 2;
            (alive, dead) = life.Alive(stay.Born, start, middle) > luck ? (middle, dead) : (alive, middle);
        }

        return new DrawnPerson(stay, dead, Died: true);
    }
}
