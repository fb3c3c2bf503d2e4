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

    /// <summary>Goes on to a day that is at most a month later, with no birthday between.</summary>
    public (double Died, double Left) Advance(int age, int day, int stop)
    {
        var (died, left) = (0.0, 0.0);
        while (day < stop && Staying > 0)
        {
            var next = Math.Min(stop, Math.Max(life.LastDay - 1, day + 1));
            if (HasHazard && !length.IsExact)
                next = Math.Min(next, admitted + length.NextEnd(day - admitted));
            var survivors = next >= life.LastDay ? 0 : Alive * (life.Hazard?.Within(age, next - day) ?? 1);
            var later = next - admitted < length.Shortest ? 1 : slice.Beyond(next - admitted);
            later = later < Tally.LastShare ? 0 : later;
            died += Staying * (Alive - survivors);
            left += survivors * (Staying - later);
            (Alive, Staying, day) = (survivors, later, next);
        }

        return (died, left);
    }
}
