namespace Muster.Simulation;

/// <summary>
/// A date that recurs: a birth, or an admission that is replayed. Finding it in another year is one look-up.
/// </summary>
/// <param name="Year">The year of the date itself.</param>
/// <param name="Slot">Its day and month, as the days since 1 January in a leap year.</param>
internal readonly record struct Anniversary(short Year, short Slot)
{
    public const int Slots = 366;
    public const short LeapDay = 59;

    private static readonly int[] NewYear =
        [0, .. Enumerable.Range(1, 4000).Select(year => new DateOnly(year, 1, 1).DayNumber)];

    public int Day => In(Year);

    public static Anniversary Of(int day)
    {
        var year = (int)(day / 365.2425) + 1;
        year += day < NewYear[year] ? -1 : day >= NewYear[year + 1] ? 1 : 0;
        var slot = day - NewYear[year];
        return new Anniversary((short)year, (short)(slot >= LeapDay && !IsLeap(year) ? slot + 1 : slot));
    }

    /// <summary>
    /// The day on which a person born on this date turns <paramref name="age"/>; for 29 February, 1 March.
    /// </summary>
    public int Birthday(int age) => In(Year + age);

    /// <summary>Whole years since this date.</summary>
    public int AgeOn(int day)
    {
        var age = (int)((day - Day + 2) / 365.2425);
        return day < Birthday(age) ? age - 1 : age;
    }

    /// <summary>
    /// The same day and month some years on, which may be a 29 February that <see cref="Real"/> must mend.
    /// </summary>
    public Anniversary Later(int years) => this with { Year = (short)(Year + years) };

    /// <summary>29 February becomes the 28th in a year without one.</summary>
    public Anniversary Real() => Slot == LeapDay && !IsLeap(Year) ? this with { Slot = LeapDay - 1 } : this;

    private static bool IsLeap(int year) => NewYear[year + 1] - NewYear[year] == Slots;

    private int In(int year) => NewYear[year] + (Slot > LeapDay && !IsLeap(year) ? Slot - 1 : Slot);
}
