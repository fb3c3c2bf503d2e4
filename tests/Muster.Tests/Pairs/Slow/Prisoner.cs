namespace Muster.Tests.Pairs.Slow;

/// <summary>Part of a person, with one length of stay or one tariff. All lengths are days from admission.</summary>
internal sealed record Prisoner
{
    public const int Life = 1_000_000;

    public const int UsualCredit = 40;

    /// <summary>The yearly chance of death of those who came in for life.</summary>
    public const double Qx = 0.9;

    public double Weight { get; init; }

    public int Admitted { get; init; }

    /// <summary>Whether they are in the group <c>heard</c>, and not in <c>main</c>.</summary>
    public bool IsOtherGroup { get; init; }

    public bool IsLongClass { get; init; }

    public bool IsMortal { get; init; }

    public double Sentence { get; init; }

    public double Share { get; init; }

    public double Credit { get; init; }

    /// <summary>When they leave if no hearing releases them.</summary>
    public int Length { get; init; }

    /// <summary>When their first hearing is due; null if they have none.</summary>
    public int? Tariff { get; private init; }

    /// <summary>The month in which their next hearing is due.</summary>
    public int Due { get; init; }

    public double Chance { get; init; }

    /// <summary>Whether the next hearing releases them, where a condition on the stay has settled that.</summary>
    public bool? Verdict { get; init; }

    public bool LengthIsCut { get; init; }

    public bool TariffIsCut { get; init; }

    /// <summary>While a lever acts: the days of the stay that it leaves as they are.</summary>
    public int Served { get; init; }

    /// <summary>While a lever acts: the days of the stay after those on which it is in force.</summary>
    public int InForce { get; init; }

    public int Leaves => Admitted + Length;

    public int SentenceEnd => Admitted + Whole(Math.Min(Life, Sentence - Credit));

    /// <summary>The shortest that the stay can be.</summary>
    public int FirstChance => Math.Min(Length, Tariff ?? Life);

    /// <summary>A day's person, with the stays that the records show.</summary>
    public static Prisoner[] AdmittedOn(int day)
    {
        var half = new Prisoner { Weight = 0.5, Admitted = day, Share = 0.5, Credit = UsualCredit };
        return
        [
            half with { Sentence = 400, Length = 160 },
            half with { Sentence = 600, Length = 260, IsLongClass = true },
        ];
    }

    public Prisoner ForLife() =>
        this with { Sentence = double.PositiveInfinity, Share = 1, Length = Life, IsMortal = true };

    public Prisoner Part(double share) => share == 1 ? this : this with { Weight = Weight * share };

    public double AliveOn(int day) =>
        IsMortal ? Weight * Math.Pow(1 - Qx, (day - Math.Max(Admitted, Calendar.Origin)) / 365.25) : Weight;

    /// <summary>Hearings fall on the day of the month on which the tariff ends.</summary>
    public int HearingIn(int month) => Math.Min(
        Calendar.End(month), Calendar.End(month - 1) + DateOnly.FromDayNumber(Admitted + Tariff.Value).Day);

    public Prisoner WithTariff(int days) =>
        days == Tariff ? this : this with { Tariff = days, Due = Calendar.MonthOf(Admitted + days) };

    public Prisoner WithCredit(double days) =>
        days == Credit ? this : Shifted(Credit - days, Credit - days) with { Credit = days };

    public Prisoner Resized(Func<double, double> resize) =>
        Tariff is { } tariff ? WithTariff(Whole(resize(tariff)))
        : Length == Life ? this
        : this with { Length = Whole(resize(Length)) };

    public Prisoner Stretched(double factor) => Resized(days => Served + (days - Served) * factor);

    /// <summary>Credit brings forward both the tariff and the maximum.</summary>
    public Prisoner Earning(double aDay, double most = Life)
    {
        var moved = Resized(Shortened);
        return Tariff is null ? moved : moved with { Length = Whole(Shortened(Length)) };

        double Shortened(double days) =>
            days - Math.Min((days - Served) * aDay / (1 + aDay), Whole(Math.Min(most, aDay * InForce)));
    }

    public Prisoner Capped(int days) => this with { Length = Math.Min(Length, days) };

    /// <summary>A hearing that was to come sooner is held when that time has been served.</summary>
    public Prisoner HeldFor(int days)
    {
        var held = this with { Length = Math.Max(Length, days) };
        return Tariff is not null && Due <= Calendar.Months && HearingIn(Due) < Admitted + days
            ? held.WithTariff(days)
            : held;
    }

    public Prisoner Resentenced(double days, double? share = null)
    {
        var toServe = days * (share ?? Share);
        var moved = Length != Life ? Shifted(toServe - Sentence * Share, days - Sentence)
            : double.IsFinite(days) ? this with { Length = Whole(toServe - Credit) }
            : this;
        return moved with { Sentence = days, Share = share ?? Share };
    }

    /// <summary>Few parts share a day of admission and a class, and hashing every field is slow.</summary>
    public override int GetHashCode() => 4 * Admitted + (IsOtherGroup ? 2 : 0) + (IsLongClass ? 1 : 0);

    private static int Whole(double days) => (int)Math.Floor(days + 0.5 + 1e-9);

    /// <summary>A tariff moves as any stay does, and the maximum after it moves with the whole sentence.</summary>
    private Prisoner Shifted(double stay, double sentence)
    {
        var moved = Resized(days => days + stay);
        return Tariff is null ? moved : moved with { Length = Whole(Length + sentence) };
    }
}
