namespace Muster.Tests.Pairs.Slow;

/// <summary>A change, by the rules under "Changes" in <c>docs/method.md</c>.</summary>
internal sealed record SlowChange(Lever Lever)
{
    public int From { get; init; } = Calendar.First(7);

    public int Until { get; init; } = int.MaxValue;

    public bool New { get; init; } = true;

    public bool Current { get; init; }

    public double Uptake { get; init; } = 1;

    public int PhaseIn { get; init; }

    public int Lag { get; init; }

    public bool OfRemaining { get; init; }

    public int Floor { get; init; }

    public (double Share, int Delay) Feedback { get; init; }

    /// <summary>Whether it sends those whom it diverts or releases early to the caseload.</summary>
    public bool Sends { get; init; }

    /// <summary>Whether it reaches only the long class or, if it moves a driver, only <see cref="Group"/>.</summary>
    public bool IsPicked { get; init; }

    public string Group { get; init; }

    public int? StayOver { get; init; }

    /// <summary>The share that it reaches of those admitted on a day.</summary>
    public double UptakeOn(int day) =>
        day < From ? (Current ? Uptake : 0)
        : !New || day - Lag < From || day - Lag > Until ? 0
        : Uptake * (PhaseIn == 0 ? 1 : Math.Min(1, (day - Lag - From) / (double)PhaseIn));

    public bool Meets(Prisoner one) =>
        !one.IsOtherGroup
        && (one.IsLongClass || !(IsPicked || Lever.OnlyLongClass))
        && (StayOver is null || one.FirstChance > StayOver || one.Verdict == false);

    /// <summary>
    /// Divides someone whose first hearing settles the condition on the stay. Every later hearing is beyond it.
    /// </summary>
    public Prisoner[] ByVerdict(Prisoner one) => one.Tariff <= StayOver && one.Chance < 1 && !one.IsOtherGroup
        ? [one.Part(one.Chance) with { Verdict = true }, one.Part(1 - one.Chance) with { Verdict = false }]
        : [one];

    /// <summary>What a lever on stays makes of someone.</summary>
    public Prisoner[] Apply(Prisoner one)
    {
        var share = Lever.Move is not null && Meets(one) && one.Leaves > From ? UptakeOn(one.Admitted) : 0;
        return share == 0 ? [one] : share == 1 ? [Moved(one)] : [one.Part(1 - share), Moved(one).Part(share)];
    }

    private Prisoner Moved(Prisoner before)
    {
        var start = Math.Max(From, before.Admitted);
        var after = Lever.Move(before with
        {
            Served = OfRemaining || Lever.Key == "earn" ? start - before.Admitted : 0,
            InForce = Math.Clamp(Until - start + 1, 0, Prisoner.Life),
        });
        after = after with { Served = 0, InForce = 0 };
        var least = Math.Max(Floor, Math.Max(From, Calendar.Origin + 1) - before.Admitted);
        after = after with { Length = Math.Max(after.Length, Math.Min(before.Length, least)) };
        if (Lever.Key == "release-when" && after.Leaves > Until)
            return before;

        if (before.Tariff is { } tariff && !Lever.Holds)
        {
            var hasEnded = before.Admitted + tariff <= From;
            after = after.WithTariff(hasEnded ? tariff : Math.Max(after.Tariff.Value, Math.Min(tariff, least)));
            after = after.Tariff == tariff ? after with { Due = before.Due } : after;
        }

        return after with { LengthIsCut = after.Length < before.Length, TariffIsCut = after.Tariff < before.Tariff };
    }
}
