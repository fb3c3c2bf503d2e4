namespace Muster.Simulation;

/// <summary>
/// The people of one stay as the days pass. Of those who are <see cref="Alive"/>, the share <see cref="Staying"/> is
/// not yet due out. Deaths and releases compete exactly as they do in a <see cref="Tally"/>.
/// </summary>
internal struct Survivorship
{
    private readonly Life life;
    private readonly Length length;
    private readonly Length.Slice slice;
    private readonly int admitted;

    /// <summary>The end of the present stretch of days, within which deaths are spread evenly.</summary>
    private (int Day, double Alive) stretch;

    /// <param name="stay">The stay.</param>
    /// <param name="mortality">Who dies; null if nobody does.</param>
    /// <param name="start">The day on which all its people are known to be alive.</param>
    /// <param name="day">The day to begin on, which is no earlier.</param>
    public Survivorship(in Stay stay, Mortality? mortality, int start, int day)
    {
        (life, length, admitted) = (mortality?.Of(stay, start) ?? Life.Endless, stay.Length, stay.Admitted);
        slice = length.Sliced();
        Alive = day == start ? stay.Weight : stay.Weight * life.Alive(stay.Born, start, day);
        Staying = length.Beyond(day - admitted);
    }

    public double Alive { get; private set; }

    public double Staying { get; private set; }

    public readonly bool HasHazard => life.Hazard is not null;

    /// <summary>The last day before anything but a chance of death can end the stay.</summary>
    public readonly int CalmUntil => Math.Min(admitted + length.Shortest, life.LastDay) - 1;

    /// <summary>The chance that the stay, deaths apart, has not ended by the end of a day.</summary>
    public readonly double Outlasting(int day) => day - admitted < length.Shortest ? 1 : slice.Beyond(day - admitted);

    /// <summary>Passes up to a month of calm days at one age, and gives the deaths in them.</summary>
    public double Age(int age, int days)
    {
        var before = Alive;
        Alive *= life.Hazard?.Within(age, days) ?? 1;
        return before - Alive;
    }

    /// <param name="age">Their age on every day after <paramref name="day"/> up to <paramref name="limit"/>.</param>
    /// <param name="day">The day that they have reached.</param>
    /// <param name="stop">The day to go on to.</param>
    /// <param name="limit">The day up to which deaths may be spread evenly. It is at most a month on.</param>
    public (double Died, double Left) Advance(int age, int day, int stop, int limit)
    {
        var (died, left) = (0.0, 0.0);
        while (day < stop && Staying > 0)
        {
            if (day >= stretch.Day)
            {
                var end = Math.Min(limit, Math.Max(life.LastDay - 1, day + 1));
                end = HasHazard ? Math.Min(end, admitted + length.NextEnd(day - admitted)) : end;
                stretch = (end, end >= life.LastDay ? 0 : Alive * (life.Hazard?.Within(age, end - day) ?? 1));
            }

            var next = Math.Min(stop, stretch.Day);
            var survivors = next == stretch.Day
                ? stretch.Alive
                : Alive + (stretch.Alive - Alive) * (next - day) / (stretch.Day - day);
            var later = Outlasting(next);
            later = later < Tally.LastShare ? 0 : later;
            died += Staying * (Alive - survivors);
            left += survivors * (Staying - later);
            (Alive, Staying, day) = (survivors, later, next);
        }

        return (died, left);
    }
}
