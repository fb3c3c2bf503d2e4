namespace Muster.Simulation;

/// <summary>
/// One person's hearings, as they would fall if the board had no queue. The first is hearing 0, at the tariff's end.
/// </summary>
/// <param name="Rule">The interval between hearings, and the chance of release at each.</param>
/// <param name="Tariff">The days from admission to the first hearing.</param>
internal sealed record ParoleReview(ParoleStay Rule, int Tariff) : Review
{
    /// <summary>The hearings that may release. A condition on the length of stay narrows them.</summary>
    public Hearings Releasing { get; init; } = Hearings.All;

    /// <summary>What the interval is multiplied by.</summary>
    public double Pace { get; init; } = 1;

    /// <summary>The days for which a minimum stay suspends the hearings of someone who is past their tariff.</summary>
    public Hold? Hold { get; init; }

    private double Cycle => Rule.Interval * Pace * Duration.DaysInMonth;

    public override (int Shortest, int Longest) Lengths(in Stay stay)
    {
        var last = Rule.Chance == 1 ? Releasing.First : Releasing.Last;
        return (Rule.Chance == 0 ? stay.Length.Shortest : LengthAt(stay, Releasing.First),
            last == Hearings.Endless ? stay.Length.Shortest : LengthAt(stay, last));
    }

    public override (Stay Shorter, Stay Longer) Divide(in Stay stay, int days)
    {
        var heard = 0;
        while (days < stay.Length.Shortest && LengthAt(stay, heard) <= days)
            heard++;
        var longer = days < stay.Length.Shortest ? Releasing.Outlasting(heard, Rule.Chance) : 0;
        if (longer is < Length.Negligible or 1)
            return longer == 1 ? (stay with { Weight = 0 }, stay) : (stay, stay with { Weight = 0 });
        var (early, late) = (Releasing with { Last = heard - 1 }, Releasing with { First = heard });
        return (stay with { Weight = stay.Weight * (1 - longer), Review = this with { Releasing = early } },
            stay with { Weight = stay.Weight * longer, Review = this with { Releasing = late } });
    }

    public override double Outlasting(in Stay stay, int day) =>
        Releasing.Outlasting(HeardBefore(stay, day), Rule.Chance);

    public override double MeanDays(in Stay stay, int day)
    {
        var (hearing, most) = (HeardBefore(stay, day), stay.Length.Shortest);
        var next = DayOf(stay, hearing, Hold) - stay.Admitted;
        var (mean, inside) = (Math.Min(next, most), 1 - Releasing.ChanceAt(hearing, Rule.Chance));
        for (; inside > 1e-6 && next < Math.Min(most, 100 * Duration.DaysInYear); next += Cycle)
        {
            mean += inside * Math.Min(Cycle, most - next);
            inside *= 1 - Releasing.ChanceAt(++hearing, Rule.Chance);
        }

        return mean;
    }

    public override int Earliest(in Stay stay) => Math.Max(Tariff, Hold?.To - stay.Admitted ?? 0);

    /// <summary>An edit moves a tariff that has not yet ended. After that, only a minimum has any effect.</summary>
    public override Review Edited(in Stay stay, Edit edit, int from, int least)
    {
        if (stay.Admitted < from && stay.Admitted + Tariff <= from)
        {
            var end = stay.Admitted + edit.Minimum;
            return end > Math.Max(from, Hold?.To ?? 0) ? this with { Hold = new Hold(from, end, Hold) } : this;
        }

        return this with { Tariff = edit.Apply(Tariff, least) };
    }

    public override Review Paced(double factor, int served) => this with
    {
        Tariff = Tariff <= served ? Tariff : served + Day.Round((Tariff - served) * factor),
        Pace = Pace * factor,
    };

    private int LengthAt(in Stay stay, int hearing) =>
        Math.Min(stay.Length.Shortest, Day.Round(DayOf(stay, hearing, Hold) - stay.Admitted));

    private int HeardBefore(in Stay stay, int day)
    {
        var heard = 0;
        while (DayOf(stay, heard, Hold) < day)
            heard++;
        return heard;
    }

    /// <summary>Someone who is past their tariff at the origin is, on average, halfway to their next hearing.</summary>
    private double DayOf(in Stay stay, int hearing, Hold? hold)
    {
        var first = stay.Admitted + Tariff > Rule.Origin ? stay.Admitted + Tariff : Rule.Origin + Cycle / 2;
        if (hold is null)
            return first + hearing * Cycle;
        var suspended = 0;
        while (suspended <= hearing && DayOf(stay, suspended, hold.Earlier) < hold.From)
            suspended++;
        var delay = suspended > hearing ? 0 : Math.Max(0, hold.To - DayOf(stay, suspended, hold.Earlier));
        return DayOf(stay, hearing, hold.Earlier) + delay;
    }
}

/// <summary>A hearing that falls from one day or period up to another is put off until that other.</summary>
internal sealed record Hold(int From, int To, Hold? Earlier);

/// <summary>The hearings at one of which a person is known to be released, both ends included.</summary>
internal readonly record struct Hearings(int First, int Last)
{
    public const int Endless = int.MaxValue;

    public static Hearings All => new(0, Endless);

    /// <summary>The chance of release at a hearing, for someone who has reached it.</summary>
    public double ChanceAt(int hearing, double usual) => hearing < First ? 0
        : hearing >= Last ? 1
        : Last == Endless ? usual
        : usual / (1 - Math.Pow(1 - usual, Last - hearing + 1));

    /// <summary>The chance of being refused so many times.</summary>
    public double Outlasting(int heard, double usual)
    {
        var beyond = Last == Endless ? 0 : Math.Pow(1 - usual, Last + 1 - First);
        return heard <= First ? 1 : heard > Last ? 0 : (Math.Pow(1 - usual, heard - First) - beyond) / (1 - beyond);
    }
}
