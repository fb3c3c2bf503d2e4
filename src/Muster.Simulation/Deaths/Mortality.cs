namespace Muster.Simulation;

/// <summary>Who dies inside.</summary>
/// <param name="cells">Records that share a sex, a race and a ratio.</param>
/// <param name="survival">The survival of each cell.</param>
/// <param name="cutOff">
/// Whether everyone dies on reaching their life expectancy, as in Illinois SPAC (2018), and not by a daily hazard.
/// </param>
internal sealed class Mortality(Cells cells, Survival[] survival, bool cutOff)
{
    /// <summary>The prospects of a person who is alive on <paramref name="day"/>.</summary>
    public Life Of(in Stay stay, int day)
    {
        if (stay.Observed)
            return Life.Endless;
        var own = survival[cells.Of[stay.Record]];
        return cutOff ? new Life(null, own.ExpectedDeath(stay.Born, day)) : new Life(own, Day.Never);
    }

    /// <summary>
    /// The day on which a person who is alive on <paramref name="day"/> reaches their life expectancy.
    /// </summary>
    public int ExpectedDeath(in Stay stay, int day) => survival[cells.Of[stay.Record]].ExpectedDeath(stay.Born, day);
}

/// <summary>One person's prospects: a daily hazard, a day of death, or neither.</summary>
internal readonly record struct Life(Survival? Hazard, int LastDay)
{
    public static Life Endless => new(null, Day.Never);

    public bool IsEndless => Hazard is null && LastDay >= Day.Never;

    /// <summary>
    /// The chance of being alive at the end of <paramref name="to"/>, having been on <paramref name="from"/>.
    /// </summary>
    public double Alive(Anniversary born, int from, int to) => to >= LastDay ? 0 : Hazard?.Between(born, from, to) ?? 1;
}
